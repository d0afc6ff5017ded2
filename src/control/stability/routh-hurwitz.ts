import type { Time } from '../../network/document';
import type { Digraph } from '../digraph';
import { characteristicPolynomial } from './characteristic-polynomial';
import { bilinear, bitsOf, fractionOf, scaled, shifted, type Polynomial } from './polynomial';

/** A k-fold root 2⁻⁵³ from the boundary shows only in bit 53k. This is twice that, and a margin. */
const BITS_PER_DEGREE = 128;
/** Enough for all 53 bits of a result as small as 2⁻¹⁰⁰ of the bound. */
const MAX_BISECTIONS = 160;

/**
 * The Routh–Hurwitz test: every root of p has a negative real part exactly when every entry of
 * Routh's table has the same sign. The table stays in integers, and an exact division keeps them
 * short, as in Bareiss's elimination. Given `bits`, rows are instead cut to that precision, which is
 * much faster at a high degree.
 */
export function isHurwitz(p: Polynomial, bits?: number): boolean {
  const falling = p.toReversed().map((c) => (p[0] < 0n ? -c : c));
  if (falling.some((c) => c <= 0n)) return false;
  const rows = [0, 1].map((parity) => falling.filter((_, k) => k % 2 === parity));
  for (let k = 2; k < p.length; k++) {
    const [upper, lower] = rows.slice(-2);
    const row = upper.slice(1).map((c, j) => lower[0] * c - upper[0] * (lower[j + 1] ?? 0n));
    const least = row.reduce((a, b) => (a < b ? a : b));
    if (least <= 0n) return false;
    const excess = bits ? BigInt(Math.max(0, bitsOf(least) - bits)) : 0n;
    rows.push(row.map((c) => (bits || k < 4 ? c >> excess : c / rows[k - 3][0])));
  }
  return true;
}

/**
 * The spectral radius or abscissa, rounded down to a double, for eigenvalues that are too ill
 * conditioned for doubles. It bisects on r, and tests whether the characteristic polynomial p(rz) has
 * its roots in the unit disc, or p(s + r) in the left half-plane. No |λ| may exceed `bound`.
 */
export function routhHurwitzBisection(A: Digraph, time: Time, bound: number): number {
  const { p } = characteristicPolynomial(A);
  let [low, high] = [time === 'discrete' ? 0 : -bound, bound];
  for (let step = 0; step < MAX_BISECTIONS; step++) {
    const r = low / 2 + high / 2;
    if (r === low || r === high) break;
    const [a, b] = fractionOf(r);
    const moved =
      time === 'discrete' ? bilinear(scaled(p, [a, b])) : shifted(scaled(p, [1n, b]), a);
    if (isHurwitz(moved, BITS_PER_DEGREE * p.length)) high = r;
    else low = r;
  }
  return low;
}

/**
 * About the most microseconds that the bisection takes, fitted to timings from 16 to 40 nodes. The
 * first term is the characteristic polynomial, and the second is the tests.
 */
export function routhHurwitzCost({ size, weights }: Digraph): number {
  const exponents = weights.map((weight) => Math.log10(Math.abs(weight))).sort();
  // The integers are this many times as long as those of 17-digit weights of one size.
  const length = 1 + (exponents[exponents.length - 1] - exponents[0]) / 17;
  return (0.008 * size ** 3 * weights.length + 0.3 * size ** 4) * length;
}
