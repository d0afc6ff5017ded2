import { frobenius, scale, transpose } from '../../linalg/entrywise';
import { expm } from '../../linalg/exponential';
import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { refusal, type Outcome } from '../outcome';
import type { System } from '../system';
import { addScaled, rowOf, times } from './vectors';

/**
 * x[k+1] = advance x[k] + drive c[k], where Σ ‖c[k]‖² is the energy. In continuous time the input
 * is a quadratic on each step, and c[k] holds its orthonormal Legendre coefficients, degree by
 * degree. The equation is exact for such an input, so both kinds of time share one solver.
 */
export interface Steps {
  readonly advance: Matrix;
  readonly drive: Matrix;
  readonly count: number;
  readonly length: number;
}

export const DEGREES = 3;
const MAX_STEPS = 20_000;
const MAX_SAMPLES = 4e6;
const FEWEST_CONTINUOUS_STEPS = 400;
const SERIES_TERMS = 20;

/** An infinite horizon is shown from the moment whose effect has decayed to this share. */
const FORGOTTEN = 1e-8;

/** An upper bound on ‖A‖₂. */
function speedOf(A: Matrix): number {
  const rowSum = (M: Matrix, row: number): number =>
    rowOf(M, row).reduce((sum, entry) => sum + Math.abs(entry), 0);
  const largest = (M: Matrix): number =>
    Math.max(...Array.from({ length: M.rows }, (_, row) => rowSum(M, row)));
  return Math.sqrt(largest(A) * largest(transpose(A)));
}

function settlingTime({ A, time }: System): number {
  let duration = time === 'discrete' ? 1 : 1 / speedOf(A);
  let power = time === 'discrete' ? A : expm(scale(A, duration));
  for (let doubling = 0; doubling < 20 && !(frobenius(power) < FORGOTTEN); doubling++) {
    [power, duration] = [multiply(power, power), 2 * duration];
  }
  return time === 'discrete' ? Math.max(duration, 2 * A.rows) : duration;
}

/** ∫ e^{A(h−s)} B φ_k(s) ds = (−1)ᵏ √((2k+1)h) Σ_{j≥k} (Ah)ʲ B j! / ((j−k)! (j+k+1)!) */
function legendreDrive({ A, B }: System, length: number): Matrix {
  const factorial = (k: number): number => (k <= 1 ? 1 : k * factorial(k - 1));
  const drive = zeros(B.rows, DEGREES * B.cols);
  let term = B;
  for (let j = 0; j < SERIES_TERMS; j++) {
    for (let k = 0; k <= Math.min(j, DEGREES - 1); k++) {
      const size = (-1) ** k * Math.sqrt((2 * k + 1) * length);
      const factor = (size * factorial(j)) / factorial(j - k) / factorial(j + k + 1);
      for (let row = 0; row < B.rows; row++) {
        const block = rowOf(drive, row).subarray(k * B.cols, (k + 1) * B.cols);
        addScaled(block, factor, rowOf(term, row));
      }
    }
    term = scale(multiply(A, term), length);
  }
  return drive;
}

export function stepsOf(system: System): Outcome<Steps> {
  const { A, B, time, horizon } = system;
  const duration = horizon === 'infinite' ? settlingTime(system) : horizon;
  const most = Math.min(MAX_STEPS, 2 * Math.floor(MAX_SAMPLES / (A.rows + B.cols) / 2));
  const needed = time === 'discrete' ? duration : duration * speedOf(A);
  if (!(needed <= most)) {
    const limit = most.toLocaleString('en');
    return refusal(
      'not-applicable',
      `The trajectory would take more than ${limit} steps. Choose a shorter horizon to see it.`,
    );
  }
  if (time === 'discrete') return { ok: true, advance: A, drive: B, count: duration, length: 1 };
  const count = Math.min(most, Math.max(FEWEST_CONTINUOUS_STEPS, 2 * Math.ceil(4 * needed)));
  const length = duration / count;
  const advance = expm(scale(A, length));
  return { ok: true, advance, drive: legendreDrive(system, length), count, length };
}

/** Where a state has drifted to at the horizon, with no input. */
export function driftOf({ A, time, horizon }: System, start: Float64Array): Float64Array {
  if (horizon === 'infinite' || !start.some(Boolean)) return new Float64Array(start.length);
  if (time === 'continuous') return times(expm(scale(A, horizon)), start);
  let [state, power] = [start, A];
  for (let left = horizon; left > 0; left >>= 1) {
    if (left & 1) state = times(power, state);
    if (left > 1) power = multiply(power, power);
  }
  return state;
}
