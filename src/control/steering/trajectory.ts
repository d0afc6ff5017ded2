import { rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { times } from '../../linalg/multiply';
import { addScaled, dot, norm } from '../../linalg/vector';
import { refusal, type Outcome } from '../outcome';
import type { System } from '../system';
import { COEFFICIENTS, discretize, type Discretized } from './discretize';

/** The states at time 0 and at the horizon. */
export interface Journey {
  readonly start: Float64Array;
  readonly target: Float64Array;
}

export interface Trajectory {
  readonly times: Float64Array;
  /** A row per time. */
  readonly states: Matrix;
  /** A row per time, but in discrete time none for the last, which no longer has any effect. */
  readonly inputs: Matrix;
  /** The distance between the simulated final state and the target. */
  readonly error: number;
  /** The energy of this very input. */
  readonly spent: number;
}

/** The relative miss that is accepted. It is a choice: the four digits that the app shows. */
export const ACCEPTED = 1e-4;

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((entry, k) => entry - b[k]);
}

/** Simulates an input, and withholds it if it misses the target or the minimum energy. */
export function trajectoryOf(
  system: System,
  { start, target }: Journey,
  energy: number,
  inputOf: (discretized: Discretized) => Matrix,
  discretized = discretize(system),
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
  const error = norm(difference(rowOf(states, steps), target));
  const spent = dot(input.data, 0, input.data, 0, input.data.length);
  const size = Math.max(norm(start), norm(target));
  if (!(error <= ACCEPTED * size && Math.abs(spent - energy) <= ACCEPTED * energy)) {
    return refusal(
      'ill-conditioned',
      'The input for this target cancels itself so finely that rounding it would miss the target. More inputs would help.',
    );
  }
  const inputs = system.time === 'discrete' ? input : sampled(input, stepLength);
  const instants = Float64Array.from({ length: steps + 1 }, (_, step) => step * stepLength);
  return { ok: true, times: instants, states, inputs, error, spent };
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
