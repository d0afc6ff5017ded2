import { evaluate } from '../analysis';
import type { Objective } from '../metrics/objective';
import type { Measured, Outcome } from '../outcome';
import { withAddedWeight, type EdgeIndex, type System } from '../system';

/** One weight, to be tried on each edge in turn. An entry is `target * n + source`. */
export interface Trials {
  readonly system: System;
  readonly objective: Objective;
  readonly weight: number;
  /** The metric of the changed network, from its own Gramian. Each is computed only once. */
  valueAt(entry: number): Outcome<Measured>;
}

/** A weight within this share of a guaranteed limit is inside it, whatever the limit's rounding. */
export const CLEARLY_BELOW = 1 - 1e-9;

export function trialsOf(system: System, objective: Objective, weight: number): Trials {
  const known = new Map<number, Outcome<Measured>>();
  const valueAt = (entry: number): Outcome<Measured> => {
    const edge = edgeAt(entry, system.A.rows);
    const outcome = known.get(entry) ?? evaluate(withAddedWeight(system, edge, weight), objective);
    known.set(entry, outcome);
    return outcome;
  };
  return { system, objective, weight, valueAt };
}

export function edgeAt(entry: number, n: number): EdgeIndex {
  return { source: entry % n, target: Math.floor(entry / n) };
}

/** The entries of all edges but self-loops, highest score first. An undirected edge has one. */
export function entriesByScore(n: number, scores: Float64Array, symmetric = false): number[] {
  const entries: number[] = [];
  for (let source = 0; source < n; source++) {
    for (let target = symmetric ? source : 0; target < n; target++) {
      if (target !== source) entries.push(target * n + source);
    }
  }
  return entries.sort((a, b) => (scores[a] === scores[b] ? 0 : scores[b] - scores[a]));
}
