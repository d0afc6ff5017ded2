import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { matrixOf, reweighted } from '../digraph';
import { refusal, type Outcome } from '../outcome';
import type { EdgeIndex } from '../system';
import { growKrylov, isExhausted, startKrylov } from './arnoldi';
import { balanced } from './balance';
import { scanStretch, type Crossings } from './crossings';
import { loopGainOf, type LoopGain } from './loop-gain';
import { returnPathOf, type ReturnPath } from './return-path';
import { modulus, type Complex } from './spectrum';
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
    return Math.min(Number.MAX_VALUE, (unit * 2 ** (exponents[0] - exponents[path.end])) / gain);
  };
  return { ok: true, range: [-limit(-least), limit(greatest)] };
}

/** The upper half of the unit circle, or of the imaginary axis. The lower half mirrors it. */
function boundaryPoint(t: number, time: Time): Complex {
  if (time === 'continuous') return { re: 0, im: t };
  return { re: Math.cos(t), im: t === Math.PI ? 0 : Math.sin(t) };
}

/** Takes only as many Hessenberg columns as g needs, which far from instability is few. */
function crossingsOf(path: ReturnPath, time: Time): Crossings {
  const krylov = startKrylov(new Float64Array(path.graph.size).fill(1, 0, 1));
  for (let order = path.delay + 40; ; order = Math.ceil(1.3 * order)) {
    growKrylov(krylov, path.graph, order);
    const gain = loopGainOf(krylov, path);
    let isComplete = true;
    const curve = (t: number): Complex => {
      const value = gain.at(boundaryPoint(t, time));
      isComplete &&= isExhausted(krylov) || value.truncation <= 1e-13 * modulus(value);
      return value;
    };
    // A few probes rule out most orders that are too low, before their poles are paid for.
    for (let k = 0; k < 12; k++) curve(time === 'discrete' ? 0.01 + 0.28 * k : 3 ** -k);
    if (!isComplete) continue;
    const found = scanBoundary(curve, gain, time, 3 + Math.log2(krylov.columns.length));
    if (isComplete) return found;
  }
}

function scanBoundary(
  curve: (t: number) => Complex,
  gain: LoopGain,
  time: Time,
  splits: number,
): Crossings {
  const found = { least: 0, greatest: 0, resolved: true };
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
  for (let from = 4; time === 'continuous' && from < 1e5 * gain.zeroReach; from *= 2) {
    if (scan(from, 2 * from) < 1e-3 * Math.min(-found.least, found.greatest)) break;
  }
  return found;
}
