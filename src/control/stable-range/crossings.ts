import { modulus, type Complex } from '../stability/boundary';
import { NODES, seriesOf, tailOf, turningPoints } from './chebyshev';

/** A point at which the Nyquist plot meets the real axis. */
export interface Crossing {
  readonly value: number;
  /** The frequency ω there. */
  readonly omega: number;
  /** The sign of the imaginary part's slope, or 0. At 1, more weight moves an eigenvalue inward. */
  readonly direction: number;
}

export interface Crossings {
  all: Crossing[];
  /** The least and the greatest value among them, or 0 while there is none on that side. */
  least: number;
  greatest: number;
  /** Values nearer to 0 may be left out. Without it, only the least and the greatest are sought. */
  floor?: number;
  /** False once rounding noise has hidden the plot's shape somewhere that matters. */
  resolved: boolean;
}

type Plot = (omega: number) => Complex;

interface Sample extends Complex {
  readonly omega: number;
}

// These three are choices, each relative to the plot's size nearby. Lower ones would resolve finer
// loops of the plot, but would take longer and mistake more rounding errors for crossings.
/** A smaller part than this counts as rounding error. It is about 4,500 ε. */
const NOISE = 1e-12;
/** A segment is split while its interpolant is off by more than this. */
const FIT_WANTED = 1e-7;
/** If no split is left and it is still off by this much, the plot is not resolved. */
const FIT_NEEDED = 1e-3;

/** How far from 0 a crossing must be to matter. */
export function floorOf({ floor, least, greatest }: Crossings): number {
  return floor ?? Math.min(-least, greatest);
}

/**
 * Adds the crossings on a segment of frequencies that no pole is near, and returns the greatest
 * modulus there. A Chebyshev interpolant of the imaginary part gives its turning points. Between
 * those it is monotone, so neither a close pair of crossings nor a tangency is missed.
 */
export function scanSegment(
  plot: Plot,
  [from, to]: readonly [number, number],
  found: Crossings,
  splitsLeft: number,
): number {
  const sampleAt = (x: number): Sample => {
    const omega = (from * (1 - x) + to * (1 + x)) / 2;
    return { ...plot(omega), omega };
  };
  const samples = NODES.map(sampleAt);
  const sizes = samples.map(modulus);
  const size = Math.max(...sizes);
  if (!Number.isFinite(size)) found.resolved = false;
  // The factor 4 leaves room for a peak between samples. Below 10⁻²⁹⁰, underflow takes the digits.
  if (!found.resolved || size <= Math.max(1e-290, floorOf(found) / 4)) return size;

  // The fit is judged against the fifth smallest sample, so that one zero of G does not spoil it.
  const series = seriesOf(samples.map(({ im }) => im));
  const misfit = tailOf(series) / Math.max(sizes.toSorted((a, b) => a - b)[4], NOISE * size);
  if (misfit > FIT_WANTED && splitsLeft > 0) {
    const middle = (from + to) / 2;
    scanSegment(plot, [from, middle], found, splitsLeft - 1);
    scanSegment(plot, [middle, to], found, splitsLeft - 1);
    return size;
  }
  if (misfit > FIT_NEEDED) found.resolved = false;

  // Where the plot passes through 0 the weight is infinite, whatever sign rounding gives it.
  const record = ({ re, omega }: Sample, scale: number, direction = 0): void => {
    if (Math.abs(re) <= NOISE * scale) return;
    found.all.push({ value: re, omega, direction });
    found.least = Math.min(found.least, re);
    found.greatest = Math.max(found.greatest, re);
  };
  // At high frequencies the plot can follow the real axis within rounding, and never meet it.
  if (samples.every(({ im }) => Math.abs(im) <= 100 * NOISE * size)) {
    if (from === 0 && samples[0].im === 0) record(samples[0], size);
    return size;
  }
  const turns = turningPoints(series).map(sampleAt);
  for (const turn of turns) if (Math.abs(turn.im) <= NOISE * modulus(turn)) record(turn, size);
  const points = [...samples, ...turns].sort((a, b) => a.omega - b.omega);
  points.forEach((point, k) => {
    const next = points[k + 1];
    if (point.im === 0) record(point, size, Math.sign(next ? next.im : -points[k - 1].im));
    else if (next && Math.sign(point.im) * Math.sign(next.im) < 0) {
      const scale = Math.max(modulus(point), modulus(next));
      record(crossingBetween(plot, point, next), scale, Math.sign(next.im));
    }
  });
  return size;
}

/** The Illinois form of false position, until the imaginary part is a few roundings of the real. */
function crossingBetween(plot: Plot, a: Sample, b: Sample): Sample {
  let damped = a.im;
  for (let step = 0; step < 60 && Math.abs(b.im) > 1e-15 * Math.abs(b.re); step++) {
    const omega = b.omega + (a.omega - b.omega) * (b.im / (b.im - damped));
    if (omega === a.omega || omega === b.omega) break;
    const next = { ...plot(omega), omega };
    if (Math.sign(next.im) === Math.sign(b.im)) damped /= 2;
    else [a, damped] = [b, b.im];
    b = next;
  }
  const share = b.im / (b.im - a.im);
  return { re: b.re + (a.re - b.re) * share, im: 0, omega: b.omega + (a.omega - b.omega) * share };
}
