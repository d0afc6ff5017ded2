// How the trusted digits of a result carry over to numbers that are derived from it. A value with d
// trusted digits has a relative error of at most 10⁻ᵈ.
import type { Measured } from '../control/outcome';

/** A number with a bound on its absolute error. */
export interface Uncertain {
  readonly value: number;
  readonly error: number;
}

export function absoluteError({ value, digits }: Measured): number {
  return Math.abs(value) * 10 ** -digits;
}

/** The trusted digits that an absolute error leaves. This is the inverse of `absoluteError`. */
export function digitsOf({ value, error }: Uncertain): number {
  return Math.log10(Math.abs(value) / error);
}

/** a − b. The absolute errors add, so the difference of two close values has few digits. */
export function difference(a: Measured, b: Measured): Uncertain {
  return { value: a.value - b.value, error: absoluteError(a) + absoluteError(b) };
}

/** Whether a is greater than b by more than their errors could explain. */
export function surelyExceeds(a: Measured, b: Measured): boolean {
  const { value, error } = difference(a, b);
  return value > error;
}

/** Subtracts `base` from each of many values, whose absolute errors are given. */
export function differences(
  values: Float64Array,
  errors: Float64Array,
  base: Measured,
): { values: Float64Array; errors: Float64Array } {
  const baseError = absoluteError(base);
  return {
    values: values.map((value) => value - base.value),
    errors: errors.map((error) => error + baseError),
  };
}

/** The sum of terms that have `digits` each. Cancellation costs log₁₀(Σ|term| / |sum|) digits. */
export function sumOf(terms: Iterable<number>, digits: number): Measured {
  let [sum, size] = [0, 0];
  for (const term of terms) {
    sum += term;
    size += Math.abs(term);
  }
  const cancelled = sum === 0 ? 0 : Math.floor(Math.log10(size / Math.abs(sum)));
  return { value: sum, digits: digits - cancelled };
}

/**
 * The trusted digits of one entry of a matrix that has `digits` relative to its norm. The whole
 * error could be in this entry, so it loses a digit for each decade by which it is below the norm.
 */
export function entryDigits(entry: number, norm: number, digits: number): number {
  return entry === 0 ? digits : digits - Math.max(0, Math.ceil(Math.log10(norm / Math.abs(entry))));
}

/** That entry, or 0 if it is no larger than the matrix's error. */
export function entryOrZero(entry: number, norm: number, digits: number): number {
  return Math.abs(entry) > absoluteError({ value: norm, digits }) ? entry : 0;
}

/** The trusted digits of eˣ. Its relative error is the absolute error of x. */
export function exponentialDigits(x: Measured): number {
  return x.digits - Math.max(0, Math.log10(Math.abs(x.value)));
}

/** Summing 2,000 values, the most nodes there can be, adds an error of up to 2,000 · 2⁻⁵³ < 10⁻¹². */
const MEAN_DIGITS = 12;

/** Each value minus the mean, or 0 where that is within the error. `digits` is of the largest value. */
export function deviationsFromMean(values: Float64Array, digits: number): Float64Array {
  const mean = values.reduce((sum, value) => sum + value / values.length, 0);
  const largest = Math.max(...values);
  return values.map((value) => entryOrZero(value - mean, largest, Math.min(digits, MEAN_DIGITS)));
}

/** The trusted digits of x + offset, for an exact offset. A sum near 0 has cancelled some of x's. */
export function digitsAfterAdding({ value, digits }: Measured, offset: number): number {
  return value === 0
    ? digits
    : digits - Math.max(0, Math.log10(Math.abs(value / (value + offset))));
}

/** Whether a value close to 1 differs from it by more than half a unit in its last trusted digit. */
export function differsFromOne({ value, digits }: Measured): boolean {
  return Math.abs(value - 1) > 10 ** -digits / 2;
}
