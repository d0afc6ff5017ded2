import { multiply, type System } from '../../../api/model';

/** The states Aᵗb for t = 0 … `last`, which follow a unit impulse on the first input b. */
export function impulseResponse({ A, B }: System, last: number): number[][] {
  const states = [B];
  while (states.length <= last) states.push(multiply(A, states.at(-1)!));
  return states.map(({ data, rows, cols }) =>
    Array.from({ length: rows }, (_, node) => data[node * cols]),
  );
}
