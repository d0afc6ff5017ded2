import { sideBySide } from '../../linalg/arithmetic/operand';
import { DOUBLE } from '../../linalg/arithmetic/double';
import { frobenius, scale, transpose } from '../../linalg/entrywise';
import { expm } from '../../linalg/exponential';
import type { Matrix } from '../../linalg/matrix';
import { multiply, times } from '../../linalg/multiply';
import { largestEntry } from '../../linalg/vector';
import { taylorStep } from '../gramian/taylor-step';
import { refusal, type Outcome } from '../outcome';
import type { System } from '../system';
import { MINIMUM_ENERGY } from './transition';

/**
 * The system x[k+1] = F x[k] + G c[k], in which Σ ‖c[k]‖² is the energy. In discrete time it is the
 * system itself. In continuous time the input is a quadratic on each step, and c[k] holds its
 * orthonormal Legendre coefficients, degree by degree. The equation is exact for such an input, so
 * both kinds of time share one solver.
 */
export interface Discretized {
  readonly F: Matrix;
  readonly G: Matrix;
  readonly steps: number;
  readonly stepLength: number;
}

/** A quadratic has three coefficients. */
export const COEFFICIENTS = 3;
/** These choices bound a trajectory's time and memory: 4 million samples take 32 MB. */
const MAX_STEPS = 20_000;
const MAX_SAMPLES = 4e6;
/** A choice that makes a plotted curve look smooth, however slow the network. */
const MIN_CONTINUOUS_STEPS = 400;
/** A step h has ‖Ah‖ ≤ 1, so the first term left out is below 1/20! < 10⁻¹⁸. */
const TAYLOR_DEGREE = 19;
/** An infinite horizon is cut where ‖Aᵗ‖ is below this. The energy left out goes as its square. */
const DECAYED = 1e-8;

/** The steps into which the horizon is divided. */
export interface TimeGrid {
  readonly steps: number;
  readonly stepLength: number;
  /** In continuous time, a bound on the rate at which the optimal state and input change. */
  readonly rate: number;
}

export function timeGridOf(system: System, { rho, penalty } = MINIMUM_ENERGY): Outcome<TimeGrid> {
  const { A, B, time, horizon } = system;
  const duration = horizon === 'infinite' ? settlingTime(system) : horizon;
  const most = Math.min(MAX_STEPS, 2 * Math.floor(MAX_SAMPLES / (A.rows + B.cols) / 2));
  // Scaling the costate gives the Hamiltonian's blocks BBᵀ and S/ρ both this norm.
  const feedback = penalty ? normBound(B) * Math.sqrt(normBound(penalty.S) / rho) : 0;
  const rate = normBound(A) + feedback;
  const needed = time === 'discrete' ? duration : duration * rate;
  if (!(needed <= most)) {
    const orRho = time === 'continuous' && penalty ? ', or a larger ρ' : '';
    return refusal(
      'not-applicable',
      `The trajectory would take more than ${most.toLocaleString('en')} steps. Choose a shorter horizon${orRho}.`,
    );
  }
  if (time === 'discrete') return { ok: true, steps: duration, stepLength: 1, rate };
  // Where the limit allows, there are eight steps to the fastest time constant.
  const steps = Math.min(most, Math.max(MIN_CONTINUOUS_STEPS, 2 * Math.ceil(4 * needed)));
  return { ok: true, steps, stepLength: duration / steps, rate };
}

export function discretize(system: System, grid = timeGridOf(system)): Outcome<Discretized> {
  if (!grid.ok) return grid;
  const { A, B, time } = system;
  const { steps, stepLength: h } = grid;
  if (time === 'discrete') return { ok: true, F: A, G: B, steps, stepLength: h };
  // The Gramian's factors expand e^{At}B. An input acts through e^{A(h−t)}B, which runs backwards
  // in time, and that changes the sign of each odd Legendre polynomial.
  const { factors } = taylorStep(DOUBLE, A, B, { duration: h, degree: TAYLOR_DEGREE, halvings: 0 });
  const G = sideBySide(factors.slice(0, COEFFICIENTS).map((Z, k) => scale(Z, (-1) ** k)));
  return { ok: true, F: expm(scale(A, h)), G, steps, stepLength: h };
}

/** The state that `start` has become at the horizon, with no input. */
export function freeResponse({ A, time, horizon }: System, start: Float64Array): Float64Array {
  if (horizon === 'infinite' || !start.some(Boolean)) return new Float64Array(start.length);
  if (time === 'continuous') return times(expm(scale(A, horizon)), start);
  let [state, power] = [start, A];
  for (let left = horizon; left > 0; left >>= 1) {
    if (left & 1) state = times(power, state);
    if (left > 1) power = multiply(power, power);
  }
  return state;
}

/** The bound ‖A‖₂ ≤ √(‖A‖₁ ‖A‖∞). */
function normBound(A: Matrix): number {
  const sizes = { ...A, data: A.data.map(Math.abs) };
  const largestSum = (M: Matrix): number =>
    largestEntry(times(M, new Float64Array(M.cols).fill(1)));
  return Math.sqrt(largestSum(sizes) * largestSum(transpose(sizes)));
}

/** Found by doubling. Twenty doublings are far past `MAX_STEPS`, so no more are tried. */
function settlingTime({ A, time }: System): number {
  let duration = time === 'discrete' ? 1 : 1 / normBound(A);
  let power = time === 'discrete' ? A : expm(scale(A, duration));
  for (let doubling = 0; doubling < 20 && !(frobenius(power) < DECAYED); doubling++) {
    [power, duration] = [multiply(power, power), 2 * duration];
  }
  return time === 'discrete' ? Math.max(duration, 2 * A.rows) : duration;
}
