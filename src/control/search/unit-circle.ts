import { frobenius } from '../../linalg/entrywise';
import { copy, zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { allocate, withScratch } from '../../linalg/scratch';

/**
 * The K-th roots of unity ζ, for K a power of two. Every signal is real, so only the K/2 + 1 points
 * of the upper half are kept. A row of samples runs from ζ = 1 to ζ = −1, as (re, im) pairs.
 */
export interface Circle {
  readonly points: number;
  readonly roots: Float64Array;
  /** The trapezoidal rule's weights for a mean over the whole circle. */
  readonly weights: Float64Array;
}

/** K samples alias the terms from Aᴷ on. If ‖A^(K/4)‖ is below this, then ‖Aᴷ‖ is below 2e-11. */
const DECAYED = 2e-3;

/**
 * Both limits are choices. Fewer samples would leave too many Nyquist tests undecided, and more
 * would cost about as much as brute force. The upper one is met at a spectral radius near 0.994.
 */
const FEWEST_SAMPLES = 32;
const MOST_SAMPLES = 4096;

/** A K that resolves (I − ζA)⁻¹. Undefined if A is unstable or too nearly so. */
export function sampleCountFor(A: Matrix): number | undefined {
  let power = A;
  for (let count = 4; count <= MOST_SAMPLES; count *= 2) {
    if (frobenius(power) <= DECAYED) return Math.max(count, FEWEST_SAMPLES);
    power = multiply(power, power);
  }
  return undefined;
}

export function circleOf(sampleCount: number): Circle {
  const points = sampleCount / 2 + 1;
  const roots = new Float64Array(2 * points);
  for (let k = 0; k < points; k++) {
    roots[2 * k] = Math.cos((2 * Math.PI * k) / sampleCount);
    roots[2 * k + 1] = k === points - 1 ? 0 : Math.sin((2 * Math.PI * k) / sampleCount);
  }
  const weights = new Float64Array(points).fill(2 / sampleCount);
  weights[0] = weights[points - 1] = 1 / sampleCount;
  return { points, roots, weights };
}

/**
 * Returns a function that samples (I − ζA)⁻¹y, with a row for each node, where y is a column of Y.
 * Since (I − ζA)⁻¹ = (I + ζA)(I − ζ²A²)⁻¹, the samples for A follow from half as many for A², as in
 * a radix-2 FFT. The recursion ends at Aᴷ, which is negligible.
 */
export function resolventSampler(
  A: Matrix,
  { points, roots }: Circle,
): (Y: Matrix, column: number) => Matrix {
  const powers = [A];
  while (2 ** powers.length < 2 * (points - 1)) powers.unshift(multiply(powers[0], powers[0]));
  return (Y, column) =>
    withScratch(() => {
      let samples = zeros(Y.rows, 2);
      for (let node = 0; node < Y.rows; node++) {
        samples.data[2 * node] = Y.data[node * Y.cols + column];
      }
      powers.forEach((power, level) => {
        samples = butterfly(samples, multiply(power, samples), 2 ** level, roots);
      });
      return copy(samples);
    });
}

/** Takes `size` samples s to twice as many, s ± ζ·As. The second is mirrored into the upper half. */
function butterfly(samples: Matrix, product: Matrix, size: number, roots: Float64Array): Matrix {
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

/** The squared norm of a sampled vector at each point of the circle. */
export function squaredNorms({ rows, cols, data }: Matrix): Float64Array {
  const norms = new Float64Array(cols / 2);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let k = 0; k < norms.length; k++, at += 2) {
      norms[k] += data[at] * data[at] + data[at + 1] * data[at + 1];
    }
  }
  return norms;
}
