import { emptyBasis, extendBasis } from './gram-schmidt';
import { kernels } from './kernels';
import { rowOf, zeros, type Matrix } from './matrix';
import { runKernel } from './scratch';

/**
 * The square lower triangular L with LLᵀ = ZZᵀ, found without forming ZZᵀ: it is Rᵀ in Zᵀ = QR.
 * Modified Gram–Schmidt gives as accurate an R as Householder reflections do (Björck and Paige,
 * 1992), and unlike them it leaves an exact zero between rows that share no column.
 */
export function triangularFactor(Z: Matrix): Matrix {
  const { rows: n, cols } = Z;
  if (!kernels) {
    const [L, basis] = [zeros(n), emptyBasis()];
    for (let r = 0; r < n; r++) L.data.set(extendBasis(basis, rowOf(Z, r).slice()), r * n);
    return L;
  }
  const data = runKernel(n * n, [Z.data.length], (simd, L, [work]) => {
    work.set(Z.data);
    simd.triangularFactor(work.byteOffset, n, cols, L.byteOffset);
  });
  return { rows: n, cols: n, data };
}
