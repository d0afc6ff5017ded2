import { zeros, type Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { DEGREES, type Steps } from './discretize';
import { addScaled, difference, dot, norm, rowOf, times } from './vectors';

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

/**
 * The value of a piecewise polynomial input where its steps meet. The two pieces there are off
 * in opposite directions, so their mean is better than either by one order of the step.
 */
function sampled(coefficients: Matrix, length: number): Matrix {
  const width = coefficients.cols / DEGREES;
  const samples = zeros(coefficients.rows + 1, width);
  for (let step = 0; step < coefficients.rows; step++) {
    for (const end of [-1, 1]) {
      const row = end < 0 ? step : step + 1;
      const share = row === 0 || row === coefficients.rows ? 1 : 0.5;
      for (let k = 0; k < DEGREES; k++) {
        const block = rowOf(coefficients, step).subarray(k * width, (k + 1) * width);
        addScaled(rowOf(samples, row), share * end ** k * Math.sqrt((2 * k + 1) / length), block);
      }
    }
  }
  return samples;
}

export function simulate(
  { advance, drive, count, length }: Steps,
  time: Time,
  input: Matrix,
  ends: { start: Float64Array; target: Float64Array },
): Trajectory {
  const states = zeros(count + 1, advance.rows);
  rowOf(states, 0).set(ends.start);
  for (let step = 0; step < count; step++) {
    const next = rowOf(states, step + 1);
    next.set(times(advance, rowOf(states, step)));
    addScaled(next, 1, times(drive, rowOf(input, step)));
  }
  return {
    times: Float64Array.from({ length: count + 1 }, (_, step) => step * length),
    states,
    inputs: time === 'discrete' ? input : sampled(input, length),
    error: norm(difference(rowOf(states, count), ends.target)),
    spent: dot(input.data, input.data),
  };
}
