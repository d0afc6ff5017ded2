import { digraphOf, reachableFrom } from '../digraph';
import type { System } from '../system';
import { PRIMES } from './modular';
import { columnsOf, drivenNodes, reachableSpace, stepsAllowed } from './reachable-space';

export { inputsToControl } from './input-choice';

export interface Controllability {
  /** Whether every state can be reached, given enough steps: `rank` is the number of nodes. */
  readonly controllable: boolean;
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
 * has rank n. The rank is found modulo a prime, for the weights as written in decimal, so it needs no
 * tolerance. Such a rank is never too high. If it equals the number of nodes that the inputs lead
 * to, that is a proof, and anything less is confirmed by a second prime.
 */
export function controllabilityOf(system: System): Controllability {
  const A = digraphOf(system.A);
  const inputs = columnsOf(system.B);
  const reached = new Set(reachableFrom(A, drivenNodes(system.B)));
  const unreachable = [...Array(A.size).keys()].filter((node) => !reached.has(node));
  const verdictModulo = (prime: number): Controllability => {
    const { span, ranks } = reachableSpace(A, inputs, prime, Infinity);
    return {
      controllable: span.isFull,
      rank: span.rank,
      rankWithinHorizon: ranks[stepsAllowed(system) - 1] ?? span.rank,
      stepsNeeded: ranks.length,
      unreachable,
      involved: span.outside(),
    };
  };
  const first = verdictModulo(PRIMES[0]);
  if (first.rankWithinHorizon === reached.size) return first;
  const second = verdictModulo(PRIMES[1]);
  const lead =
    second.rank - first.rank ||
    second.rankWithinHorizon - first.rankWithinHorizon ||
    second.involved.length - first.involved.length;
  return lead > 0 ? second : first;
}
