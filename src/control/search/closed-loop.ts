import { zeros, type Matrix } from '../../linalg/matrix';
import type { Circle } from './unit-circle';

export const UNKNOWN = 0;
export const STABLE = 1;
export const UNSTABLE = 2;

/** The feedback loops that added weights close, for the edges from one source i to each target j. */
export interface ClosedLoops {
  /** The gain c = w / (1 − w R[i][j]) on the circle, with a row for each target. */
  readonly c: Matrix;
  /** STABLE, UNSTABLE or UNKNOWN for each target. */
  readonly stability: Uint8Array;
  /** The relative error of a mean of c over the samples. */
  readonly aliasing: Float64Array;
}

/**
 * If 1 − wR moves by less than this share of its size from one sample to the next, it turns by at
 * most 2 arcsin(0.35) = 41° about zero. That is far from the 180° at which a turn is ambiguous.
 */
const LARGEST_STEP = 0.7;

/** A larger weight would magnify the aliased terms of R, 2e-11, to over 20 times SAMPLING_ERROR. */
const LARGEST_WEIGHT = 1e3;

export function emptyLoops(n: number, { points }: Circle): ClosedLoops {
  return { c: zeros(n, 2 * points), stability: new Uint8Array(n), aliasing: new Float64Array(n) };
}

/**
 * Fills one target's entries from the samples of row i of (I − ζA)⁻¹ = R/ζ. By the Nyquist criterion
 * the changed network is stable exactly when the return difference 1 − wR[i][j] does not encircle 0.
 */
export function closeLoop(
  loops: ClosedLoops,
  { data: row }: Matrix,
  { points, roots }: Circle,
  target: number,
  weight: number,
): void {
  const c = loops.c.data;
  let lastRe = 1 - weight * row[2 * points * target];
  let lastIm = 0;
  let lastInverse = 0;
  let squaredStep = 0;
  let encirclements = 0;
  const startsPositive = lastRe > 0;
  for (let k = 0, at = 2 * points * target; k < points; k++, at += 2) {
    const re = 1 - weight * (roots[2 * k] * row[at] - roots[2 * k + 1] * row[at + 1]);
    const im = -weight * (roots[2 * k] * row[at + 1] + roots[2 * k + 1] * row[at]);
    const inverse = 1 / (re * re + im * im);
    c[at] = weight * re * inverse;
    c[at + 1] = -weight * im * inverse;
    const moved = (re - lastRe) * (re - lastRe) + (im - lastIm) * (im - lastIm);
    const step = moved * (inverse > lastInverse ? inverse : lastInverse);
    if (!(step <= squaredStep)) squaredStep = step < Infinity ? step : Infinity;
    if (re < 0 && im < 0 !== lastIm < 0) encirclements += im < 0 ? 1 : -1;
    lastRe = re;
    lastIm = im;
    lastInverse = inverse;
  }
  const step = Math.abs(weight) <= LARGEST_WEIGHT ? Math.sqrt(squaredStep) : Infinity;
  const isStable = startsPositive && lastRe > 0 && encirclements === 0;
  loops.stability[target] = step > LARGEST_STEP ? UNKNOWN : isStable ? STABLE : UNSTABLE;
  // One cycle of length L and gain g makes a step of g/(1 − g) · 2πL/K among K samples, and aliases
  // a share g^(K/L) of c. The resolvent has decayed by L = K/4, so that length is the worst case.
  loops.aliasing[target] = (step / (step + Math.PI / 2)) ** 4;
}
