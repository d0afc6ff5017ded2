import { copy, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/eigenvectors';
import type { EdgeIndex } from '../system';

/**
 * λ₁(AAᵀ) against the weight added to one edge. AᵀA is M + aaᵀ, where a is the row that changes
 * and M comes from the others, so one decomposition of M serves every weight.
 */
export function largestGain(A: Matrix, { source, target }: EdgeIndex): (added: number) => number {
  const n = A.rows;
  const others = copy(A);
  others.data.fill(0, target * n, (target + 1) * n);
  const M = multiply(others, others, { transposeA: true });
  if (!M.data.every(Number.isFinite)) return () => Infinity;
  const { values, vectors } = symmetricEigen(M);
  const row = { rows: 1, cols: n, data: A.data.slice(target * n, (target + 1) * n) };
  const projected = multiply(row, vectors, { transposeB: true }).data;
  const top = values[0];
  return (added) => {
    const squares = projected.map((z, k) => (z + added * vectors.data[k * n + source]) ** 2);
    // The largest root of Σ z²/(λ − d) = 1 lies between max d and max d + Σ z².
    let [low, high] = [top, squares.reduce((sum, square) => sum + square, top)];
    for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
      const sum = squares.reduce((total, square, k) => total + square / (middle - values[k]), 0);
      if (sum > 1) low = middle;
      else high = middle;
    }
    return high;
  };
}
