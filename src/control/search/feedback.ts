import { zeros, type Matrix } from '../../linalg/matrix';
import type { Circle } from './unit-circle';

export const UNKNOWN = 0;
export const STABLE = 1;
export const UNSTABLE = 2;

/** The loops that added weights close, for the edges from one source i to each target j. */
export interface Feedback {
  /** c = w / (1 − w R[i][j]) on the circle, a row for each target. */
  readonly c: Matrix;
  readonly stability: Uint8Array;
  /** The relative error of a mean of c over the samples. */
  readonly aliasing: Float64Array;
}

/** While 1 − wR moves by less than this share of itself between samples, no turn is missed. */
const LARGEST_STEP = 0.7;
/** A larger weight would magnify the faint, long paths that the samples leave out. */
const LARGEST_WEIGHT = 1e3;

export function emptyFeedback(n: number, { points }: Circle): Feedback {
  return { c: zeros(n, 2 * points), stability: new Uint8Array(n), aliasing: new Float64Array(n) };
}

/**
 * Fills one target's entries from `paths`, the samples of row i of (I − ζA)⁻¹ = R/ζ. By Nyquist's
 * criterion the changed network is stable exactly when 1 − wR[i][j] does not wind around zero.
 */
export function closeLoop(
  feedback: Feedback,
  paths: Matrix,
  { points, roots }: Circle,
  target: number,
  weight: number,
): void {
  const s = paths.data;
  const c = feedback.c.data;
  let lastRe = 1 - weight * s[2 * points * target];
  let lastIm = 0;
  let lastInverse = 0;
  let squaredStep = 0;
  let turns = 0;
  const startsPositive = lastRe > 0;
  for (let k = 0, at = 2 * points * target; k < points; k++, at += 2) {
    const re = 1 - weight * (roots[2 * k] * s[at] - roots[2 * k + 1] * s[at + 1]);
    const im = -weight * (roots[2 * k] * s[at + 1] + roots[2 * k + 1] * s[at]);
    const inverse = 1 / (re * re + im * im);
    c[at] = weight * re * inverse;
    c[at + 1] = -weight * im * inverse;
    const moved = (re - lastRe) * (re - lastRe) + (im - lastIm) * (im - lastIm);
    const step = moved * (inverse > lastInverse ? inverse : lastInverse);
    if (!(step <= squaredStep)) squaredStep = step < Infinity ? step : Infinity;
    if (re < 0 && im < 0 !== lastIm < 0) turns += im < 0 ? 1 : -1;
    lastRe = re;
    lastIm = im;
    lastInverse = inverse;
  }
  const step = Math.abs(weight) <= LARGEST_WEIGHT ? Math.sqrt(squaredStep) : Infinity;
  const isStable = startsPositive && lastRe > 0 && turns === 0;
  feedback.stability[target] = step > LARGEST_STEP ? UNKNOWN : isStable ? STABLE : UNSTABLE;
  // Of all single loops with this step, one of length K/4 folds the most of its tail back.
  feedback.aliasing[target] = (step / (step + Math.PI / 2)) ** 4;
}
