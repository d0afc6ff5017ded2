import type { Matrix } from '../../../api/model';
import { withoutDiagonal } from '../hooks/use-color-scale';

export function diagonalOf({ rows, data }: Matrix): number[] {
  return Array.from({ length: rows }, (_, k) => data[k * (rows + 1)]);
}

/** The weight of the self-loop that every node has, or 0 if they differ. */
export function commonSelfLoop(A: Matrix): number {
  const [first, ...others] = diagonalOf(A);
  return others.length > 0 && others.every((weight) => weight === first) ? first : 0;
}

/** The edges to outline. A self-loop common to all nodes is stated once, and is not among them. */
export function outlinedEdges(A: Matrix): Matrix {
  return commonSelfLoop(A) === 0 ? A : withoutDiagonal(A);
}
