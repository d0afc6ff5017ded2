import { emptyBasis, extendBasis } from './gram-schmidt';
import { rowOf, zeros, type Matrix } from './matrix';
import { runKernel } from './scratch';

/**
 * The square lower triangular L with LLᵀ = ZZᵀ, found without forming ZZᵀ: it is Rᵀ in Zᵀ = QR.
 * Modified Gram–Schmidt gives as accurate an R as Householder reflections do (Björck and Paige,
 * 1992), and unlike them it leaves an exact zero between rows that share no column.
 */
export function triangularFactor(Z: Matrix): Matrix {
  const { rows: n, cols } = Z;
  const data = runKernel(n * n, [Z.data.length], (simd, L, [work]) => {
    work.set(Z.data);
    simd.triangularFactor(work.byteOffset, n, cols, L.byteOffset);
  });
  if (data) return { rows: n, cols: n, data };
  const L = zeros(n);
  const basis = emptyBasis();
  for (let r = 0; r < n; r++) L.data.set(extendBasis(basis, rowOf(Z, r).slice()), r * n);
  return L;
}
