import { copy, zeros, type Matrix } from '../../linalg/matrix';
import { addScaled, dot, norm, rowOf } from './vectors';

/** M ≈ coordinates × basis. Taken in the order of `pivots`, the coordinates are lower triangular. */
export interface RowBasis {
  readonly basis: Matrix;
  readonly coordinates: Matrix;
  readonly pivots: number[];
  /** How much of a pivot row cancelled, at worst: rounding is amplified about so many times. */
  readonly cancellation: number;
}

/** Gram–Schmidt on the rows, the longest remainder first, for a matrix whose rank is known. */
export function rowBasis(matrix: Matrix, rank: number): RowBasis {
  const rest = copy(matrix);
  const [basis, coordinates] = [zeros(rank, matrix.cols), zeros(matrix.rows, rank)];
  const open = new Set(Array.from({ length: matrix.rows }, (_, row) => row));
  const pivots: number[] = [];
  let cancellation = 1;
  const remove = (row: number, k: number): void => {
    const along = dot(rowOf(rest, row), rowOf(basis, k));
    addScaled(rowOf(rest, row), -along, rowOf(basis, k));
    coordinates.data[row * rank + k] += along;
  };
  for (let k = 0; k < rank; k++) {
    const lengths = [...open].map((row) => ({ row, length: norm(rowOf(rest, row)) }));
    const pivot = lengths.reduce((a, b) => (b.length > a.length ? b : a)).row;
    // A second pass restores the orthogonality that cancellation has cost.
    for (let earlier = 0; earlier < k; earlier++) remove(pivot, earlier);
    const length = norm(rowOf(rest, pivot));
    if (length === 0) return { basis, coordinates, pivots, cancellation: Infinity };
    cancellation = Math.max(cancellation, norm(rowOf(matrix, pivot)) / length);
    addScaled(rowOf(basis, k), 1 / length, rowOf(rest, pivot));
    coordinates.data[pivot * rank + k] = length;
    pivots.push(pivot);
    open.delete(pivot);
    for (const row of open) remove(row, k);
  }
  return { basis, coordinates, pivots, cancellation };
}
