import { emptyBasis, extendBasis } from './gram-schmidt';
import { kernels, workspace, type Kernels } from './kernels';
import { rowOf, zeros, type Matrix } from './matrix';

/**
 * The square lower triangular L with LLᵀ = ZZᵀ, that is Rᵀ of Zᵀ = QR, without forming ZZᵀ.
 * Modified Gram–Schmidt gives as accurate an R as reflections do, and unlike them it leaves an
 * exact zero between rows that share no column.
 */
export function triangularFactor(Z: Matrix): Matrix {
  return kernels ? byKernel(kernels, Z) : byLoops(Z);
}

function byKernel(simd: Kernels, { rows, cols, data }: Matrix): Matrix {
  // Memory: the rows, each padded with zeros to a multiple of four, and then the factor.
  const line = (cols + 3) & ~3;
  const factorAt = rows * line;
  const end = factorAt + rows * rows;
  const heap = workspace(simd, end).fill(0, 0, end);
  for (let r = 0; r < rows; r++) heap.set(data.subarray(r * cols, (r + 1) * cols), r * line);
  simd.gramSchmidt(0, rows, line * 8, factorAt * 8);
  return { rows, cols: rows, data: heap.slice(factorAt, end) };
}

function byLoops(Z: Matrix): Matrix {
  const factor = zeros(Z.rows);
  const basis = emptyBasis();
  for (let r = 0; r < Z.rows; r++)
    factor.data.set(extendBasis(basis, rowOf(Z, r).slice()), r * Z.rows);
  return factor;
}
