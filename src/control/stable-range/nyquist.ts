// Adding w to an edge puts an eigenvalue at z exactly when w·g(z) = 1, with g the gain of the return
// path. So stability changes only at w = 1/g, where g is real on the stability boundary.
import { transpose } from '../../linalg/entrywise';
import type { Time } from '../../network/document';
import { digraphOf, matrixOf, propagate, reweighted } from '../digraph';
import { balanced } from '../stability/balance';
import { scanStretch, type Crossing, type Crossings } from './crossings';
import { directGain } from './direct-response';
import { weightInside, type Interval } from './interval';
import { withKrylovGain } from './krylov-response';
import type { LoopGain, ReturnPath } from './return-path';
import { type Complex } from '../stability/spectrum';
import { growthOf, isStable, verdictOf } from '../stability/stability';

/** The interval around 0 of a stable return path. Undefined if rounding hides its ends. */
export function nyquistInterval(original: ReturnPath, time: Time): Interval | undefined {
  const { path, weightOf } = rescaled(original, time);
  const { all, least, greatest, resolved } = crossingsOf(path, time);
  const ends = all.filter(({ gain }) => gain === least || gain === greatest);
  if (!resolved || !isConfirmed(path, time, ends)) return undefined;
  // An end that exists but is past the largest number is that number.
  const farthest = isBounded(path, time) ? Number.MAX_VALUE : Infinity;
  return [
    least === 0 ? -farthest : weightOf(least),
    greatest === 0 ? farthest : weightOf(greatest),
  ];
}

/** Every stable interval of any return path. Undefined if rounding hides their ends. */
export function nyquistRanges(original: ReturnPath, time: Time): Interval[] | undefined {
  const { path, weightOf } = rescaled(original, time);
  const { all, resolved } = crossingsOf(path, time, time === 'discrete' ? leastGain(path) : 0);
  if (!resolved) return undefined;
  const crossings = all.toSorted((a, b) => weightOf(a.gain) - weightOf(b.gain));
  const ends = [-Infinity, ...crossings.map(({ gain }) => weightOf(gain)), Infinity];
  const ranges: Interval[] = [];
  for (let k = 0; k <= crossings.length; k++) {
    const interval: Interval = [ends[k], ends[k + 1]];
    const [below, above]: (Crossing | undefined)[] = [crossings[k - 1], crossings[k]];
    // Eigenvalues must enter the stable region at the lower end, and leave it at the upper.
    if (below?.direction === -1 || above?.direction === 1) continue;
    if (!(below && above) && isBounded(path, time)) continue;
    // The same crossing can be found twice, a rounding apart.
    if (Math.abs(interval[0] / interval[1] - 1) < 1e-12) continue;
    const weight = weightInside(interval);
    if (weight === undefined) continue;
    const { stable, undecided } = verdictOf(matrixOf(withWeight(original, weight).graph), time);
    if (undecided) return undefined;
    if (!stable) continue;
    if (!isConfirmed(path, time, [below ?? [], above ?? []].flat())) return undefined;
    ranges.push(interval);
  }
  return ranges;
}

/** The same path, after adding this weight to the edge that closes it. */
export function withWeight(path: ReturnPath, added: number): ReturnPath {
  const A = matrixOf(path.graph);
  A.data[path.start * A.cols + path.end] += added;
  return { ...path, graph: digraphOf(A) };
}

/** Under unbounded gain an eigenvalue escapes, unless in continuous time the return is one edge or none. */
function isBounded({ delay }: ReturnPath, time: Time): boolean {
  return time === 'discrete' || delay > 1;
}

/**
 * In discrete time, no stable weight is as large as the reciprocal of this. With k = delay + 1 and m
 * the first signal to return, w adds k w m to tr Aᵏ, which starts within n ρᵏ and must end within n.
 */
function leastGain({ graph, start, end, delay }: ReturnPath): number {
  let x: Float64Array = new Float64Array(graph.size).fill(1, start, start + 1);
  for (let step = 0; step < delay; step++) x = propagate(graph, x);
  const A = matrixOf(graph);
  const radius = isStable(A, 'discrete') ? 1 : growthOf(A, 'discrete');
  return ((delay + 1) * Math.abs(x[end])) / (graph.size * (1 + radius ** (delay + 1)));
}

