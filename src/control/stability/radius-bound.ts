import { zeros, type Matrix } from '../../linalg/matrix';
import { dot } from '../../linalg/vector';

/**
 * A quick upper bound on ρ(|A|), and so on ρ(A). The Collatz–Wielandt bound max (|A|x)ᵢ / xᵢ holds for
 * any positive x. Up to eight steps of the power method sharpen it, unless it is `goodEnough` sooner.
 * Each step keeps a sixteenth of the old x, so that x stays positive. Both figures are choices that
 * affect only how tight the bound is.
 */
export function radiusBound({ rows: n, data }: Matrix, goodEnough = 0): number {
  const sizes = zeros(n).data;
  for (let k = 0; k < data.length; k++) sizes[k] = Math.abs(data[k]);
  const x = new Float64Array(n).fill(1);
  const image = new Float64Array(n);
  let bound = Infinity;
  for (let step = 0; step < 8 && bound > goodEnough; step++) {
    bound = 0;
    for (let r = 0; r < n; r++) {
      image[r] = dot(sizes, r * n, x, 0, n);
      bound = Math.max(bound, image[r] / x[r]);
    }
    for (let r = 0; r < n; r++) x[r] = x[r] / 16 + image[r] / bound;
  }
  return bound;
}
