import { copy, type Matrix } from './matrix';
import { dot } from './vector';

/** A sweep visits every pair of rows once. Convergence is quadratic, and LAPACK stops at 30. */
const MAX_SWEEPS = 40;

/**
 * The eigenvalues of GGᵀ in decreasing order, by the one-sided Jacobi method, which rotates G's
 * rows until they are orthogonal. However much the rows differ in length, each value is as accurate
 * as the rows scaled to length one allow (Demmel and Veselić, 1992).
 */
export function squaredSingularValues(G: Matrix): Float64Array {
  const { rows, cols, data } = copy(G);
  const product = (p: number, q: number): number => dot(data, p * cols, data, q * cols, cols);
  const squares = new Float64Array(rows).map((_, p) => product(p, p));
  // This is the usual rounding error of a dot product of unit vectors.
  const tolerance = Number.EPSILON * Math.sqrt(cols);
  for (let sweep = 0, rotated = true; rotated && sweep < MAX_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < rows; p++) {
      for (let q = p + 1; q < rows; q++) {
        const overlap = product(p, q);
        if (Math.abs(overlap) <= tolerance * Math.sqrt(squares[p]) * Math.sqrt(squares[q]))
          continue;
        const half = (squares[p] - squares[q]) / 2;
        const tangent = overlap / (half + (half < 0 ? -1 : 1) * Math.hypot(half, overlap));
        const cosine = 1 / Math.sqrt(1 + tangent * tangent);
        const sine = cosine * tangent;
        for (let x = p * cols, y = q * cols, end = x + cols; x < end; x++, y++) {
          const held = data[x];
          data[x] = cosine * held + sine * data[y];
          data[y] = cosine * data[y] - sine * held;
        }
        squares[p] = product(p, p);
        squares[q] = product(q, q);
        rotated = true;
      }
    }
  }
  return squares.sort().reverse();
}
