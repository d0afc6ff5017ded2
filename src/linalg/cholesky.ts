import { kernels, workspace } from './kernels';
import { zeros, type Matrix } from './matrix';
import { resultIn } from './scratch';
import { dot } from './vector';

/** The lower triangular L with LLᵀ = matrix, or null when a pivot is not positive. */
export function cholesky({ rows: n, data }: Matrix): Matrix | null {
  if (kernels) {
    const heap = workspace(kernels, data.length);
    heap.set(data);
    if (!kernels.cholesky(0, n)) return null;
    return { rows: n, cols: n, data: resultIn(heap, 0, data.length) };
  }
  const factor = zeros(n);
  const L = factor.data;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      L[i * n + j] = (data[i * n + j] - dot(L, i * n, L, j * n, j)) / L[j * n + j];
    }
    const pivot = data[i * n + i] - dot(L, i * n, L, i * n, i);
    if (!(pivot > 0 && pivot < Infinity)) return null;
    L[i * n + i] = Math.sqrt(pivot);
  }
  return factor;
}

/** L⁻ᵀ for a lower triangular L. With Cholesky's L, the matrix's inverse is L⁻ᵀ(L⁻ᵀ)ᵀ. */
export function inverseTransposed({ rows: n, data: L }: Matrix): Matrix {
  if (kernels) {
    const end = 2 * L.length;
    const heap = workspace(kernels, end).fill(0, L.length, end);
    heap.set(L);
    kernels.inverseTransposed(0, n, L.length * 8);
    return { rows: n, cols: n, data: resultIn(heap, L.length, end) };
  }
  const result = zeros(n);
  const Y = result.data;
  for (let j = 0; j < n; j++) {
    Y[j * n + j] = 1 / L[j * n + j];
    for (let i = j + 1; i < n; i++) {
      Y[j * n + i] = -dot(L, i * n + j, Y, j * n + j, i - j) / L[i * n + i];
    }
  }
  return result;
}
