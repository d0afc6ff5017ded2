import { diagonalOf, transposed, type Block } from '../../linalg/arithmetic/block';
import { maxAbs } from '../../linalg/entrywise';
import { Setback } from '../numerical-failure';
import type { Setting } from './setting';
import type { Tape } from './checkpoints';

/** The power F that spans `steps` stretches, with what its diagonal tells at a glance. */
export interface Power {
  readonly F: Block;
  readonly steps: number;
  readonly trace: number;
  readonly largestOnDiagonal: number;
}

export function powerOf({ arithmetic }: Setting, F: Block, steps: number): Power {
  const diagonal = arithmetic.toDoubles(diagonalOf(F));
  let trace = 0;
  for (let k = 0; k < F.rows; k++) trace += diagonal.data[k];
  return { F, steps, trace, largestOnDiagonal: maxAbs(diagonal) };
}

/**
 * Whether FGFᵀ (or FᵀGF) is lost in G's rounding. Each node is judged against its own entry of G's
 * diagonal, so that a faint node is not cut off early.
 */
export function isSpent(setting: Setting, power: Power, G: Block, adjoint = false): boolean {
  const { arithmetic, form } = setting;
  const n = G.rows;
  const digits = arithmetic.digits / (form.isRoot ? 1 : 2);
  if (!(power.largestOnDiagonal <= 10 ** -digits)) return false;
  const sizes = arithmetic.logSizes(form.diagonal(G));
  const slack = digits + Math.log10(n);
  const rowPowers = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    sizes[k] /= 2;
    // A node that n steps have not reached never is.
    rowPowers[k] = sizes[k] === -Infinity && power.steps >= n ? -Infinity : slack - sizes[k];
  }
  const F = adjoint ? transposed(power.F) : power.F;
  return maxAbs(arithmetic.toDoubles(F, rowPowers, sizes)) <= 1;
}

/** A power with a norm below one proves the whole network stable, reachable or not. */
export function provesStable({ arithmetic }: Setting, { F }: Power): boolean {
  return maxAbs(arithmetic.toDoubles(F)) * F.rows < 0.5;
}

/**
 * |tr F| > n proves an eigenvalue outside the unit circle, unless earlier powers were so large that
 * their rounding may have put it there.
 */
export function checkDivergence(setting: Setting, power: Power, powers: Tape, stage: number): void {
  const { arithmetic, traits } = setting;
  if (Math.abs(power.trace) <= 2 * power.F.rows) return;
  let hump = 1;
  for (let k = 0; traits.cancels && k < Math.max(1, stage); k++) {
    hump = Math.max(hump, maxAbs(arithmetic.toDoubles(powers.at(k))));
  }
  const lost = 4 * Math.log10(hump) + Math.log10(power.steps);
  throw new Setback('unstable', Number.isFinite(power.trace) && lost < arithmetic.digits - 3);
}
