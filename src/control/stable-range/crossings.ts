import { NODES, seriesOf, tailOf, turningPoints } from './chebyshev';
import { modulus, type Complex } from '../stability/spectrum';

/** A point at which a complex curve is real. */
export interface Crossing {
  readonly gain: number;
  /** The curve's parameter there. */
  readonly t: number;
  /** The sign of the imaginary part's slope, or 0. At 1, more weight moves an eigenvalue inward. */
  readonly direction: number;
}

export interface Crossings {
  all: Crossing[];
  /** The least and the greatest gain among them; 0 while there is none. */
  least: number;
  greatest: number;
  /** Smaller gains than this may be left out. Without it, only the least and greatest are sought. */
  floor?: number;
  /** False once rounding noise has hidden the curve's shape somewhere that matters. */
  resolved: boolean;
}

type Curve = (t: number) => Complex;

interface Sample extends Complex {
  readonly t: number;
}

/** Relative to the curve's size nearby, a smaller part than this is rounding. */
const NOISE = 1e-12;

/**
 * Adds the real values of a curve on a stretch that no pole is near. Between samples and turning
 * points the imaginary part is monotone, so neither a close pair of crossings nor a touch is
 * missed. Returns the curve's greatest modulus there.
 */
export function scanStretch(
  curve: Curve,
  [from, to]: readonly [number, number],
  found: Crossings,
  splitsLeft: number,
): number {
  const sampleAt = (x: number): Sample => {
    const t = (from * (1 - x) + to * (1 + x)) / 2;
    return { ...curve(t), t };
  };
  const samples = NODES.map(sampleAt);
  const sizes = samples.map(modulus);
  const size = Math.max(...sizes);
  if (!Number.isFinite(size)) found.resolved = false;
  const floor = found.floor ?? Math.min(-found.least, found.greatest);
  if (!found.resolved || size <= Math.max(1e-290, floor / 4)) return size;

  const series = seriesOf(samples.map(({ im }) => im));
  const tail = tailOf(series) / Math.max(sizes.toSorted((a, b) => a - b)[4], NOISE * size);
  if (tail > 1e-7 && splitsLeft > 0) {
    const middle = (from + to) / 2;
    scanStretch(curve, [from, middle], found, splitsLeft - 1);
    scanStretch(curve, [middle, to], found, splitsLeft - 1);
    return size;
  }
  if (tail > 1e-3) found.resolved = false;

  // Where the curve passes through 0 the weight is infinite, whatever sign rounding gives it.
  const record = ({ re, t }: Sample, scale: number, direction = 0): void => {
    if (Math.abs(re) <= NOISE * scale) return;
    found.all.push({ gain: re, t, direction });
    found.least = Math.min(found.least, re);
    found.greatest = Math.max(found.greatest, re);
  };
  // Far up the imaginary axis a curve can hug the real line without ever meeting it.
  const hugsRealLine = samples.every(({ im }) => Math.abs(im) <= 100 * NOISE * size);
  const turns = hugsRealLine ? [] : turningPoints(series).map(sampleAt);
  for (const turn of turns) if (Math.abs(turn.im) <= NOISE * modulus(turn)) record(turn, size);
  const points = [...samples, ...turns].sort((a, b) => a.t - b.t);
  points.forEach((point, k) => {
    const next = points[k + 1];
    if (point.im === 0 && (!hugsRealLine || point.t === 0)) {
      const rise = next ? next.im : -points[k - 1].im;
      record(point, size, hugsRealLine ? 0 : Math.sign(rise));
    } else if (!hugsRealLine && next && Math.sign(point.im) * Math.sign(next.im) < 0) {
      const scale = Math.max(modulus(point), modulus(next));
      record(crossingBetween(curve, point, next), scale, Math.sign(next.im));
    }
  });
  return size;
}

/** The Illinois form of false position, on the imaginary part. */
function crossingBetween(curve: Curve, a: Sample, b: Sample): Sample {
  let pull = a.im;
  for (let step = 0; step < 60 && Math.abs(b.im) > 1e-15 * Math.abs(b.re); step++) {
    const t = b.t + (a.t - b.t) * (b.im / (b.im - pull));
    if (t === a.t || t === b.t) break;
    const next = { ...curve(t), t };
    if (Math.sign(next.im) === Math.sign(b.im)) pull /= 2;
    else [a, pull] = [b, b.im];
    b = next;
  }
  const share = b.im / (b.im - a.im);
  return { re: b.re + (a.re - b.re) * share, im: 0, t: b.t + (a.t - b.t) * share };
}
