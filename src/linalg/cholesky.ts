import { kernels } from './kernels';
import type { Matrix } from './matrix';
import { runKernel } from './scratch';
import { dot } from './vector';

/** The Cholesky factor: the lower triangular L with LLᵀ = matrix. Null if a pivot is not positive. */
export function cholesky({ rows: n, data }: Matrix): Matrix | null {
  const L = kernels
    ? runKernel(data, [], (simd, result) => simd.cholesky(result.byteOffset, n))
    : factorByLoops(data, n);
  for (let k = 0; k < L.length; k += n + 1) if (!(L[k] > 0 && L[k] < Infinity)) return null;
  return { rows: n, cols: n, data: L };
}

/** L⁻ᵀ for a lower triangular L. If L is a Cholesky factor, the matrix's inverse is L⁻ᵀ(L⁻ᵀ)ᵀ. */
export function inverseTransposed({ rows: n, data: L }: Matrix): Matrix {
  if (!kernels) return { rows: n, cols: n, data: invertByLoops(L, n) };
  const data = runKernel(n * n, [L], (simd, result, [lower]) =>
    simd.inverseTransposed(lower.byteOffset, n, result.byteOffset),
  );
  return { rows: n, cols: n, data };
}

function factorByLoops(matrix: Float64Array, n: number): Float64Array {
  const L = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = matrix[i * n + j] - dot(L, i * n, L, j * n, j);
      L[i * n + j] = j < i ? rest / L[j * n + j] : Math.sqrt(rest);
    }
  }
  return L;
}

/** Forward substitution on each column of the identity. */
function invertByLoops(L: Float64Array, n: number): Float64Array {
  const Y = new Float64Array(n * n);
  for (let j = 0; j < n; j++) {
    Y[j * n + j] = 1 / L[j * n + j];
    for (let i = j + 1; i < n; i++) {
      Y[j * n + i] = -dot(L, i * n + j, Y, j * n + j, i - j) / L[i * n + i];
    }
  }
  return Y;
}
