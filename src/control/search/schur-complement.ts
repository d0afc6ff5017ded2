import { cholesky } from '../../linalg/cholesky';
import type { Matrix } from '../../linalg/matrix';
import { dot } from '../../linalg/vector';

// These are the inner loops of the log-det formula, in the notation of logdet-formula.ts. They run
// once per edge on matrices of order about 8, so they work in arrays that are allocated once.

/**
 * The largest basis that is worth using. The paper's random networks need about 8 vectors. Sparse
 * ones need about as many as they have nodes, and then brute force is as quick.
 */
export const LARGEST_RANK = 32;

const schur = new Float64Array(LARGEST_RANK ** 2);
const factor = new Float64Array(LARGEST_RANK ** 2);

/** Re(aaᴴ), with a row of samples for each entry of its lower triangle. */
export function outerProducts({ rows, cols, data: a }: Matrix): Float64Array {
  const products = new Float64Array((rows * (rows + 1) * cols) / 4);
  for (let r = 0, out = 0; r < rows; r++) {
    for (let s = 0; s <= r; s++) {
      for (let x = r * cols, y = s * cols; x < (r + 1) * cols; x += 2, y += 2) {
        products[out++] = a[x] * a[y] + a[x + 1] * a[y + 1];
      }
    }
  }
  return products;
}

/** Writes the samples of c·a into `out`, where c is the loop gain of the given target. */
export function timesLoopGain(
  { rows, cols, data: a }: Matrix,
  c: Float64Array,
  target: number,
  out: Float64Array,
): void {
  for (let r = 0, at = 0; r < rows; r++) {
    for (let k = target * cols; k < (target + 1) * cols; k += 2, at += 2) {
      const re = a[at];
      const im = a[at + 1];
      out[at] = c[k] * re - c[k + 1] * im;
      out[at + 1] = c[k] * im + c[k + 1] * re;
    }
  }
}

/**
 * The Cholesky factor of S = D + (I + CG)(I + CG)ᵀ − CCᵀ, where G = VᵀU. Outside the span of U the
 * new Gramian is still I, and S is the Schur complement of that block, so det W′ = det S.
 * `C` and `Gt` hold C and Gᵀ with `width` columns; `D` gives an entry by its place in the triangle.
 */
export function schurFactor(
  order: number,
  width: number,
  C: Float64Array,
  Gt: Float64Array,
  D: (place: number) => number,
): Matrix | null {
  for (let r = 0, place = 0; r < order; r++) {
    for (let s = 0; s < order; s++) {
      factor[r * order + s] = Number(r === s) + dot(C, r * width, Gt, s * width, width);
    }
    for (let s = 0; s <= r; s++) {
      const square = dot(factor, r * order, factor, s * order, order);
      schur[r * order + s] = D(place++) + square - dot(C, r * width, C, s * width, width);
    }
  }
  return cholesky({ rows: order, cols: order, data: schur.subarray(0, order * order) });
}
