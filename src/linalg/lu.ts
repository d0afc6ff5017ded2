import { copy, identity, rowOf, type Matrix } from './matrix';
import { addScaled } from './vector';

function swapRows(matrix: Matrix, first: number, second: number): void {
  const held = rowOf(matrix, first).slice();
  rowOf(matrix, first).set(rowOf(matrix, second));
  rowOf(matrix, second).set(held);
}

/**
 * Solves matrix·X = right by Gaussian elimination with partial pivoting. Null if a pivot is zero.
 * A diagonally dominant matrix needs no `pivoting`, and without it the zeros of the inverse come out exact.
 */
export function solve(matrix: Matrix, right: Matrix, { pivoting = true } = {}): Matrix | null {
  const { rows: n, cols: m } = right;
  const upper = copy(matrix);
  const solution = copy(right);
  const U = upper.data;
  const X = solution.data;
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let r = k + 1; pivoting && r < n; r++) {
      if (Math.abs(U[r * n + k]) > Math.abs(U[best * n + k])) best = r;
    }
    if (!(Math.abs(U[best * n + k]) > 0)) return null;
    if (best !== k) {
      swapRows(upper, k, best);
      swapRows(solution, k, best);
    }
    for (let r = k + 1; r < n; r++) {
      const factor = -U[r * n + k] / U[k * n + k];
      addScaled(U, r * n + k + 1, factor, U, k * n + k + 1, n - k - 1);
      addScaled(X, r * m, factor, X, k * m, m);
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let r = k + 1; r < n; r++) addScaled(X, k * m, -U[k * n + r], X, r * m, m);
    for (let c = 0; c < m; c++) X[k * m + c] /= U[k * n + k];
  }
  return solution;
}

export function inverse(matrix: Matrix): Matrix | null {
  return solve(matrix, identity(matrix.rows));
}
