import { rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { times } from '../../linalg/multiply';
import { addScaled, norm } from '../../linalg/vector';
import { refusal, type Outcome } from '../outcome';
import type { System } from '../system';
import { COEFFICIENTS, discretize, type Discretized } from './discretize';
import { onOutputs, type Transition } from './transition';

export interface Trajectory {
  readonly times: Float64Array;
  /** A row per time. */
  readonly states: Matrix;
  /** A row per time, but in discrete time none for the last, which no longer has any effect. */
  readonly inputs: Matrix;
  /** The distance between the simulated final state and the target, on the outputs. */
  readonly error: number;
  /** The energy that each input spends in this very simulation. */
  readonly inputEnergy: Float64Array;
  /** How many digits of those, relative to their sum, are those of the optimal input. */
  readonly inputEnergyDigits: number;
}

/** The relative miss that is accepted. It is a choice: the four digits that the app shows. */
export const ACCEPTED = 1e-4;

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((entry, k) => entry - b[k]);
}

/**
 * Simulates an input, and withholds it if it misses the target or the energy. A miss is judged
 * against the size of the two ends, or of the reference state if that is larger.
 */
export function trajectoryOf(
  system: System,
  { start, target }: Transition,
  energy: number,
  inputOf: (discretized: Discretized) => Matrix,
  discretized = discretize(system),
  referenceSize = 0,
): Outcome<Trajectory> {
  if (!discretized.ok) return discretized;
  const { F, G, steps, stepLength } = discretized;
  const input = inputOf(discretized);
  const states = zeros(steps + 1, F.rows);
  states.data.set(start);
  for (let step = 0; step < steps; step++) {
    const next = rowOf(states, step + 1);
    next.set(times(F, rowOf(states, step)));
    addScaled(next, 0, 1, times(G, rowOf(input, step)), 0, F.rows);
  }
  const error = norm(onOutputs(system, difference(rowOf(states, steps), target)));
  const inputEnergy = new Float64Array(system.B.cols);
  input.data.forEach((entry, k) => (inputEnergy[k % inputEnergy.length] += entry * entry));
  const spent = inputEnergy.reduce((sum, each) => sum + each, 0);
  const size = Math.max(norm(start), norm(onOutputs(system, target)), referenceSize);
  if (!(error <= ACCEPTED * size && Math.abs(spent - energy) <= ACCEPTED * energy)) {
    return refusal(
      'ill-conditioned',
      'The input for this target is so sensitive that rounding it would miss the target. More inputs would help, as would a shorter horizon if the network is unstable.',
    );
  }
  const inputs = system.time === 'discrete' ? input : sampled(input, stepLength);
  const instants = Float64Array.from({ length: steps + 1 }, (_, step) => step * stepLength);
  // An input that is off by δ spends only δ² too much in all, so its parts keep half the digits.
  const mismatch = Math.max(Number.EPSILON, error / size || 0, Math.abs(spent / energy - 1) || 0);
  const inputEnergyDigits = Math.floor(-Math.log10(mismatch) / 2);
  return { ok: true, times: instants, states, inputs, error, inputEnergy, inputEnergyDigits };
}

/**
 * The values of a piecewise polynomial input where its steps meet. The orthonormal Legendre
 * polynomial of degree k is (±1)ᵏ √((2k + 1)/h) at the ends of a step h. The two pieces that meet are
 * off in opposite directions, so their mean is better than either by one order of h.
 */
function sampled({ rows, cols, data }: Matrix, h: number): Matrix {
  const width = cols / COEFFICIENTS;
  const samples = zeros(rows + 1, width);
  for (let step = 0; step < rows; step++) {
    for (const end of [-1, 1]) {
      const row = end < 0 ? step : step + 1;
      const share = row === 0 || row === rows ? 1 : 0.5;
      for (let k = 0; k < COEFFICIENTS; k++) {
        const factor = share * end ** k * Math.sqrt((2 * k + 1) / h);
        addScaled(samples.data, row * width, factor, data, step * cols + k * width, width);
      }
    }
  }
  return samples;
}
