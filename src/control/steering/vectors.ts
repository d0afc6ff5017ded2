import { frobenius, maxAbs } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { addScaled as addScaledAt, dot as dotAt } from '../../linalg/vector';

export function rowOf({ cols, data }: Matrix, row: number): Float64Array {
  return data.subarray(row * cols, (row + 1) * cols);
}

export function dot(a: Float64Array, b: Float64Array): number {
  return dotAt(a, 0, b, 0, a.length);
}

export function largestEntry(vector: Float64Array): number {
  return maxAbs({ rows: 1, cols: vector.length, data: vector });
}

export function norm(vector: Float64Array): number {
  return frobenius({ rows: 1, cols: vector.length, data: vector });
}

/** into += factor × vector */
export function addScaled(into: Float64Array, factor: number, vector: Float64Array): void {
  addScaledAt(into, 0, factor, vector, 0, into.length);
}

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((entry, k) => entry - b[k]);
}

export function times(matrix: Matrix, vector: Float64Array): Float64Array {
  return Float64Array.from({ length: matrix.rows }, (_, row) => dot(rowOf(matrix, row), vector));
}

export function transposedTimes(matrix: Matrix, vector: Float64Array): Float64Array {
  const result = new Float64Array(matrix.cols);
  vector.forEach((entry, row) => addScaled(result, entry, rowOf(matrix, row)));
  return result;
}
