import { copy, rowOf, type Matrix } from '../../linalg/matrix';
import { multiply, times } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/eigenvectors';
import type { EdgeIndex } from '../system';

/**
 * ‖A‖₂² = λ₁(AAᵀ), as a function of the weight added to one edge. AᵀA is M + aaᵀ, where a is the row that changes
 * and M comes from the others, so one decomposition of M serves every weight.
 */
export function squaredSpectralNorm(
  A: Matrix,
  { source, target }: EdgeIndex,
): (added: number) => number {
  const n = A.rows;
  const others = copy(A);
  others.data.fill(0, target * n, (target + 1) * n);
  const M = multiply(others, others, { transposeA: true });
  if (!M.data.every(Number.isFinite)) return () => Infinity;
  const { values, vectors } = symmetricEigen(M);
  const projected = times(vectors, rowOf(A, target));
  const top = values[0];
  return (added) => {
    const squares = projected.map((z, k) => (z + added * vectors.data[k * n + source]) ** 2);
    // With M = V diag(d) Vᵀ and z = Vᵀa, the eigenvalues solve the secular equation Σ z²/(λ − d) = 1.
    // Its largest root lies between max d and max d + Σ z², and is found by bisection.
    let [low, high] = [top, squares.reduce((sum, square) => sum + square, top)];
    for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
      const sum = squares.reduce((total, square, k) => total + square / (middle - values[k]), 0);
      if (sum > 1) low = middle;
      else high = middle;
    }
    return high;
  };
}