/** The path in units that keep rounding small, and the added weight that a gain of it stands for. */
function rescaled(
  path: ReturnPath,
  time: Time,
): { path: ReturnPath; weightOf(gain: number): number } {
  // Continuous time has no natural unit: take one in which every pole lies within about 1.
  const magnitudes = reweighted(path.graph, (_source, _target, weight) => Math.abs(weight));
  const radius = time === 'discrete' ? 1 : growthOf(matrixOf(magnitudes), 'discrete');
  const unit = 2 ** Math.ceil(Math.log2(radius || 1));
  const inUnits = reweighted(path.graph, (_source, _target, weight) => weight / unit);
  const { graph, exponents } = balanced(inUnits, 1);
  const scale = unit * 2 ** (exponents[path.start] - exponents[path.end]);
  return {
    path: { ...path, graph },
    weightOf: (gain) => Math.sign(gain) * Math.min(Number.MAX_VALUE, scale / Math.abs(gain)),
  };
}

/** The upper half of the unit circle, or of the imaginary axis. The lower half mirrors it. */
function boundaryPoint(t: number, time: Time): Complex {
  if (time === 'continuous') return { re: 0, im: t };
  return { re: Math.cos(t), im: t === Math.PI ? 0 : Math.sin(t) };
}

function crossingsOf(path: ReturnPath, time: Time, floor?: number): Crossings {
  const direct = directGain(path);
  if (direct) return scanBoundary(direct, path, time, floor);
  const probes = Array.from({ length: 12 }, (_, k) =>
    boundaryPoint(time === 'discrete' ? 0.01 + 0.28 * k : 3 ** -k, time),
  );
  return withKrylovGain(path, probes, (gain) => scanBoundary(gain, path, time, floor));
}

/** Walked backwards the path has the same gain and other rounding errors, which exposes them. */
function isConfirmed(path: ReturnPath, time: Time, crossings: Crossing[]): boolean {
  const graph = digraphOf(transpose(matrixOf(path.graph)));
  const backwards = { ...path, graph, start: path.end, end: path.start };
  const agrees = (loop: LoopGain): boolean =>
    crossings.every(
      ({ gain, t }) => Math.abs(loop.at(boundaryPoint(t, time)).re / gain - 1) < 1e-7,
    );
  const direct = directGain(backwards);
  return direct ? agrees(direct) : withKrylovGain(backwards, [], agrees);
}

function scanBoundary(
  gain: LoopGain,
  { graph, start, end, delay }: ReturnPath,
  time: Time,
  floor?: number,
): Crossings {
  const found: Crossings = { all: [], least: 0, greatest: 0, floor, resolved: true };
  const curve = (t: number): Complex => gain.at(boundaryPoint(t, time));
  const splits = 3 + Math.log2(graph.size);
  const poles = gain.poles();
  // A stretch is no longer than its distance from any pole, however sharp the resonance.
  const scan = (from: number, to: number): number => {
    const middle = (from + to) / 2;
    const z = boundaryPoint(middle, time);
    const isClear = poles.every(({ re, im }) => Math.hypot(z.re - re, z.im - im) > to - from);
    if (isClear || to - from < 1e-14 * to + 1e-100) {
      return scanStretch(curve, [from, to], found, splits);
    }
    return Math.max(scan(from, middle), scan(middle, to));
  };
  scan(0, time === 'discrete' ? Math.PI : 4);
  // Past the poles g only fades, and past the zeros too its phase settles.
  // A faint direct edge puts a zero far out; without one, crossings on both sides are certain.
  const shortcut = delay === 0 ? 1 : Math.abs(matrixOf(graph).data[end * graph.size + start]);
  const reach = 1e5 / Math.max(1e-30, Math.min(1, shortcut));
  for (let from = 4; time === 'continuous' && from < reach; from *= 2) {
    if (scan(from, 2 * from) < 1e-3 * (floor ?? Math.min(-found.least, found.greatest))) break;
  }
  return found;
}
