import type { Matrix } from '../../linalg/matrix';
import { dot } from '../../linalg/vector';

// The inner loops of the log-det formula. They run once per edge, so they allocate nothing.

/** Sparse networks need about as many vectors as nodes, and then brute force is as quick. */
export const MOST_VECTORS = 32;

/** Re(aaᴴ): a row of samples for each entry of its lower triangle. */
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

/** Writes c·a, with c from row `node`, into the rows of `out` from `firstRow` on. */
export function modulate(
  { rows, cols, data: a }: Matrix,
  c: Float64Array,
  node: number,
  out: Float64Array,
  firstRow: number,
): void {
  const offset = firstRow * cols;
  for (let r = 0, at = 0; r < rows; r++) {
    for (let k = node * cols; k < (node + 1) * cols; k += 2, at += 2) {
      const re = a[at];
      const im = a[at + 1];
      out[offset + at] = c[k] * re - c[k + 1] * im;
      out[offset + at + 1] = c[k] * im + c[k + 1] * re;
    }
  }
}

/** Writes the lower triangle of D, and returns its trace. */
export function fillAdded(
  schur: Float64Array,
  order: number,
  products: Float64Array,
  power: Float64Array,
): number {
  let trace = 0;
  for (let r = 0, at = 0; r < order; r++) {
    for (let s = 0; s <= r; s++, at += power.length) {
      schur[r * order + s] = dot(products, at, power, 0, power.length);
    }
    trace += schur[r * order + r];
  }
  return trace;
}

const turned = new Float64Array(MOST_VECTORS ** 2);

/**
 * Outside the span of U the Gramian is still I. With G = UᵀV the Schur complement of that block is
 * D + (I + CGᵀ)(I + CGᵀ)ᵀ − CCᵀ.
 */
export function addCrossTerms(
  schur: Float64Array,
  order: number,
  C: Matrix,
  rowOfC: number,
  G: Matrix,
  rowOfG: number,
): void {
  const { cols, data: c } = C;
  const g = G.data;
  const first = rowOfC * cols;
  for (let r = 0; r < order; r++) {
    const row = first + r * cols;
    for (let s = 0; s < order; s++) {
      let sum = r === s ? 1 : 0;
      for (let k = 0, other = (rowOfG + s) * cols; k < cols; k++) sum += c[row + k] * g[other + k];
      turned[r * order + s] = sum;
    }
    for (let s = 0; s <= r; s++) {
      let sum = 0;
      for (let k = 0; k < order; k++) sum += turned[r * order + k] * turned[s * order + k];
      for (let k = 0, other = first + s * cols; k < cols; k++) sum -= c[row + k] * c[other + k];
      schur[r * order + s] += sum;
    }
  }
}

/** Cholesky, in place. */
export function factorise(
  S: Float64Array,
  order: number,
): { logdet: number; smallestPivot: number } {
  let logdet = 0;
  let smallestPivot = Infinity;
  for (let r = 0; r < order; r++) {
    for (let s = 0; s <= r; s++) {
      let sum = S[r * order + s];
      for (let k = 0; k < s; k++) sum -= S[r * order + k] * S[s * order + k];
      S[r * order + s] = s < r ? sum / S[s * order + s] : Math.sqrt(sum);
      if (s < r) continue;
      logdet += Math.log(sum);
      smallestPivot = Math.min(smallestPivot, sum);
    }
  }
  return { logdet, smallestPivot };
}
