import { decimalOf } from '../../network/decimal';
import type { Time } from '../../network/document';
import { forEachEdge, type Digraph } from '../digraph';

// Eigenvalues that doubles cannot resolve are located through the characteristic polynomial, which
// is exact for the weights as written in decimal. Polynomials list their leading coefficient first.

/** A k-fold root 2⁻⁵³ from the circle shows only in bit 53k, and the test squares its numbers. */
const BITS_PER_DEGREE = 128;
/** Enough for every digit of a rate that is 2⁻¹⁰⁰ of the bound. */
const MOST_BISECTIONS = 160;

/** Roughly the microseconds that `exactGrowth` takes, as measured from 16 to 40 nodes. */
export function exactCost({ size, weights }: Digraph): number {
  const sizes = weights.map((weight) => Math.log10(Math.abs(weight))).sort();
  const length = 1 + (sizes[sizes.length - 1] - sizes[0]) / 17;
  return (0.008 * size ** 3 * weights.length + 0.3 * size ** 4) * length;
}

/**
 * The spectral radius or abscissa, rounded down to a double, by bisection. No eigenvalue may be
 * larger than `bound` in modulus.
 */
export function exactGrowth(block: Digraph, time: Time, bound: number): number {
  const { coefficients, exponent } = characteristicPolynomial(block);
  const nonzeroRoots = coefficients.slice(0, coefficients.findLastIndex((c) => c !== 0n) + 1);
  if (nonzeroRoots.length === 1) return 0;
  const hasZeroRoot = nonzeroRoots.length < coefficients.length;
  const areAllBelow = (rate: number): boolean => {
    if (hasZeroRoot && rate <= 0) return false;
    const decimals = [decimalOf(rate), decimalOf(Number(bound.toPrecision(1)))];
    const lowest = Math.min(exponent, ...decimals.map((each) => each.exponent));
    const [r, s] = decimals.map((each) => each.significand * 10n ** BigInt(each.exponent - lowest));
    const unit = 10n ** BigInt(exponent - lowest);
    const p = nonzeroRoots.map((c, k) => c * unit ** BigInt(k));
    return hasRootsInUnitDisc(time === 'discrete' ? dilated(p, r) : cayley(p, r, s));
  };
  let [low, high] = [time === 'discrete' ? 0 : -bound, bound];
  for (let step = 0; step < MOST_BISECTIONS; step++) {
    const middle = low / 2 + high / 2;
    if (middle === low || middle === high) break;
    if (areAllBelow(middle)) high = middle;
    else low = middle;
  }
  return low;
}

/**
 * Of the matrix of whole numbers A / 10^exponent, by the Faddeev–LeVerrier recursion. It also yields
 * the adjugate of zI − A / 10^exponent, whose coefficients `onAdjugate` is given in turn.
 */
export function characteristicPolynomial(
  A: Digraph,
  onAdjugate?: (entries: readonly bigint[]) => void,
): { coefficients: bigint[]; exponent: number } {
  const n = A.size;
  const decimals = Array.from(A.weights, decimalOf);
  const exponent = decimals.reduce((least, each) => Math.min(least, each.exponent), Infinity);
  const whole = decimals.map((each) => each.significand * 10n ** BigInt(each.exponent - exponent));
  const coefficients = [1n];
  let M = new Array<bigint>(n * n).fill(0n);
  for (let k = 1; k <= n; k++) {
    for (let i = 0; i < n; i++) M[i * n + i] += coefficients[k - 1];
    onAdjugate?.(M);
    const product = new Array<bigint>(n * n).fill(0n);
    forEachEdge(A, (source, target, _weight, e) => {
      for (let c = 0; c < n; c++) product[target * n + c] += whole[e] * M[source * n + c];
    });
    M = product;
    let trace = 0n;
    for (let i = 0; i < n; i++) trace += M[i * n + i];
    coefficients.push(-trace / BigInt(k));
  }
  return { coefficients, exponent };
}

/** p(rw), which takes the disc of radius r to the unit disc. */
function dilated(p: bigint[], r: bigint): bigint[] {
  return p.map((c, k) => c * r ** BigInt(p.length - 1 - k));
}

/** (w + 1)ⁿ p(r + s(w − 1)/(w + 1)), which takes the half-plane left of r to the unit disc. */
function cayley(p: bigint[], r: bigint, s: bigint): bigint[] {
  const timesLinear = (q: bigint[], a: bigint, b: bigint): bigint[] =>
    [...q, 0n].map((c, k) => a * c + b * (q[k - 1] ?? 0n));
  let [result, binomials] = [[p[0]], [1n]];
  for (const coefficient of p.slice(1)) {
    binomials = timesLinear(binomials, 1n, 1n);
    result = timesLinear(result, r + s, r - s).map((c, k) => c + coefficient * binomials[k]);
  }
  return result;
}

/** The Schur–Cohn test. */
function hasRootsInUnitDisc(polynomial: bigint[]): boolean {
  const magnitude = (c: bigint): bigint => (c < 0n ? -c : c);
  const bits = BITS_PER_DEGREE * polynomial.length;
  for (let p = polynomial; p.length > 1;) {
    const degree = p.length - 1;
    if (magnitude(p[degree]) >= magnitude(p[0])) return false;
    const excess = BigInt(Math.max(0, 4 * p[0].toString(16).length - bits));
    const q = p.map((c) => c >> excess);
    p = q.slice(0, degree).map((c, k) => q[0] * c - q[degree] * q[degree - k]);
  }
  return true;
}
