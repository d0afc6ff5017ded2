import { multiply, type System } from '../../../api/model';

/** The state at each tick from 0 to `last`, after the first input has delivered a 1: AᵗB. */
export function followPulse({ A, B }: System, last: number): number[][] {
  const states = [B];
  while (states.length <= last) states.push(multiply(A, states.at(-1)!));
  return states.map(({ data, rows, cols }) =>
    Array.from({ length: rows }, (_, node) => data[node * cols]),
  );
}
