import { blockAt } from '../../linalg/arithmetic/operand';
import { cholesky, inverseTransposed } from '../../linalg/cholesky';
import { add, transpose } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { outputMatrix, type System } from '../system';

/** A network in the coordinates L⁻¹x, where LLᵀ = W + εI. Its Gramian there is the identity. */
export interface WhitenedNetwork {
  /** L⁻¹AL. */
  readonly A: Matrix;
  /** L⁻¹, whose column j is node j in these coordinates. */
  readonly inverseL: Matrix;
  /** L⁻¹AW. */
  readonly AW: Matrix;
  /** L⁻¹C, which takes a state to the whitened outputs. The fields above are then not whitened. */
  readonly toOutputs?: Matrix;
  /** The error that rounding in W leaves in a log-det. */
  readonly roundingError: number;
}

/** A choice: with a larger error in every value, the formula would rule out too few edges. */
const LARGEST_ROUNDING_ERROR = 1e-4;

/** Undefined where W is too ill conditioned for its Cholesky factor to be trusted. */
export function whiten(
  network: Pick<System, 'A' | 'outputs'>,
  W: Matrix,
  epsilon: number,
): WhitenedNetwork | undefined {
  const { A, outputs } = network;
  const block = outputs ? blockAt(W, outputs) : W;
  const n = block.rows;
  const shifted = add(block, identity(n), epsilon);
  const L = cholesky(shifted);
  if (!L) return undefined;
  const inverseL = transpose(inverseTransposed(L));
  // Σ W_kk (W⁻¹)_kk is the condition number, within a factor n, once the diagonal is scaled to 1.
  const condition = inverseL.data.reduce(
    (sum, entry, at) => sum + entry * entry * shifted.data[(at % n) * (n + 1)],
    0,
  );
  // An error δW moves the log-det by tr(W⁻¹δW). This allows 16 roundings in each entry of W.
  const roundingError = 16 * Number.EPSILON * condition;
  if (!(roundingError < LARGEST_ROUNDING_ERROR)) return undefined;
  if (outputs) {
    const toOutputs = multiply(inverseL, outputMatrix(network));
    return { A, inverseL: identity(A.rows), AW: multiply(A, W), toOutputs, roundingError };
  }
  const leftA = multiply(inverseL, A);
  return { A: multiply(leftA, L), inverseL, AW: multiply(leftA, W), roundingError };
}
