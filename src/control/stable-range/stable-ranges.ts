import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { matrixOf, subgraphOf } from '../digraph';
import { refusal, type Outcome } from '../outcome';
import { isStable, verdictOf } from '../stability/stability';
import type { EdgeIndex } from '../system';
import { contains, type Interval } from './interval';
import { nyquistInterval, nyquistRanges, nyquistRangesIfUnstable } from './nyquist';
import { returnPathOf, type ReturnPath } from './return-path';
import { fitsRootLocus, rootLocusRanges } from './root-locus';
import { tracesRuleOutStability } from './trace-test';

/**
 * The budgets for the root locus, in nodes³ × bits per weight. With weights of 17 digits, `first`
 * admits 20 nodes (measured at 30 to 60 ms) and `fallback` about 48 (measured at over 1 s at 40).
 */
const BUDGET = { first: 6e5, fallback: 8e6 };

export const UNSTABLE = refusal('unstable', 'The network is not stable with nothing added.');
export const LOST = refusal(
  'ill-conditioned',
  'The limits of this edge are lost in rounding, because an eigenvalue is so close to the stability boundary or the weights are so far apart.',
);

export interface EdgeRanges {
  /** The stable interval around 0. */
  readonly exact: Outcome<{ range: Interval }>;
  /** Every stable interval, in rising order, whether or not the network is stable now. */
  readonly stable: Outcome<{ ranges: Interval[] }>;
}

/**
 * The weights w that can be added to the edge i → j with A + w eⱼeᵢᵀ stable. The edge closes a
 * feedback loop around its return path, whose transfer function is G(z) = eᵢᵀ(zI − A)⁻¹eⱼ, and
 *
 *     det(zI − A − w eⱼeᵢᵀ) = det(zI − A) (1 − w G(z)).
 *
 * So stability can change only at w = 1/G(z), for a z on the stability boundary where G is real.
 * A small return path goes to the root locus, in exact arithmetic. A larger one goes to the Nyquist
 * criterion, in doubles, and back to the root locus if rounding defeats that. `guaranteed.ts` has the
 * paper's narrower limit, for all edges at once.
 */
export function edgeRanges(A: Matrix, time: Time, edge: EdgeIndex): EdgeRanges {
  const path = returnPathOf(A, edge);
  if (isStable(A, time)) return rangesIfStable(path, time);
  if (verdictOf(A, time).undecided) return { exact: LOST, stable: LOST };
  const ranges = path && isRestStable(A, time, path) ? stabilisingRanges(path, time) : [];
  return { exact: UNSTABLE, stable: ranges ? { ok: true, ranges: ranges.map(withoutZero) } : LOST };
}

/** The open interval of added weight around 0 that keeps the network stable. */
export function exactInterval(A: Matrix, time: Time, edge: EdgeIndex): EdgeRanges['exact'] {
  return edgeRanges(A, time, edge).exact;
}

function rangesIfStable(path: ReturnPath | null, time: Time): EdgeRanges {
  const found = (ranges: Interval[]): EdgeRanges => {
    const range = ranges.find((each) => contains(each, 0));
    return { exact: range ? { ok: true, range } : LOST, stable: { ok: true, ranges } };
  };
  if (!path) return found([[-Infinity, Infinity]]);
  if (fitsRootLocus(path, BUDGET.first)) return found(rootLocusRanges(path, time));
  const range = nyquistInterval(path, time);
  const others = range && nyquistRanges(path, time)?.filter((each) => !contains(each, 0));
  if (!others && fitsRootLocus(path, BUDGET.fallback)) return found(rootLocusRanges(path, time));
  const ranges = others && [range, ...others].sort(([a], [b]) => a - b);
  return {
    exact: range ? { ok: true, range } : LOST,
    stable: ranges ? { ok: true, ranges } : LOST,
  };
}

function stabilisingRanges(path: ReturnPath, time: Time): Interval[] | undefined {
  if (fitsRootLocus(path, BUDGET.first)) return rootLocusRanges(path, time);
  const edge = { source: path.end, target: path.start };
  if (tracesRuleOutStability(matrixOf(path.graph), time, edge)) return [];
  return (
    nyquistRangesIfUnstable(path, time) ??
    (fitsRootLocus(path, BUDGET.fallback) ? rootLocusRanges(path, time) : undefined)
  );
}

/** The nodes off the return path keep their eigenvalues whatever the edge's weight. */
function isRestStable(A: Matrix, time: Time, { nodes }: ReturnPath): boolean {
  const rest = [...Array(A.rows).keys()].filter((node) => !nodes.includes(node));
  return rest.length === 0 || isStable(matrixOf(subgraphOf(A, rest)), time);
}

/** A network within rounding of the boundary is not stable, even if its last digits fall inside. */
export function withoutZero([low, high]: Interval): Interval {
  if (!contains([low, high], 0)) return [low, high];
  return -low < high ? [0, high] : [low, 0];
}
