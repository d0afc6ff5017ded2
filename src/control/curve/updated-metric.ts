// The metrics of W + VᵀKV. The factorizations of W are made once, and each K then costs little.
import { cholesky, inverseTransposed } from '../../linalg/cholesky';
import { add, frobenius, trace } from '../../linalg/entrywise';
import { rowBasis } from '../../linalg/gram-schmidt';
import { identity, rowOf, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import { dot } from '../../linalg/vector';
import type { ScalarFunctions } from '../metrics/definition';
import { Scalar } from '../metrics/matrix-functions/matrix-functions';
import { rowsOf, stacked, type Estimated } from './feedback';

/** W = LLᵀ and VL⁻ᵀ = RQ, where the rows of Q are orthonormal. Then W′ = L(I + QᵀRᵀKRQ)Lᵀ. */
interface Whitening {
  readonly logDet: number;
  readonly traceOfInverse: number;
  /** ‖W⁻¹‖, in the Frobenius norm. */
  readonly sizeOfInverse: number;
  readonly inverse: Matrix;
  /** L⁻ᵀ. */
  readonly inverseFactor: Matrix;
  readonly R: Matrix;
  /** QL⁻¹. */
  readonly Y: Matrix;
  /** YYᵀ. */
  readonly inverseOnBasis: Matrix;
}

const UNKNOWN = new Scalar(NaN, { bound: Infinity, floor: Infinity });

const estimate = (value: number, error: number): Scalar =>
  new Scalar(value, { bound: Infinity, floor: error });

/** tr(XY) for symmetric matrices. */
const traceOfProduct = (X: Matrix, Y: Matrix): number => dot(X.data, 0, Y.data, 0, X.data.length);

/** W + VᵀKV. */
export function updated(W: Matrix, V: Matrix, K: Matrix): Matrix {
  return multiply(V, multiply(K, V), { transposeA: true, symmetric: true, plus: W });
}

/** The outputs' block of W + εI, and their columns of V. */
export function blockOnOutputs(
  gramian: Matrix,
  basis: Matrix,
  outputs: readonly number[] | undefined,
  epsilon: number,
): { W: Matrix; V: Matrix } {
  const nodes = outputs ?? [...Array(gramian.rows).keys()];
  const onOutputs = (rows: Float64Array[]): Matrix =>
    stacked(
      outputs ? rows.map((row) => Float64Array.from(nodes, (node) => row[node])) : rows,
      nodes.length,
    );
  const block = onOutputs(nodes.map((node) => rowOf(gramian, node)));
  return { W: add(block, identity(nodes.length), epsilon), V: onOutputs(rowsOf(basis)) };
}

/** For each K, the functions of the outputs' block of W′ + εI in which the metrics are written. */
export function updatedFunctions(
  gramian: Matrix,
  basis: Matrix,
  outputs: readonly number[] | undefined,
  epsilon = 0,
): (core: Estimated) => ScalarFunctions {
  const { W, V } = blockOnOutputs(gramian, basis, outputs, epsilon);
  const order = W.rows;
  const overlaps = multiply(V, V, { transposeB: true, symmetric: true });
  let whitening: Whitening | null | undefined;

  return ({ matrix: K, error: errorOfCore }) => {
    // Factorizing adds about a rounding of the largest entry for each row.
    const error = errorOfCore + Number.EPSILON * order * frobenius(K);
    const inverted = (): { logDet: Scalar; trace: Scalar } | undefined => {
      if (whitening === undefined) whitening = whiten(W, V);
      return whitening ? invertUpdated(whitening, K, error) : undefined;
    };
    return {
      order,
      trace: () => estimate(trace(W) + traceOfProduct(K, overlaps), error * Math.sqrt(order)),
      logDeterminant: () => inverted()?.logDet ?? UNKNOWN,
      traceOfInverse: () => inverted()?.trace ?? UNKNOWN,
      // By Weyl's inequality, no eigenvalue moves by more than the error's norm.
      eigenvalue: (index) => estimate(symmetricEigenvalues(updated(W, V, K))[index], error),
    };
  };
}

export function whiten(W: Matrix, V: Matrix): Whitening | null {
  const L = cholesky(W);
  if (!L) return null;
  const inverseFactor = inverseTransposed(L);
  const { basis: Q, coordinates: R } = rowBasis(
    multiply(V, inverseFactor),
    Math.min(V.rows, V.cols),
  );
  const Y = multiply(Q, inverseFactor, { transposeB: true });
  const inverse = multiply(inverseFactor, inverseFactor, { transposeB: true, symmetric: true });
  return {
    logDet: logDetOf(L),
    traceOfInverse: frobenius(inverseFactor) ** 2,
    sizeOfInverse: frobenius(inverse),
    inverse,
    inverseFactor,
    R,
    Y,
    inverseOnBasis: multiply(Y, Y, { transposeB: true, symmetric: true }),
  };
}

/** The log-det and the inverse of the small matrix S = I + RᵀKR. */
export function invertCore(
  { R }: Whitening,
  K: Matrix,
): { logDet: number; inverse: Matrix } | undefined {
  const L = cholesky(updated(identity(R.cols), R, K));
  if (!L) return undefined;
  const factor = inverseTransposed(L);
  return {
    logDet: logDetOf(L),
    inverse: multiply(factor, factor, { transposeB: true, symmetric: true }),
  };
}

/** The matrix determinant lemma and Woodbury's identity. */
function invertUpdated(
  before: Whitening,
  K: Matrix,
  error: number,
): { logDet: Scalar; trace: Scalar } | undefined {
  const { inverseOnBasis } = before;
  const core = invertCore(before, K);
  if (!core) return undefined;
  const onBasis = traceOfProduct(core.inverse, inverseOnBasis);
  const after = before.traceOfInverse - trace(inverseOnBasis) + onBasis;
  // d(log det W) = tr(W⁻¹dW) and d(tr W⁻¹) = −tr(W⁻²dW). This bounds the norm of both inverses.
  const largest = before.sizeOfInverse + onBasis;
  // These first-order errors hold only while the error is small beside the least eigenvalue.
  if (!(error * largest < 0.1)) return undefined;
  return {
    logDet: estimate(before.logDet + core.logDet, error * largest),
    trace: estimate(after, error * largest ** 2),
  };
}

function logDetOf({ rows, data }: Matrix): number {
  let sum = 0;
  for (let k = 0; k < rows; k++) sum += 2 * Math.log(data[k * rows + k]);
  return sum;
}
