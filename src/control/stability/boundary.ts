import type { Time } from '../../network/document';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** A number, and how far from it the true one may be. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** The stability boundary is the unit circle |λ| = 1, or the imaginary axis Re λ = 0. */
export const BOUNDARY: Record<Time, number> = { discrete: 1, continuous: 0 };

export function modulus({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

/** What is compared with `BOUNDARY`. The eigenvalue with the greatest is called the outermost. */
export function modulusOrRealPart(z: Complex, time: Time): number {
  return time === 'discrete' ? modulus(z) : z.re;
}
