import { cholesky, inverseTransposed } from '../../linalg/cholesky';
import { transpose } from '../../linalg/entrywise';
import { copy, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';

/** A network in the coordinates L⁻¹x, where LLᵀ = W + εI. */
export interface Whitened {
  readonly A: Matrix;
  /** L⁻¹: column j is where a signal enters node j. */
  readonly injections: Matrix;
  /** L⁻¹AW. */
  readonly echoes: Matrix;
  /** The error that rounding in W leaves in a log-det. */
  readonly rounding: number;
}

const MOST_ROUNDING = 1e-4;

/** Undefined where W is too ill conditioned for its Cholesky factor to be trusted. */
export function whiten(A: Matrix, W: Matrix, epsilon: number): Whitened | undefined {
  const n = A.rows;
  const shifted = copy(W);
  for (let k = 0; k < n; k++) shifted.data[k * n + k] += epsilon;
  const L = cholesky(shifted);
  if (!L) return undefined;
  const injections = transpose(inverseTransposed(L));
  // Σ W_kk (W⁻¹)_kk is the condition number, within a factor n, once the diagonal is scaled to 1.
  const condition = injections.data.reduce(
    (sum, entry, at) => sum + entry * entry * shifted.data[(at % n) * (n + 1)],
    0,
  );
  const rounding = 16 * Number.EPSILON * condition;
  if (!(rounding < MOST_ROUNDING)) return undefined;
  const leftA = multiply(injections, A);
  return { A: multiply(leftA, L), injections, echoes: multiply(leftA, W), rounding };
}
