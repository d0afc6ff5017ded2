import { frobenius } from '../../linalg/entrywise';
import { copy, zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { allocate, withScratch } from '../../linalg/scratch';

/**
 * The K-th roots of unity ζ. Every signal is real, so only the K/2 + 1 of the upper half are kept.
 * A row of samples holds them in order, from ζ = 1 to ζ = −1, as (re, im) pairs.
 */
export interface Circle {
  readonly points: number;
  readonly roots: Float64Array;
  /** Each point's share in a mean over the whole circle. */
  readonly shares: Float64Array;
}

/** Once ‖A^(K/4)‖ is below this, the terms that K samples fold together are below 2e-11. */
const DECAYED = 2e-3;
const FEWEST_SQUARINGS = 5;
const MOST_SQUARINGS = 12;

/** log₂ K for a K that resolves (I − ζA)⁻¹. Undefined if A is unstable or too nearly so. */
export function squaringsFor(A: Matrix): number | undefined {
  let power = A;
  for (let squarings = 2; squarings <= MOST_SQUARINGS; squarings++) {
    if (frobenius(power) <= DECAYED) return Math.max(squarings, FEWEST_SQUARINGS);
    power = multiply(power, power);
  }
  return undefined;
}

export function circleOf(squarings: number): Circle {
  const size = 2 ** squarings;
  const points = size / 2 + 1;
  const roots = new Float64Array(2 * points);
  for (let k = 0; k < points; k++) {
    roots[2 * k] = Math.cos((2 * Math.PI * k) / size);
    roots[2 * k + 1] = k === points - 1 ? 0 : Math.sin((2 * Math.PI * k) / size);
  }
  const shares = new Float64Array(points).fill(2 / size);
  shares[0] = shares[points - 1] = 1 / size;
  return { points, roots, shares };
}

/** Samples of (I − ζA)⁻¹y, a row for each node. */
type Sampler = (y: Float64Array) => Matrix;

/**
 * (I − ζA)⁻¹ = (I + ζA)(I − ζ²A²)⁻¹, so the samples for A follow from half as many for A², by real
 * products alone. At the root of that recursion A^K is negligible.
 */
export function samplerOf(A: Matrix, { points, roots }: Circle): Sampler {
  const powers = [A];
  while (2 ** powers.length < 2 * (points - 1)) powers.unshift(multiply(powers[0], powers[0]));
  return (y) =>
    withScratch(() => {
      let samples = zeros(y.length, 2);
      y.forEach((value, node) => (samples.data[2 * node] = value));
      powers.forEach((power, level) => {
        samples = doubled(samples, multiply(power, samples), 2 ** level, roots);
      });
      return copy(samples);
    });
}

/** From `size` points to twice as many: s ± ζ·As, the second mirrored into the upper half. */
function doubled(samples: Matrix, product: Matrix, size: number, roots: Float64Array): Matrix {
  const cols = 2 * (size + 1);
  const result = { rows: samples.rows, cols, data: allocate(samples.rows * cols) };
  const [s, p, out] = [samples.data, product.data, result.data];
  const stride = (roots.length - 2) / size;
  for (let node = 0; node < samples.rows; node++) {
    let from = node * samples.cols;
    let up = node * result.cols;
    let down = up + 2 * size;
    for (let k = 0; k <= size >> 1; k++, from += 2, up += 2, down -= 2) {
      const cos = roots[k * stride];
      const sin = roots[k * stride + 1];
      const re = cos * p[from] - sin * p[from + 1];
      const im = cos * p[from + 1] + sin * p[from];
      out[down] = s[from] - re;
      out[down + 1] = im - s[from + 1];
      out[up] = s[from] + re;
      out[up + 1] = s[from + 1] + im;
    }
  }
  return result;
}

/** The squared norm, over the rows, at each point, times that point's share. */
export function sharedPower({ rows, data }: Matrix, { points, shares }: Circle): Float64Array {
  const power = new Float64Array(points);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let k = 0; k < points; k++, at += 2) {
      power[k] += data[at] * data[at] + data[at + 1] * data[at + 1];
    }
  }
  return power.map((value, k) => value * shares[k]);
}

export function columnOf({ rows, cols, data }: Matrix, column: number): Float64Array {
  return new Float64Array(rows).map((_, row) => data[row * cols + column]);
}
