// The SIMD forms of ../cholesky.ts, in AssemblyScript. Addresses are in bytes.
import { dot } from './vector';

/** Replaces the matrix by its lower triangular factor. A negative pivot leaves NaN. */
export function cholesky(matrix: usize, size: i32): void {
  const line = <usize>size * 8;
  // Working by columns is faster, since the entries of a column do not depend on each other.
  for (let j = 0, pivotRow = matrix; j < size; j++, pivotRow += line) {
    const column = <usize>j * 8;
    const pivot = load<f64>(pivotRow + column) - dot(pivotRow, pivotRow, j);
    const root = sqrt(pivot);
    store<f64>(pivotRow + column, root);
    memory.fill(pivotRow + column + 8, 0, line - column - 8);
    for (let i = j + 1, row = pivotRow + line; i < size; i++, row += line) {
      store<f64>(row + column, (load<f64>(row + column) - dot(row, pivotRow, j)) / root);
    }
  }
}

/** Writes L⁻ᵀ to the upper triangle of `result`. */
export function inverseTransposed(lower: usize, size: i32, result: usize): void {
  const line = <usize>size * 8;
  for (let i = 0; i < size; i++, lower += line) {
    const column = <usize>i * 8;
    const pivot = load<f64>(lower + column);
    let row = result;
    for (let j = 0; j < i; j++, row += line) {
      const from = <usize>j * 8;
      store<f64>(row + column, -dot(lower + from, row + from, i - j) / pivot);
    }
    store<f64>(row + column, 1 / pivot);
  }
}
