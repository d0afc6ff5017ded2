import { digraphOf, reachableFrom } from '../digraph';
import { outputNodes, type System } from '../system';
import { PRIMES } from './modular';
import { columnsOf, drivenNodes, reachableSpace, stepsAllowed } from './reachable-space';

export { inputsToControl } from './input-choice';

/** With outputs, every field concerns them alone, and the matrix is the output controllability matrix. */
export interface Controllability {
  /** Whether every state can be reached, given enough steps: `rank` is `fullRank`. */
  readonly controllable: boolean;
  /** The number of nodes to control. */
  readonly fullRank: number;
  /** The rank of the controllability matrix. */
  readonly rank: number;
  /** The Gramian's rank. Only a finite horizon in discrete time can make it less than `rank`. */
  readonly rankWithinHorizon: number;
  /** The shortest discrete horizon that attains `rank`. */
  readonly stepsNeeded: number;
  /** Nodes to which no path leads from an input. */
  readonly unreachable: number[];
  /** Nodes whose unit vector is outside the reachable subspace, the unreachable included. */
  readonly involved: number[];
}

/**
 * Kalman's rank test: (A, B) is controllable exactly when the controllability matrix
 *
 *     [B  AB  A²B  …  Aⁿ⁻¹B]
 *
 * has rank n. The outputs are controllable exactly when their rows of it are independent.
 *
 * The rank is found modulo a prime, for the weights as written in decimal, so it needs no
 * tolerance. Such a rank is never too high. If it equals the number of nodes that the inputs lead
 * to, that is a proof, and anything less is confirmed by a second prime.
 */
export function controllabilityOf(system: System): Controllability {
  const A = digraphOf(system.A);
  const inputs = columnsOf(system.B);
  const reached = new Set(reachableFrom(A, drivenNodes(system.B)));
  const nodes = outputNodes(system);
  const unreachable = nodes.filter((node) => !reached.has(node));
  const verdictModulo = (prime: number): Controllability => {
    const { span, ranks } = reachableSpace(A, inputs, prime, Infinity, system.outputs);
    return {
      controllable: span.isFull,
      fullRank: nodes.length,
      rank: span.rank,
      rankWithinHorizon: ranks[stepsAllowed(system) - 1] ?? span.rank,
      stepsNeeded: ranks.indexOf(span.rank) + 1,
      unreachable,
      involved: span.outside().map((place) => nodes[place]),
    };
  };
  const first = verdictModulo(PRIMES[0]);
  if (first.rankWithinHorizon === nodes.length - unreachable.length) return first;
  const second = verdictModulo(PRIMES[1]);
  const lead =
    second.rank - first.rank ||
    second.rankWithinHorizon - first.rankWithinHorizon ||
    second.involved.length - first.involved.length;
  return lead > 0 ? second : first;
}
