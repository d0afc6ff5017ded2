import { maxAbs } from '../../linalg/entrywise';
import { copy, type Matrix } from '../../linalg/matrix';
import { costOf, reverseOf, type Design } from './design';
import type { Constraints } from './request';

export interface FeasibleSet {
  readonly A: Matrix;
  /** The edges that may change. */
  readonly entries: number[];
  readonly budget: number;
  readonly largestChange: number;
  readonly negligible: number;
  directionsOf(entry: number): number[];
  perEdge(values: Matrix, entry: number): number;
  /** As `perEdge`, for a quantity that is computed entry by entry. */
  sumOver(valueAt: (entry: number) => number, entry: number): number;
  range(entry: number): Range;
  clamp(entry: number, delta: number): number;
  matrixOf(design: Design): Matrix;
  fit(design: Design): Design;
  project(design: Design): Design;
}

type Range = readonly [lowest: number, highest: number];

/** Changes stay this share under the budget, so that a thousand of them sum within it in any order. */
const SUM_MARGIN = 1e-12;
/** Ten times the clearance at the radius limit, since a change that only uses that up is no design. */
const NEGLIGIBLE_SHARE = 1e-9;

/**
 * The designs that meet every constraint but the radius limit: a range for each edge, and the
 * budget Σ|δ| ≤ b. A symmetric pair of edges is named by its entry in the lower triangle.
 */
export function feasibleSetOf(A: Matrix, constraints: Constraints): FeasibleSet {
  const {
    budget,
    cap = Infinity,
    locked = [],
    only,
    keepSigns,
    symmetric,
    selfLoops,
  } = constraints;
  const largestChange = Math.min(budget, cap);
  const lockedEntries = new Set(locked.map(({ source, target }) => target * A.cols + source));
  const isLoop = (entry: number): boolean => entry % (A.rows + 1) === 0;
  const hasNegativeEdge = A.data.some((weight, entry) => weight < 0 && !isLoop(entry));
  const partnerOf = (entry: number): number => (symmetric ? reverseOf(entry, A.rows) : entry);
  /** The entries of A that a change to this edge is added to. */
  const directionsOf = (entry: number): number[] =>
    partnerOf(entry) === entry ? [entry] : [entry, partnerOf(entry)];

  function oneWayRange(entry: number): Range {
    const weight = A.data[entry];
    if (lockedEntries.has(entry) || (isLoop(entry) && !selfLoops)) return [0, 0];
    if (only === (weight === 0 ? 'existing' : 'new')) return [0, 0];
    if (!keepSigns) return [-largestChange, largestChange];
    if (weight === 0) return [hasNegativeEdge ? -largestChange : 0, largestChange];
    const toZero = Math.min(largestChange, Math.abs(weight));
    return weight > 0 ? [-toZero, largestChange] : [-largestChange, toZero];
  }

  function range(entry: number): Range {
    const own = oneWayRange(entry);
    if (!symmetric) return own;
    const back = oneWayRange(partnerOf(entry));
    return [Math.max(own[0], back[0]), Math.min(own[1], back[1])];
  }

  function clamp(entry: number, delta: number): number {
    const [lowest, highest] = range(entry);
    return Math.min(highest, Math.max(lowest, delta));
  }

  function matrixOf({ entries, deltas }: Design): Matrix {
    const changed = copy(A);
    entries.forEach((edge, k) => {
      for (const entry of directionsOf(edge)) changed.data[entry] += deltas[k];
    });
    return changed;
  }

  /** Clamps each change to its range, then scales them all into the budget. */
  function fit({ entries, deltas }: Design): Design {
    const clamped = deltas.map((delta, k) => clamp(entries[k], delta));
    const [cost, limit] = [costOf(clamped), budget * (1 - SUM_MARGIN)];
    if (cost <= limit || clamped.filter(Boolean).length === 1) return { entries, deltas: clamped };
    return { entries, deltas: clamped.map((delta) => delta * (limit / cost)) };
  }

  /** The nearest feasible design. Every change shrinks by one threshold, which bisection finds. */
  function project({ entries, deltas }: Design): Design {
    const ranges = entries.map(range);
    const shrunk = (threshold: number): number[] =>
      deltas.map((delta, k) =>
        delta > 0
          ? Math.min(ranges[k][1], Math.max(0, delta - threshold))
          : Math.max(ranges[k][0], Math.min(0, delta + threshold)),
      );
    if (costOf(shrunk(0)) <= budget) return fit({ entries, deltas });
    let [tooLittle, enough] = [0, Math.max(...deltas.map(Math.abs))];
    // Sixty halvings exhaust the 53 bits of a double.
    for (let step = 0; step < 60; step++) {
      const threshold = (tooLittle + enough) / 2;
      if (costOf(shrunk(threshold)) > budget) tooLittle = threshold;
      else enough = threshold;
    }
    return fit({ entries, deltas: shrunk(enough) });
  }

  /** A quantity that is given per entry of A, summed over an edge's directions. */
  const perEdge = ({ data }: Matrix, entry: number): number =>
    data[entry] + (partnerOf(entry) === entry ? 0 : data[partnerOf(entry)]);
  const sumOver = (valueAt: (entry: number) => number, entry: number): number =>
    valueAt(entry) + (partnerOf(entry) === entry ? 0 : valueAt(partnerOf(entry)));
  const mayChange = (entry: number): boolean => range(entry)[0] < range(entry)[1];
  const entries = [...A.data.keys()].filter((k) => partnerOf(k) <= k && mayChange(k));
  /** A design that costs less than this counts as no change. */
  const negligible = NEGLIGIBLE_SHARE * Math.min(largestChange, maxAbs(A));
  const sizes = { budget, largestChange, negligible };
  return {
    A,
    entries,
    ...sizes,
    directionsOf,
    perEdge,
    sumOver,
    range,
    clamp,
    matrixOf,
    fit,
    project,
  };
}
