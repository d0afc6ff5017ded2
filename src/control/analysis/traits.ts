import type { System } from '../system';

/** What the data say, before any computing, about the harm that rounding can do. */
export interface Traits {
  /** False when every term of the Gramian's sums is positive, so that its errors stay relative. */
  readonly cancels: boolean;
  /** The decades that the non-zero weights and gains span, together with 1 and a duration. */
  readonly span: number;
  readonly finite: boolean;
  /** Whether W is made of whole numbers. A stable A of whole numbers has only finitely many powers. */
  readonly isWhole: boolean;
}

export function traitsOf({ A, B, time, horizon }: System): Traits {
  const continuous = time === 'continuous';
  const duration = continuous && horizon !== 'infinite' ? horizon : 1;
  let smallest = Math.min(1, duration);
  let largest = Math.max(1, duration);
  let cancels = false;
  let isWhole = !continuous;
  for (const { data } of [A, B]) {
    for (let k = 0; k < data.length; k++) {
      const entry = data[k];
      if (entry === 0) continue;
      // A rate of decay only scales the terms of e^At.
      if (entry < 0 && !(continuous && data === A.data && k % (A.cols + 1) === 0)) cancels = true;
      isWhole &&= Number.isInteger(entry);
      const size = Math.abs(entry);
      if (size < smallest) smallest = size;
      if (size > largest || Number.isNaN(size)) largest = size;
    }
  }
  const span = Math.log10(largest) - Math.log10(smallest);
  return { cancels, span, finite: largest < Infinity, isWhole };
}

/** Two numbers from such data that agree to this many digits are taken to be equal. */
export function decisiveDigits({ span }: Traits): number {
  return Math.min(300, 24 + 4 * span);
}
