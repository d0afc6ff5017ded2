import { digraphOf, reachableFrom } from '../digraph';
import type { System } from '../system';
import { PRIMES } from './modular';
import { columnsOf, drivenNodes, reachableSpace, stepsAllowed } from './reachable-space';

export { inputsToControl } from './input-choice';

export interface Controllability {
  /** Whether every state can be reached, given enough steps: `rank` is the number of nodes. */
  readonly controllable: boolean;
  /** Of [B, AB, A²B, …]. */
  readonly rank: number;
  /** The Gramian's rank. Only a finite horizon in discrete time can make it less than `rank`. */
  readonly rankWithinHorizon: number;
  /** The shortest discrete horizon that attains `rank`. */
  readonly stepsNeeded: number;
  /** Nodes to which no path leads from an input. */
  readonly unreachable: number[];
  /** Nodes that take part in a direction that no horizon can steer, the unreachable included. */
  readonly involved: number[];
}

/**
 * Exact, for the weights as written in decimal. A rank modulo a prime is never too high, so the
 * most that the paths allow is a proof; anything less is confirmed by a second prime.
 */
export function controllabilityOf(system: System): Controllability {
  const A = digraphOf(system.A);
  const inputs = columnsOf(system.B);
  const reached = new Set(reachableFrom(A, drivenNodes(system.B)));
  const nodes = Array.from({ length: A.size }, (_, node) => node);
  const unreachable = nodes.filter((node) => !reached.has(node));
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
