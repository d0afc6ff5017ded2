// The gradient P = ∂f/∂W at W + VᵀKV, where it is a power of W⁻¹. It then changes by a matrix of low
// rank, and so the adjoint Lyapunov equation Q = AᵀQA + P need be solved anew only for that change.
import { add, frobenius, transpose } from '../../linalg/entrywise';
import { rowBasis } from '../../linalg/gram-schmidt';
import { identity, rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { multiplySparse, type SparseMatrix } from '../../linalg/sparse';
import type { Metric } from '../metrics/objective';
import { absoluteSum, errorGain, rowsOf, stacked, type Estimated } from './feedback';
import { blockOnOutputs, invertCore, whiten } from './updated-metric';

/** The metrics whose gradient is W⁻¹ to this power. */
export const POWER_OF_INVERSE: Partial<Record<Metric, 0 | 1 | 2>> = {
  trace: 0,
  logdet: 1,
  'trace-inverse': 2,
};

/** The symmetric matrix XᵀY, where X and Y have few rows. */
interface LowRank {
  readonly X: Matrix;
  readonly Y: Matrix;
}

interface GradientChange extends LowRank {
  /** The error of P′ lies between ±this times P′, so that of Q′ lies between ±this times Q′. */
  readonly relativeError: number;
}

export interface GradientUpdate {
  /** F, with P = FFᵀ at the present weight. Its rows are zero off the outputs. */
  readonly factor: Matrix;
  /** P′ − P. It is absent if P is constant, and gives undefined if W′ cannot be inverted. */
  changeAt?(core: Estimated): GradientChange | undefined;
}

/** Undefined if the gradient needs an inverse that W lacks in double precision. */
export function gradientUpdate(
  gramian: Matrix,
  basis: Matrix,
  outputs: readonly number[] | undefined,
  epsilon: number,
  power: 0 | 1 | 2,
): GradientUpdate | undefined {
  const padded = (M: Matrix): Matrix => {
    if (!outputs) return M;
    const wide = zeros(M.rows, gramian.rows);
    rowsOf(M).forEach((row, r) => outputs.forEach((node, k) => (rowOf(wide, r)[node] = row[k])));
    return wide;
  };
  if (power === 0) return { factor: transpose(padded(identity(outputs?.length ?? gramian.rows))) };
  const { W, V } = blockOnOutputs(gramian, basis, outputs, epsilon);
  const before = whiten(W, V);
  if (!before) return undefined;
  const { inverse, inverseFactor, inverseOnBasis, Y } = before;
  const [YP, sizeOfInverse] = [multiply(Y, inverse), spectralNormBound(inverse)];
  const both = (top: Matrix, bottom: Matrix): Matrix =>
    padded(stacked([...rowsOf(top), ...rowsOf(bottom)], W.rows));

  const changeAt = ({ matrix: K, error }: Estimated): GradientChange | undefined => {
    const core = invertCore(before, K);
    if (!core) return undefined;
    // By Woodbury's identity, W⁻¹ changes by Δ = YᵀMY. Then W⁻² changes by ΔW⁻¹ + W⁻¹Δ + Δ².
    const M = add(core.inverse, identity(Y.rows), -1);
    const [MY, MYYt] = [multiply(M, Y), multiply(M, inverseOnBasis)];
    const largest = sizeOfInverse + frobenius(MYYt);
    const errorOfW = error + Number.EPSILON * W.rows * frobenius(K);
    // d(W⁻¹) = −W⁻¹ dW W⁻¹, and d(W⁻²) = −W⁻¹(W⁻¹dW + dW W⁻¹)W⁻¹.
    const relativeError = power * largest * errorOfW;
    if (power === 1) return { X: padded(MY), Y: padded(Y), relativeError };
    const lower = multiply(MYYt, MY, { plus: multiply(M, YP) });
    return { X: both(MY, lower), Y: both(YP, Y), relativeError };
  };
  return { factor: transpose(padded(power === 1 ? transpose(inverseFactor) : inverse)), changeAt };
}

/** The largest sum of a row's sizes, which is at least the spectral norm of a symmetric matrix. */
export function spectralNormBound(symmetric: Matrix): number {
  return Math.max(...rowsOf(symmetric).map(absoluteSum));
}

/** A term is dropped below this share of the first. It is a choice, and its effect is counted. */
const DROPPED_SHARE = 1e-12;
/** A compression costs about as much as this many terms. */
const STEPS_PER_COMPRESSION = 4;
/** A choice that limits the time taken. A slower sum is left to the checked engine. */
const MOST_STEPS = 1024;

/**
 * Q + Σ (Aᵀ)ᵏ ΔP Aᵏ, from Aᵀ, with its error in the spectral norm. The terms lose rank as they decay,
 * so they are compressed on the way.
 */
export function withGradientChange(
  Q: Estimated,
  transposedA: SparseMatrix,
  change: GradientChange,
): Estimated | undefined {
  const n = Q.matrix.rows;
  const step = (M: Matrix): Matrix => transpose(multiplySparse(transposedA, transpose(M)));
  const negligible = DROPPED_SHARE * frobenius(change.X) * frobenius(change.Y);
  const terms: LowRank[] = [];
  let [term, dropped]: [LowRank, number] = [change, 0];
  while (term.X.rows > 0) {
    if (terms.length === MOST_STEPS) return undefined;
    if (terms.length % STEPS_PER_COMPRESSION === 0) {
      dropped += negligible * Math.sqrt(term.X.rows);
      term = compressed(term, negligible);
      if (term.X.rows === 0) break;
    }
    terms.push(term);
    term = { X: step(term.X), Y: step(term.Y) };
  }
  const [X, Y] = (['X', 'Y'] as const).map((side) =>
    stacked(
      terms.flatMap((each) => rowsOf(each[side])),
      n,
    ),
  );
  const options = { transposeA: true, symmetric: true, plus: Q.matrix };
  const matrix = terms.length === 0 ? Q.matrix : multiply(X, Y, options);
  // The horizon cuts off the same share of the new terms as of Q.
  const growth = Math.max(1, frobenius(matrix) / frobenius(Q.matrix));
  const fromP = change.relativeError * spectralNormBound(matrix);
  return { matrix, error: growth * Q.error + fromP + errorGain(transposedA) * dropped };
}

/** The same product with fewer rows, of which those of Y are orthonormal. */
function compressed({ X, Y }: LowRank, negligible: number): LowRank {
  const tolerance = negligible / (frobenius(X) * frobenius(Y));
  if (!(tolerance < 1)) return { X: zeros(0, X.cols), Y: zeros(0, X.cols) };
  const { basis, coordinates } = rowBasis(X, Math.min(X.rows, X.cols), tolerance);
  // The product is symmetric, so its factors may change places.
  return { X: multiply(coordinates, Y, { transposeA: true }), Y: basis };
}
