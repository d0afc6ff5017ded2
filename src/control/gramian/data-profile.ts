import type { System } from '../system';

/** What the entries of A and B say, before any computing, about the harm that rounding can do. */
export interface DataProfile {
  /** False when every term of the Gramian's sums is positive, so that its errors stay relative. */
  readonly mayCancel: boolean;
  /** The powers of ten that the non-zero weights and gains span, together with 1 and a duration. */
  readonly decades: number;
  /** Whether W consists of integers. A stable integer A is nilpotent, so any horizon qualifies. */
  readonly isInteger: boolean;
}

/** `decades` is not finite if a weight or a gain is not. */
export function profileOf({ A, B, time, horizon }: System): DataProfile {
  const continuous = time === 'continuous';
  const duration = continuous && horizon !== 'infinite' ? horizon : 1;
  let smallest = Math.min(1, duration);
  let largest = Math.max(1, duration);
  let mayCancel = false;
  let isInteger = !continuous;
  for (const { data } of [A, B]) {
    for (let k = 0; k < data.length; k++) {
      const entry = data[k];
      if (entry === 0) continue;
      // In continuous time a negative diagonal entry is a rate of decay, and e^At stays positive.
      if (entry < 0 && !(continuous && data === A.data && k % (A.cols + 1) === 0)) mayCancel = true;
      isInteger &&= Number.isInteger(entry);
      const size = Math.abs(entry);
      if (size < smallest) smallest = size;
      if (size > largest || Number.isNaN(size)) largest = size;
    }
  }
  return { mayCancel, decades: Math.log10(largest) - Math.log10(smallest), isInteger };
}

/**
 * Two results that agree to this many digits are taken to be equal. The figure is a choice. It
 * allows for a true difference as small as a product of four of the weakest weights, with 24 digits
 * to spare, and it stays within the range of doubles. More digits would make each tie slower to find.
 */
export function digitsForEquality({ decades }: DataProfile): number {
  return Math.min(300, 24 + 4 * decades);
}
