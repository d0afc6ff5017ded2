import { add, frobenius } from '../../linalg/entrywise';
import { copy, zeros, type Matrix } from '../../linalg/matrix';
import { digitsForEquality } from '../gramian/data-profile';
import { failed, type NumericalFailure } from '../numerical-failure';
import { isWide, type Precision, type PrecisionLevel } from './precision-level';
import type { Quantity } from './quantity';

/** A result with the number of its digits that are right. */
export interface Estimate {
  readonly data: Matrix;
  /** −log₁₀ of the relative error in norm, not rounded. */
  readonly digits: number;
  readonly precision: Precision;
  /** Whether double precision has left it open which entries are exactly zero. */
  readonly zerosInDoubt?: boolean;
  /** Whether it is known to be near zero, however few of its digits are significant. */
  readonly nearZero?: boolean;
}

/** Every result ends as doubles, and the last few operations on it leave this many digits. */
export const MOST_DIGITS = 14;
/** A choice: a logarithm that is below this, and has no significant digit, is given as zero. */
export const NEAR_ZERO = 1e-6;
/** A drift is one random sample of the error. A normal sample is 64 times too small once in 80. */
const SAFETY = 64;
/** In 2,700 hard systems, values whose rerun happened to drift little were off by up to 2.2 floors. */
const FLOORS_IN_DOUBLES = 4;
/** Up to this many nodes, a second rerun in doubles takes about a millisecond. */
const MOST_NODES_FOR_SECOND_RERUN = 40;
/** A choice: past this relative drift, errors are no longer taken to be linear in the perturbation. */
const LINEAR_RANGE = 0.1;
/** A choice: a result is zero once it is known to lie this many digits below its typical size. */
const ZERO_DIGITS = 100;

/**
 * Computes a quantity at one precision, and estimates its error. An a priori bound is used where it
 * meets the goal. Otherwise a perturbed rerun repeats the work with random rounding errors many times
 * larger. How far its result drifts, divided by that magnification, estimates the error.
 */
export function estimateAt(
  level: PrecisionLevel,
  quantity: Quantity,
  goalDigits: number,
): Estimate | NumericalFailure {
  const result = level.compute(quantity);
  if (failed(result)) return result;
  const { precision, profile, magnification } = level;
  const { data, floor, typicalSize = 0 } = result;
  const size = frobenius(data);

  /** `noise` is an absolute error, which still has a meaning for a result that is zero. */
  const withError = (error: number, noise = error, kept = data): Estimate => {
    const isBelow = (places: number): boolean =>
      size <= noise && noise <= typicalSize * 10 ** -places;
    const equal = digitsForEquality(profile);
    // The logarithm of an integer is 0 or at least log 2.
    const isLogOfOne = result.isLogOfInteger && size + error < 0.1;
    if (isLogOfOne || isBelow(quantity.isPart ? equal : Math.max(equal, ZERO_DIGITS))) {
      return { data: zeros(data.rows, data.cols), digits: MOST_DIGITS, precision };
    }
    const digits = Math.min(MOST_DIGITS, Math.log10(size / error));
    const nearZero = quantity.isLogarithm ? size + error < NEAR_ZERO : isBelow(equal);
    return { data: kept, digits: Number.isNaN(digits) ? -Infinity : digits, precision, nearZero };
  };

  const bound = profile.mayCancel ? Infinity : result.bound;
  const allowed = size * 10 ** -goalDigits;
  const rerunCannotHelp = floor > allowed && bound < Infinity;
  if ((bound <= allowed || rerunCannotHelp) && !result.mayHideZeros) return withError(bound);

  const rerun = level.compute(quantity, 1);
  if (failed(rerun)) return withError(bound);
  const change = add(rerun.data, data, -1);
  let drift = frobenius(change);
  // A matrix's floor may be far below its error, so only a second rerun exposes a lucky first one.
  const isCheap = data.rows > 1 && data.rows <= MOST_NODES_FOR_SECOND_RERUN && !isWide(precision);
  if (isCheap && (drift * SAFETY) / magnification <= Math.min(allowed, bound)) {
    const second = level.compute(quantity, 2);
    drift = Math.max(drift, failed(second) ? Infinity : frobenius(add(second.data, data, -1)));
  }
  const least = isWide(precision) ? floor : FLOORS_IN_DOUBLES * floor;
  const noise = Math.max(least, (drift * SAFETY) / magnification);
  const isLinear = drift <= LINEAR_RANGE * (quantity.isLogarithm ? 1 : size);
  const error = Math.min(bound, isLinear ? noise : Infinity);
  if (data.data.length === 1) return withError(error, noise);

  const { kept, removed, inDoubt } = withoutNoise(data, change);
  return {
    ...withError(error + removed, noise, kept),
    zerosInDoubt: inDoubt && !isWide(precision),
  };
}

/**
 * An entry that the rerun changes by more than itself is what rounding left of a zero. One that
 * changes by more than a hundredth may be such a zero, with a rerun that happened to drift little.
 */
function withoutNoise(
  matrix: Matrix,
  change: Matrix,
): { kept: Matrix; removed: number; inDoubt: boolean } {
  const kept = copy(matrix);
  let inDoubt = false;
  for (let k = 0; k < kept.data.length; k++) {
    if (kept.data[k] === 0) continue;
    const share = Math.abs(change.data[k] / kept.data[k]);
    if (share > 1) kept.data[k] = 0;
    if (share > 0.01) inDoubt = true;
  }
  return { kept, removed: inDoubt ? frobenius(add(matrix, kept, -1)) : 0, inDoubt };
}
