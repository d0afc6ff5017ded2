import { add, frobenius, scale, transpose } from '../../linalg/entrywise';
import { copy, rowOf, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { withScratch } from '../../linalg/scratch';
import { compress, multiplySparse, type SparseMatrix } from '../../linalg/sparse';
import { norm } from '../../linalg/vector';
import { withAddedWeight, type EdgeIndex, type System } from '../system';
import {
  applied,
  BASIS_TOLERANCE,
  basisOf,
  normOfPower,
  signalsOf,
  stacked,
  unitVector,
  type Estimated,
  type GramianUpdate,
} from './feedback';

/** A choice that limits the time taken. A slower response leaves a residual, which is measured. */
const MOST_STEPS = 2048;
/** A sum of more than 2²⁰ terms is so near to instability that it is left to the checked engine. */
const MOST_DOUBLINGS = 20;
/** Once the power is this small, the rest of the sum is below its square, which is one rounding. */
const CONVERGED_POWER = 1e-8;

/**
 * The change in W in discrete time, where the horizon is infinite or long enough to act so. The two
 * Lyapunov equations, before and after, leave one for Δ = W′ − W with a right side of low rank:
 *
 *     Δ = A′ΔA′ᵀ + w(ENᵀ + NEᵀ) + w²E(CᵀWC)Eᵀ,    with N = AWC.
 *
 * So Δ lies in the space of the responses AᵏE and AᵏN, whatever w is. The equation is projected on
 * that space (Galerkin's method), and Smith doubling solves it there. Unlike a mean over the unit
 * circle, this takes hardly longer near a stability limit, where a curve needs most of its points.
 */
export function convergedUpdate(system: System, edge: EdgeIndex, W: Estimated): GramianUpdate {
  const n = system.A.rows;
  const A = compress(system.A);
  const signals = signalsOf(system, edge);
  const E = signals.map(({ target }) => unitVector(n, target));
  const C = signals.map(({ source }) => unitVector(n, source));
  const N = signals.map(({ source }) => applied(A, rowOf(W.matrix, source)));
  const { basis } = basisOf(
    stacked(
      [...E, ...N].flatMap((x) => decayingResponse(A, x)),
      n,
    ),
  );

  const AV = multiplySparse(A, transpose(basis));
  const reducedA = multiply(basis, AV);
  const outside = add(AV, multiply(basis, reducedA, { transposeA: true }), -1);
  const [e, c, v] = [E, C, N].map((vectors) =>
    multiply(basis, stacked(vectors, n), { transposeB: true }),
  );
  const readings = signals.map(({ source }) =>
    Float64Array.from(signals, (other) => W.matrix.data[source * n + other.source]),
  );
  const loop = multiply(e, c, { transposeB: true });
  const cross = multiply(e, v, { transposeB: true });
  const linear = add(cross, transpose(cross));
  const quadratic = multiply(multiply(e, stacked(readings, e.cols)), e, { transposeB: true });
  const sizeOfW = frobenius(W.matrix);
  const truncationBefore = truncationOf(system);

  const coreAt = (added: number): Estimated | undefined => {
    const truncation = truncationBefore + truncationOf(withAddedWeight(system, edge, added));
    if (!(truncation < 1)) return undefined;
    const closedLoop = add(reducedA, loop, added);
    const forcing = add(scale(linear, added), quadratic, added * added);
    const solution = solveBySmith(closedLoop, forcing);
    if (!solution) return undefined;
    const { sum, gain } = solution;
    const [sizeOfA, sizeOfK] = [frobenius(closedLoop), frobenius(sum)];
    const terms = Math.abs(added) * frobenius(linear) + added * added * frobenius(quadratic);
    const residual =
      2 * frobenius(multiply(outside, sum)) * (sizeOfA + frobenius(outside)) +
      Number.EPSILON * sizeOfK * sizeOfA ** 2 +
      (BASIS_TOLERANCE + W.error / sizeOfW) * terms;
    return {
      matrix: copy(sum),
      error: W.error + gain * residual + truncation * (sizeOfW + sizeOfK),
    };
  };
  return { basis, coreAt: (added) => withScratch(() => coreAt(added)) };
}

/**
 * The relative error of taking a finite horizon T as infinite. A term of the ECM has a path before
 * the edge and a path after it. It is cut off only if one of them is longer than T/2.
 */
function truncationOf({ A, horizon }: System): number {
  return horizon === 'infinite' ? 0 : normOfPower(compress(A), Math.floor((horizon - 1) / 2)) ** 2;
}

/** Aᵏx/‖x‖, until it is too small for a basis to keep. */
function decayingResponse(A: SparseMatrix, x: Float64Array): Float64Array[] {
  const length = norm(x);
  const response = [];
  let state: Float64Array = x.map((entry) => entry / (length || 1));
  for (; response.length < MOST_STEPS && norm(state) > BASIS_TOLERANCE; state = applied(A, state)) {
    response.push(state);
  }
  return response;
}

/** Σ FᵏS(Fᵀ)ᵏ, and about Σ ‖Fᵏ‖², by which an error in S grows. Undefined if F is not stable. */
function solveBySmith(F: Matrix, S: Matrix): { sum: Matrix; gain: number } | undefined {
  let [power, sum, gain] = [F, S, 1];
  for (let stage = 0; stage <= MOST_DOUBLINGS; stage++) {
    const size = frobenius(power);
    if (size < CONVERGED_POWER) return { sum, gain };
    gain += 2 ** stage * size ** 2;
    sum = multiply(multiply(power, sum), power, { transposeB: true, symmetric: true, plus: sum });
    power = multiply(power, power);
  }
  return undefined;
}
