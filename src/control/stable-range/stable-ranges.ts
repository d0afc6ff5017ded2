import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { matrixOf, subgraphOf } from '../digraph';
import { refusal, type Outcome } from '../outcome';
import type { EdgeIndex } from '../system';
import { contains, type Interval } from './interval';
import { nyquistInterval, nyquistRanges, withWeight } from './nyquist';
import { returnPathOf, type ReturnPath } from './return-path';
import { fitsRootLocus, rootLocusRanges } from './root-locus';
import { isStable, verdictOf } from '../stability/stability';
import { tracesRuleOutStability } from './trace-test';

// Budgets for exact arithmetic, in nodes³ × bits per weight. The first admits 20 nodes with weights
// of 17 digits. The second admits 48, which takes seconds, and serves only where doubles fail.
const QUICK = 6e5;
const PATIENT = 8e6;

const UNSTABLE = refusal('unstable', 'The network is not stable with nothing added.');
const LOST = refusal(
  'ill-conditioned',
  'The limits of this edge are lost in rounding, because an eigenvalue is so close to the stability boundary or the weights are so far apart.',
);

export interface EdgeRanges {
  /** The stable interval around 0. */
  readonly exact: Outcome<{ range: Interval }>;
  /** Every stable interval, in rising order, whether or not the network is stable now. */
  readonly stable: Outcome<{ ranges: Interval[] }>;
}

/** The open interval of added weight around 0 that keeps the network stable. */
export function exactInterval(A: Matrix, time: Time, edge: EdgeIndex): EdgeRanges['exact'] {
  return edgeRanges(A, time, edge).exact;
}

/** The added weights on one edge with which the network is stable. */
export function edgeRanges(A: Matrix, time: Time, edge: EdgeIndex): EdgeRanges {
  const path = returnPathOf(A, edge);
  if (!isStable(A, time)) {
    if (verdictOf(A, time).undecided) return { exact: LOST, stable: LOST };
    const ranges = path && isRestStable(A, time, path) ? stabilisingRanges(path, time) : [];
    return {
      exact: UNSTABLE,
      stable: ranges ? { ok: true, ranges: ranges.map(withoutZero) } : LOST,
    };
  }
  const { range, ranges } = path ? rangesOfStablePath(path, time) : EVERY_WEIGHT;
  return {
    exact: range ? { ok: true, range } : LOST,
    stable: ranges ? { ok: true, ranges } : LOST,
  };
}

interface Found {
  range?: Interval;
  ranges?: Interval[];
}

const EVERY_WEIGHT: Found = { range: [-Infinity, Infinity], ranges: [[-Infinity, Infinity]] };

function rangesOfStablePath(path: ReturnPath, time: Time): Found {
  if (!fitsRootLocus(path, QUICK)) {
    const range = nyquistInterval(path, time);
    const others = range && nyquistRanges(path, time)?.filter((each) => !contains(each, 0));
    if (others) return { range, ranges: [range, ...others].sort(([a], [b]) => a - b) };
    if (!fitsRootLocus(path, PATIENT)) return { range };
  }
  const ranges = rootLocusRanges(path, time);
  return { range: ranges.find((each) => contains(each, 0)), ranges };
}

function stabilisingRanges(path: ReturnPath, time: Time): Interval[] | undefined {
  if (fitsRootLocus(path, QUICK)) return rootLocusRanges(path, time);
  const closing = { source: path.end, target: path.start };
  if (tracesRuleOutStability(matrixOf(path.graph), time, closing)) return [];
  // The gain is infinite at an eigenvalue on the boundary, such as a Laplacian's. Starting from
  // another weight moves it off, and an irrational share is unlikely to move another on.
  const heaviest = path.graph.weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const start = -heaviest / Math.E;
  // The ends are good to about nine digits of their distance from the start.
  const fromNow = (end: number): number => (Math.abs(end / start + 1) < 1e-9 ? 0 : end + start);
  return (
    nyquistRanges(withWeight(path, start), time)?.map(([a, b]) => [fromNow(a), fromNow(b)]) ??
    (fitsRootLocus(path, PATIENT) ? rootLocusRanges(path, time) : undefined)
  );
}

/** The nodes off the return path keep their eigenvalues whatever the edge's weight. */
function isRestStable(A: Matrix, time: Time, { nodes }: ReturnPath): boolean {
  const onPath = new Set(nodes);
  const rest = Array.from({ length: A.rows }, (_, node) => node).filter(
    (node) => !onPath.has(node),
  );
  return rest.length === 0 || isStable(matrixOf(subgraphOf(A, rest)), time);
}

/** A network within rounding of the boundary is not stable, even if its last digits fall inside. */
function withoutZero([low, high]: Interval): Interval {
  if (!contains([low, high], 0)) return [low, high];
  return -low < high ? [0, high] : [low, 0];
}
