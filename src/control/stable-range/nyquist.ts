// The Nyquist criterion. The Nyquist plot is the return path's transfer function G along the
// stability boundary. Where it crosses the real axis at g, the added weight 1/g puts an eigenvalue on
// the boundary. The outermost crossing on each side of 0 gives a gain margin.
import { largestEntry } from '../../linalg/vector';
import type { Time } from '../../network/document';
import { digraphOf, matrixOf, propagate, reweighted, unitVector } from '../digraph';
import { balanced } from '../stability/balance';
import { radiusOrAbscissa } from '../stability/spectral-radius';
import { isStable, verdictOf } from '../stability/stability';
import type { Crossing } from './crossings';
import { weightInside, type Interval } from './interval';
import { areConfirmed, realAxisCrossings } from './nyquist-plot';
import type { ReturnPath } from './return-path';

/** The interval between the gain margins of a stable path. Undefined if rounding hides its ends. */
export function nyquistInterval(original: ReturnPath, time: Time): Interval | undefined {
  const { path, weightAt } = rescaled(original, time);
  const { all, least, greatest, resolved } = realAxisCrossings(path, time);
  const ends = all.filter(({ value }) => value === least || value === greatest);
  if (!resolved || !areConfirmed(path, time, ends)) return undefined;
  // An end that exists but is past the largest double is given as that double.
  const farthest = isBounded(path, time) ? Number.MAX_VALUE : Infinity;
  return [
    least === 0 ? -farthest : weightAt(least),
    greatest === 0 ? farthest : weightAt(greatest),
  ];
}

/**
 * Every stable interval, found by testing one weight between each two crossings. Undefined if
 * rounding hides their ends.
 */
export function nyquistRanges(original: ReturnPath, time: Time): Interval[] | undefined {
  const { path, weightAt } = rescaled(original, time);
  const floor = time === 'discrete' ? smallestRelevantCrossing(path) : 0;
  const { all, resolved } = realAxisCrossings(path, time, floor);
  if (!resolved) return undefined;
  const crossings = all.toSorted((a, b) => weightAt(a.value) - weightAt(b.value));
  const ends = [-Infinity, ...crossings.map(({ value }) => weightAt(value)), Infinity];
  const ranges: Interval[] = [];
  for (let k = 0; k <= crossings.length; k++) {
    const interval: Interval = [ends[k], ends[k + 1]];
    const [below, above]: (Crossing | undefined)[] = [crossings[k - 1], crossings[k]];
    // Eigenvalues must enter the stable region at the lower end, and leave it at the upper.
    if (below?.direction === -1 || above?.direction === 1) continue;
    if (!(below && above) && isBounded(path, time)) continue;
    // The same crossing can be found twice, with only rounding between the two.
    if (Math.abs(interval[0] / interval[1] - 1) < 1e-12) continue;
    const weight = weightInside(interval);
    if (weight === undefined) continue;
    const { stable, undecided } = verdictOf(matrixOf(withWeight(original, weight).graph), time);
    if (undecided) return undefined;
    if (!stable) continue;
    if (!areConfirmed(path, time, [below ?? [], above ?? []].flat())) return undefined;
    ranges.push(interval);
  }
  return ranges;
}

/**
 * G is infinite at an eigenvalue on the boundary, such as a Laplacian's. Adding some weight first
 * moves it off, and an irrational share of the largest weight is unlikely to move another on.
 */
export function nyquistRangesIfUnstable(path: ReturnPath, time: Time): Interval[] | undefined {
  const added = -largestEntry(path.graph.weights) / Math.E;
  // An end is good to about nine digits, so one that cancels the added weight that closely is 0.
  const total = (end: number): number => (Math.abs(end / added + 1) < 1e-9 ? 0 : end + added);
  return nyquistRanges(withWeight(path, added), time)?.map(([a, b]) => [total(a), total(b)]);
}

/** The same path, after adding this weight to the edge that closes it. */
function withWeight(path: ReturnPath, added: number): ReturnPath {
  const A = matrixOf(path.graph);
  A.data[path.start * A.cols + path.end] += added;
  return { ...path, graph: digraphOf(A) };
}

/**
 * Whether a large enough weight of either sign is sure to destabilise. As many branches of the root
 * locus go to infinity as the relative degree. One or two of them can stay in the left half-plane.
 */
function isBounded({ delay }: ReturnPath, time: Time): boolean {
  return time === 'discrete' || delay > 1;
}

/**
 * In discrete time, a crossing nearer to 0 than this stands for a weight that is too large to be
 * stable. With k the relative degree and m the first non-zero Markov parameter, adding w adds k w m
 * to tr Aᵏ. That trace is at most n ρᵏ in size now, and must end below n.
 */
function smallestRelevantCrossing({ graph, start, end, delay }: ReturnPath): number {
  let x = unitVector(graph.size, start);
  for (let step = 0; step < delay; step++) x = propagate(graph, x);
  const A = matrixOf(graph);
  const radius = isStable(A, 'discrete') ? 1 : radiusOrAbscissa(A, 'discrete');
  return ((delay + 1) * Math.abs(x[end])) / (graph.size * (1 + radius ** (delay + 1)));
}

/** The path in units that keep rounding small, and the added weight that a crossing stands for. */
function rescaled(
  path: ReturnPath,
  time: Time,
): { path: ReturnPath; weightAt(crossing: number): number } {
  // Continuous time has no natural unit, so take one in which every pole lies in the unit disc.
  const magnitudes = reweighted(path.graph, Math.abs);
  const radius = time === 'discrete' ? 1 : radiusOrAbscissa(matrixOf(magnitudes), 'discrete');
  const unit = 2 ** Math.ceil(Math.log2(radius || 1));
  const inUnits = reweighted(path.graph, (weight) => weight / unit);
  const { graph, exponents } = balanced(inUnits, 1);
  const scale = unit * 2 ** (exponents[path.start] - exponents[path.end]);
  return {
    path: { ...path, graph },
    weightAt: (g) => Math.sign(g) * Math.min(Number.MAX_VALUE, scale / Math.abs(g)),
  };
}
