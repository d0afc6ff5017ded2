import { diagonalOf, transposed, type Operand } from '../../linalg/arithmetic/operand';
import { maxAbs } from '../../linalg/entrywise';
import { NumericalFailure } from '../numerical-failure';
import type { Numerics } from './numerics';

/** A power Fᵏ of the transition, with the two figures that its diagonal gives cheaply. */
export interface Power {
  readonly F: Operand;
  /** The exponent k. */
  readonly steps: number;
  readonly trace: number;
  readonly largestOnDiagonal: number;
}

export function powerOf({ arithmetic }: Numerics, F: Operand, steps: number): Power {
  const diagonal = arithmetic.toDoubles(diagonalOf(F));
  let trace = 0;
  for (let k = 0; k < F.rows; k++) trace += diagonal.data[k];
  return { F, steps, trace, largestOnDiagonal: maxAbs(diagonal) };
}

/**
 * Whether FGFᵀ, or FᵀGF for the adjoint, is below the rounding u of G. Each node is held to its own
 * entry of G's diagonal, so that the sum is not cut short for a node that gets little energy.
 *
 * Since |Gⱼₗ| ≤ √(GⱼⱼGₗₗ), we have (FGFᵀ)ᵢᵢ ≤ (Σⱼ |Fᵢⱼ|√Gⱼⱼ)². This is at most uGᵢᵢ if every
 * |Fᵢⱼ|√(Gⱼⱼ/Gᵢᵢ) is at most √u/n. A square-root factor of G needs u in place of √u.
 */
export function hasConverged(
  numerics: Numerics,
  power: Power,
  G: Operand,
  adjoint = false,
): boolean {
  const { arithmetic, form } = numerics;
  const n = G.rows;
  const digits = arithmetic.digits / (form.isSquareRoot ? 1 : 2);
  if (!(power.largestOnDiagonal <= 10 ** -digits)) return false;
  const logRoots = arithmetic.logSizes(form.diagonal(G)).map((exponent) => exponent / 2);
  const margin = digits + Math.log10(n);
  // A node that n steps have not reached is never reached, so its row does not count.
  const rowPowers = logRoots.map((logRoot) =>
    logRoot === -Infinity && power.steps >= n ? -Infinity : margin - logRoot,
  );
  const F = adjoint ? transposed(power.F) : power.F;
  return maxAbs(arithmetic.toDoubles(F, rowPowers, logRoots)) <= 1;
}

/**
 * ρ(F)ᵏ ≤ ‖Fᵏ‖ ≤ n·max|Fᵏᵢⱼ|, so a small power proves the whole network stable, including the
 * nodes that no input reaches. The limit is ½ and not 1, to leave room for rounding.
 */
export function provesStable({ arithmetic }: Numerics, { F }: Power): boolean {
  return maxAbs(arithmetic.toDoubles(F)) * F.rows < 0.5;
}

/**
 * |tr Fᵏ| ≤ nρ(F)ᵏ, so a trace beyond 2n shows an eigenvalue outside the unit circle. Where terms
 * cancel, rounding may have put it there. We allow, as a cautious choice, for errors that grow with
 * the fourth power of the largest entry of an earlier iterate, and we ask for three digits to remain.
 */
export function checkDivergence(
  { arithmetic, profile }: Numerics,
  powerAt: (stage: number) => Power,
  stage: number,
  { F, trace, steps }: Power,
): void {
  if (Math.abs(trace) <= 2 * F.rows) return;
  let peak = 1;
  for (let k = 0; profile.mayCancel && k < Math.max(1, stage); k++) {
    peak = Math.max(peak, maxAbs(arithmetic.toDoubles(powerAt(k).F)));
  }
  const digitsLeft = arithmetic.digits - 4 * Math.log10(peak) - Math.log10(steps);
  throw new NumericalFailure('unstable', Number.isFinite(trace) && digitsLeft > 3);
}
