import { zeros, type Matrix } from './matrix';
import { largestEntry, norm } from './vector';

/** a + factor·b. */
export function add(a: Matrix, b: Matrix, factor = 1): Matrix {
  const result = zeros(a.rows, a.cols);
  for (let k = 0; k < a.data.length; k++) result.data[k] = a.data[k] + factor * b.data[k];
  return result;
}

export function scale({ rows, cols, data }: Matrix, factor: number): Matrix {
  const result = zeros(rows, cols);
  for (let k = 0; k < data.length; k++) result.data[k] = factor * data[k];
  return result;
}

export function transpose({ rows, cols, data }: Matrix): Matrix {
  const result = zeros(cols, rows);
  // Taking eight columns at a time uses the whole of each cache line that is read.
  for (let band = 0; band < cols; band += 8) {
    const end = Math.min(band + 8, cols);
    for (let r = 0; r < rows; r++) {
      for (let c = band; c < end; c++) result.data[c * rows + r] = data[r * cols + c];
    }
  }
  return result;
}

export function trace({ rows, data }: Matrix): number {
  let sum = 0;
  for (let k = 0; k < rows; k++) sum += data[k * rows + k];
  return sum;
}

/** The largest absolute value of an entry, or NaN if any entry is NaN. */
export function maxAbs({ data }: Matrix): number {
  return largestEntry(data);
}

/** The Frobenius norm, √(Σ aᵢⱼ²). */
export function frobenius({ data }: Matrix): number {
  return norm(data);
}
