import { transpose } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { digraphOf, matrixOf, reweighted } from '../digraph';
import { refusal, type Outcome } from '../outcome';
import type { EdgeIndex } from '../system';
import { balanced } from './balance';
import { scanStretch, type Crossings } from './crossings';
import { directGain } from './direct-gain';
import { withKrylovGain } from './krylov-gain';
import { returnPathOf, type LoopGain, type ReturnPath } from './return-path';
import { type Complex } from './spectrum';
import { growthOf, isStable } from './stability';

/**
 * The open interval of added weight around 0 that keeps the network stable; ±Infinity is
 * unbounded. Adding w puts an eigenvalue at z exactly when w·g(z) = 1, with g the gain of the
 * return path, so the ends are 1/g at the extreme real values of g on the edge of stability.
 */
export function exactInterval(
  A: Matrix,
  time: Time,
  edge: EdgeIndex,
): Outcome<{ range: [number, number] }> {
  if (!isStable(A, time)) {
    return refusal('unstable', 'The network is not stable as it is, so no weight keeps it stable.');
  }
  const path = returnPathOf(A, edge);
  if (!path) return { ok: true, range: [-Infinity, Infinity] };

  // Continuous time has no natural unit: take one in which every pole lies within about 1.
  const magnitudes = reweighted(path.graph, (_source, _target, weight) => Math.abs(weight));
  const unit =
    time === 'discrete' ? 1 : 2 ** Math.ceil(Math.log2(growthOf(matrixOf(magnitudes), 'discrete')));
  const inUnits = reweighted(path.graph, (_source, _target, weight) => weight / unit);
  const { graph, exponents } = balanced(inUnits, 1);
  const { least, greatest, resolved } = crossingsOf({ ...path, graph }, time);
  if (!resolved) {
    return refusal(
      'ill-conditioned',
      'The limits of this edge are lost in rounding, because the network is so close to unstable or its weights so far apart.',
    );
  }

  // Under unbounded gain an eigenvalue escapes, unless the return is as short as an edge or none,
  // in continuous time. An end that exists but is past the largest number is that number.
  const isBounded = time === 'discrete' || path.delay > 1;
  const limit = (gain: number): number => {
    if (gain === 0) return isBounded ? Number.MAX_VALUE : Infinity;
    return Math.min(
      Number.MAX_VALUE,
      (unit * 2 ** (exponents[path.start] - exponents[path.end])) / gain,
    );
  };
  return { ok: true, range: [-limit(-least), limit(greatest)] };
}

/** The upper half of the unit circle, or of the imaginary axis. The lower half mirrors it. */
function boundaryPoint(t: number, time: Time): Complex {
  if (time === 'continuous') return { re: 0, im: t };
  return { re: Math.cos(t), im: t === Math.PI ? 0 : Math.sin(t) };
}

function crossingsOf(path: ReturnPath, time: Time): Crossings {
  const direct = directGain(path);
  if (direct) return scanBoundary(direct, path, time);
  const probes = Array.from({ length: 12 }, (_, k) =>
    boundaryPoint(time === 'discrete' ? 0.01 + 0.28 * k : 3 ** -k, time),
  );
  const found = withKrylovGain(path, probes, (gain) => scanBoundary(gain, path, time));

  // Walked backwards the path has the same gain and other rounding errors, which exposes them.
  const graph = digraphOf(transpose(matrixOf(path.graph)));
  const backwards = { ...path, graph, start: path.end, end: path.start };
  const ends = [
    { value: found.least, z: boundaryPoint(found.leastAt, time) },
    { value: found.greatest, z: boundaryPoint(found.greatestAt, time) },
  ].filter(({ value }) => value !== 0);
  const agrees = withKrylovGain(backwards, [], (gain) =>
    ends.every(({ value, z }) => Math.abs(gain.at(z).re / value - 1) < 1e-7),
  );
  return { ...found, resolved: found.resolved && agrees };
}

function scanBoundary(
  gain: LoopGain,
  { graph, start, end, delay }: ReturnPath,
  time: Time,
): Crossings {
  const found = { least: 0, greatest: 0, leastAt: 0, greatestAt: 0, resolved: true };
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
    if (scan(from, 2 * from) < 1e-3 * Math.min(-found.least, found.greatest)) break;
  }
  return found;
}
