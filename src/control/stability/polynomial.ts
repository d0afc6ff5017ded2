// Polynomials with integer coefficients, in which nothing is rounded.
import { decimalOf } from '../../network/decimal';

/** The coefficients, from the constant term up. Below, n is the length less one. */
export type Polynomial = readonly bigint[];

export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** A number as the decimal that prints it, so that 0.1 is 1/10. */
export function fractionOf(value: number): Fraction {
  const { significand, exponent } = decimalOf(value);
  return timesPowerOfTen(significand, exponent);
}

export function timesPowerOfTen(whole: bigint, exponent: number): Fraction {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [whole, power] : [whole * power, 1n];
}

/** The length in bits, rounded up to a multiple of four. */
export function bitsOf(value: bigint): number {
  return 4 * (value < 0n ? -value : value).toString(16).length;
}

export function product(a: Polynomial, b: Polynomial): Polynomial {
  const result = new Array<bigint>(a.length + b.length - 1).fill(0n);
  a.forEach((x, j) => b.forEach((y, k) => (result[j + k] += x * y)));
  return result;
}

export function difference(a: Polynomial, b: Polynomial): Polynomial {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, k) => (a[k] ?? 0n) - (b[k] ?? 0n));
}

/** p(x + by), by Horner's rule repeated. */
export function shifted(p: Polynomial, by: bigint): Polynomial {
  const c = [...p];
  for (let j = 0; j < p.length; j++) {
    for (let k = p.length - 2; k >= j; k--) c[k] += by === 1n ? c[k + 1] : by * c[k + 1];
  }
  return c;
}

/** bⁿ p(ax/b), whose roots are those of p divided by a/b. */
export function scaled(p: Polynomial, [a, b]: Fraction): Polynomial {
  return p.map((c, k) => c * a ** BigInt(k) * b ** BigInt(p.length - 1 - k));
}

/** The bilinear transform (1 − s)ⁿ p((1 + s)/(1 − s)), which takes |z| < 1 to Re s < 0. */
export function bilinear(p: Polynomial): Polynomial {
  // The argument is 2/(1 − s) − 1, and reversing the coefficients takes a reciprocal.
  return scaled(shifted(scaled(shifted(p, -1n), [2n, 1n]).toReversed(), 1n), [-1n, 1n]);
}
