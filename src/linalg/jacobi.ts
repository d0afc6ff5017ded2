import { copy, type Matrix } from './matrix';
import { rotateRows } from './symmetric-eigen';
import { dot } from './vector';

const MAX_SWEEPS = 40;

/**
 * The eigenvalues of GGᵀ, falling, by rotating G's rows until they are orthogonal. However much the
 * rows differ in length, each value is as accurate as the rows scaled to length one allow.
 */
export function squaredSingularValues(G: Matrix): Float64Array {
  const work = copy(G);
  const { rows, cols, data } = work;
  const product = (p: number, q: number): number => dot(data, p * cols, data, q * cols, cols);
  const squares = new Float64Array(rows).map((_, p) => product(p, p));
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
        rotateRows(work, p, q, cosine, cosine * tangent);
        squares[p] = product(p, p);
        squares[q] = product(q, q);
        rotated = true;
      }
    }
  }
  return squares.sort().reverse();
}
