import { scalar } from '../../../linalg/arithmetic/arithmetic';
import { diagonalOf, type Operand } from '../../../linalg/arithmetic/operand';
import { gaussJordan, type Pivot, type Elimination } from '../../../linalg/arithmetic/gauss-jordan';
import { cholesky, inverseTransposed } from '../../../linalg/cholesky';
import { scale } from '../../../linalg/entrywise';
import { identity, zeros, type Matrix } from '../../../linalg/matrix';
import { triangularFactor } from '../../../linalg/qr';
import { dot } from '../../../linalg/vector';
import { memoized, NumericalFailure } from '../../numerical-failure';
import {
  LOG_NEAR_UNDERFLOW,
  roundings,
  type Errors,
  type Solution,
} from '../../precision/solution';

interface Inverse {
  /** W⁻¹, in the form of W. */
  matrix(): Operand;
  /** The diagonal of W⁻¹, as a column. */
  readonly diagonal: Operand;
  readonly logDet: number;
  /** The error of adding up logarithms in doubles, apart from any error in W. */
  readonly logDetError: number;
  /** The Cholesky factor L of W = LLᵀ, in double precision only. */
  readonly lower?: Matrix;
}

/** The errors are relative, and they hold for each eigenvalue of W as well. */
export type InverseWithErrors = Inverse & Errors;

/** In 2,700 hard systems, the errors of W⁻¹ were up to 5.2 times their floor. */
const FLOORS_IN_BOUND = 8;
/** A choice: with fewer than three digits left, first-order error estimates are not trusted. */
const LARGEST_FLOOR = 1e-3;

/** Inverts one solution's W + εI, once for each ε. */
export class Inverter {
  constructor(private readonly solution: Solution) {}

  /** The pivoted elimination of a wide W. It goes as far as it can, even if W is singular. */
  readonly elimination = memoized<void, Elimination>(() =>
    eliminate(this.solution, this.solution.W),
  );

  readonly inverse = memoized((epsilon: number): InverseWithErrors => {
    const { solution } = this;
    const { arithmetic, form, isWide, logErrorGrowth } = solution;
    const W = epsilon > 0 ? shifted(solution, epsilon) : solution.W;
    const logDiagonal = epsilon > 0 ? arithmetic.logSizes(form.diagonal(W)) : solution.logDiagonal;
    if (!isWide && logDiagonal.some((exponent) => exponent < LOG_NEAR_UNDERFLOW)) {
      throw new NumericalFailure('singular');
    }
    const inverse = isWide
      ? byElimination(solution, W, epsilon > 0 ? eliminate(solution, W) : this.elimination())
      : byCholesky(solution, W);

    // Inversion magnifies a rounding of W by the condition number κ, and one of its factor by √κ.
    const logCondition = logScaledCondition(logDiagonal, arithmetic.logSizes(inverse.diagonal));
    const logMagnification = logCondition / (form.isSquareRoot ? 2 : 1);
    const floor = roundings(solution, logMagnification) + roundings(solution, logErrorGrowth);
    if (!(floor < LARGEST_FLOOR))
      throw new NumericalFailure('singular', false, logCondition + 20 || 0);
    // An error in the transition acts on W's factor, so it costs 2√κ. The 0.3 is log₁₀ 2.
    const fromTransition = roundings(solution, logCondition / 2 + logErrorGrowth + 0.3);
    const bound = form.isSquareRoot ? Infinity : FLOORS_IN_BOUND * floor + fromTransition;
    return { bound, floor, ...inverse };
  });
}

function shifted({ arithmetic, form, W }: Solution, epsilon: number): Operand {
  const I = identity(W.rows);
  if (form.isSquareRoot) return form.sum([scale(I, Math.sqrt(epsilon))], W);
  return arithmetic.add(W, arithmetic.from(I), epsilon);
}

/** With W = LLᵀ and Y = L⁻ᵀ, we have W⁻¹ = YYᵀ and log det W = 2 Σ log Lₖₖ. */
function byCholesky({ arithmetic, form }: Solution, W: Operand): Inverse {
  const n = W.rows;
  const lower = form.isSquareRoot ? triangularFactor(W) : cholesky(W);
  if (!lower) throw new NumericalFailure('singular');
  const Y = arithmetic.round(inverseTransposed(lower));
  const diagonal = zeros(n, 1);
  let logDet = 0;
  let logDetError = 0;
  for (let k = 0; k < n; k++) {
    const logPivot = 2 * Math.log(lower.data[k * n + k]);
    logDet += logPivot;
    logDetError += Number.EPSILON * Math.abs(logPivot);
    diagonal.data[k] = dot(Y.data, k * n + k, Y.data, k * n + k, n - k);
  }
  let matrix: Operand | undefined;
  return { matrix: () => (matrix ??= form.sum([Y])), diagonal, logDet, logDetError, lower };
}

function eliminate({ arithmetic, report }: Solution, W: Operand): Elimination {
  return gaussJordan(arithmetic, W, 'semidefinite', (fraction) => report?.('Inverse', fraction));
}

/** Gauss–Jordan elimination leaves W⁻¹, and det W is the product of its pivots. */
function byElimination(
  { arithmetic }: Solution,
  W: Operand,
  { pivots, inverse }: Elimination,
): Inverse {
  if (!inverse) {
    const wanted = digitsForAllPivots(
      pivots,
      arithmetic.logSizes(diagonalOf(W)),
      arithmetic.digits,
    );
    throw new NumericalFailure('singular', false, wanted);
  }
  const matrix = arithmetic.round(inverse);
  const determinant = pivots.map(({ value }) => value).reduce((a, b) => arithmetic.multiply(a, b));
  // Near 1, the logarithm keeps its digits only if 1 is subtracted before rounding to doubles.
  const [excess] = arithmetic.toDoubles(
    arithmetic.add(determinant, arithmetic.from(scalar(-1))),
  ).data;
  const logDet =
    Math.abs(excess) < 0.9 ? Math.log1p(excess) : arithmetic.logSizes(determinant)[0] * Math.LN10;
  return { matrix: () => matrix, diagonal: diagonalOf(matrix), logDet, logDetError: 0 };
}

/**
 * The pivots of a Gramian fall about geometrically, so the later half of those found foretells the
 * rest. The margins, 15 % on the slope and 15 digits, are choices: a low forecast costs another try.
 */
function digitsForAllPivots(pivots: Pivot[], logDiagonal: Float64Array, digits: number): number {
  const half = Math.floor(pivots.length / 2);
  if (half < 3) return 2 * digits;
  const depth = ({ row, logSize }: Pivot): number => logDiagonal[row] - logSize;
  const slope = (depth(pivots[pivots.length - 1]) - depth(pivots[pivots.length - 1 - half])) / half;
  return digits + 15 + 1.15 * slope * (logDiagonal.length - pivots.length);
}

/** log₁₀ Σ WᵢᵢW⁻¹ᵢᵢ. Within a factor n, this is W's condition number with its diagonal scaled to 1. */
function logScaledCondition(logDiagonal: Float64Array, logInverseDiagonal: Float64Array): number {
  const terms = logDiagonal.map((exponent, k) => exponent + logInverseDiagonal[k]);
  const largest = terms.reduce((a, b) => Math.max(a, b));
  const sum = terms.reduce((total, term) => total + Math.exp((term - largest) * Math.LN10), 0);
  return largest + Math.log10(sum);
}
