import { DOUBLE } from '../../linalg/arithmetic/double';
import { wideDigits } from '../../linalg/arithmetic/wide';
import { HEADER } from '../../linalg/arithmetic/wide-number';
import type { System } from '../system';
import { planOf } from '../gramian/plan';
import type { Level } from './precision-level';

// Costs are counted, never timed, so that a network gets the same answer on every machine. One unit
// is about a nanosecond of one run to W and W⁻¹; a twin doubles that, and an ECM triples it.

export const BUDGET = {
  /** For an answer where there is none yet. */
  full: 3e9,
  /** For more digits of a usable answer, or to confirm a likely refusal. */
  modest: 4e8,
  /** For a detail, such as the pattern of zeros. */
  slight: 3e7,
};

/** The wide kernel sums eight places at a time, one of them a guard: 7, 15, 23, … limbs fill it. */
export const LIMB_STEP = 8;
export const FEWEST_LIMBS = LIMB_STEP - 1;
const MOST_LIMBS = 32 * LIMB_STEP - 1;

/** `stagesSeen` is how many stages a lower rung took before its powers died out. */
export function costOf(system: System, level: Level, stagesSeen: number): number {
  const wide = typeof level === 'number';
  const plan = planOf(system, wide ? { digits: wideDigits(level), width: HEADER + level } : DOUBLE);
  const stages = Math.min(plan.stages.length, stagesSeen + (wide ? 3 : 1));
  const products = plan.seedCost + stages * plan.doublingCost;
  const cube = system.A.rows ** 3;
  if (!wide) return 0.3 * (products + cube);
  const blocks = (level + 1) / LIMB_STEP;
  const product = 6 + 4.5 * blocks * (blocks + 1);
  const elimination = product / 2 + 30 * blocks + 30;
  return products * product + cube * elimination;
}

export function limbsFor(digits: number): number {
  let limbs = FEWEST_LIMBS;
  while (wideDigits(limbs) < digits && limbs < MOST_LIMBS) limbs += LIMB_STEP;
  return limbs;
}
