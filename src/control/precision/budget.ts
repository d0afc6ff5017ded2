// Costs are counted and never timed, so that a network gets the same answer on every machine. A unit
// is about a nanosecond of computing W and W⁻¹ once. A rerun doubles that, and an ECM triples it.
import { DOUBLE } from '../../linalg/arithmetic/double';
import { wideDigits } from '../../linalg/arithmetic/wide';
import { HEADER } from '../../linalg/arithmetic/wide-number';
import { planOf } from '../gramian/plan';
import type { System } from '../system';
import { isWide, type Precision } from './precision-level';

/** How long a person is asked to wait for one more precision level. These are choices. */
export const BUDGET = {
  /** For an answer where there is none yet. */
  full: 3e9,
  /** For more digits of a usable answer, or to confirm a likely refusal. */
  modest: 4e8,
  /** For a detail, such as which entries are zero. */
  slight: 3e7,
};

/** The wide kernel sums eight places at a time, one of them a guard. So 7, 15, 23, … limbs fill it. */
export const LIMB_STEP = 8;
export const FEWEST_LIMBS = LIMB_STEP - 1;
const MOST_LIMBS = 32 * LIMB_STEP - 1;

/**
 * `stagesSeen` is how many stages of doubling a lower precision took to converge. Each further stage
 * doubles the digits that have converged, so a higher precision is charged only a few more.
 * The coefficients are rough nanoseconds per multiplication. They decide only how far to go.
 */
export function costOf(system: System, precision: Precision, stagesSeen: number): number {
  const wide = isWide(precision);
  const arithmetic = wide ? { digits: wideDigits(precision), width: HEADER + precision } : DOUBLE;
  const plan = planOf(system, arithmetic);
  const stages = Math.min(plan.stages.length, stagesSeen + (wide ? 3 : 1));
  const products = plan.firstCost + stages * plan.stageCost;
  const cube = system.A.rows ** 3;
  if (!wide) return 0.3 * (products + cube);
  // A wide product multiplies groups of eight limbs in pairs, and needs a triangle of those pairs.
  const groups = (precision + 1) / LIMB_STEP;
  const product = 6 + 4.5 * groups * (groups + 1);
  const elimination = product / 2 + 30 * groups + 30;
  return products * product + cube * elimination;
}

export function limbsFor(digits: number): number {
  let limbs = FEWEST_LIMBS;
  while (wideDigits(limbs) < digits && limbs < MOST_LIMBS) limbs += LIMB_STEP;
  return limbs;
}
