import { wideDigits } from '../../linalg/arithmetic/wide';
import { maxAbs } from '../../linalg/entrywise';
import { profileOf, type DataProfile } from '../gramian/data-profile';
import { failed, memoized, type NumericalFailure } from '../numerical-failure';
import type { OnProgress } from '../outcome';
import type { System } from '../system';
import { BUDGET, costOf, FEWEST_LIMBS, LIMB_STEP, limbsFor } from './budget';
import { estimateAt, type Estimate } from './error-estimate';
import { isWide, PrecisionLevel, type Precision } from './precision-level';
import type { Quantity } from './quantity';

export interface AccuracyGoal {
  readonly digits: number;
  /** The most that one precision level may cost. */
  readonly budget: number;
}

type Attempt = Estimate | NumericalFailure;

// The numbers of digits in this file are choices. They trade waiting time for digits, and none of
// them enters an error estimate.

export const USUAL_GOAL: AccuracyGoal = { digits: 8, budget: BUDGET.full };
/** With fewer digits than this there is no answer. */
const FEWEST_DIGITS = 2;
/** With this many digits, more are worth only a modest cost. */
const USABLE_DIGITS = 6;
/** The square-root form doubles the 16 digits of doubles, and is tried up to a little beyond that. */
const SQUARE_ROOT_DIGITS = 40;

export function hasDigits(attempt: Attempt): boolean {
  return !failed(attempt) && attempt.digits >= FEWEST_DIGITS;
}

export function isNearZero(attempt: Attempt): boolean {
  return !failed(attempt) && attempt.nearZero === true;
}

/**
 * Adaptive precision. A quantity is computed in doubles, then in square-root form, and then in ever
 * wider arithmetic, until it has the digits that were asked for or the budget is used up.
 * Each level's Gramian is kept for the quantities that follow.
 */
export class AdaptivePrecision {
  private readonly levels: PrecisionLevel[] = [];

  constructor(
    readonly system: System,
    private readonly onProgress?: OnProgress,
    readonly profile: DataProfile = profileOf(system),
  ) {}

  readonly level = memoized((precision: Precision): PrecisionLevel => {
    const level = new PrecisionLevel(this.system, precision, this.profile, this.onProgress);
    this.levels.push(level);
    return level;
  });

  /** The best result that the budget allows, going on from the attempt in doubles. */
  refine(quantity: Quantity, goal: AccuracyGoal, inDoubles: Attempt): Attempt {
    let level = this.level('double');
    let latest = inDoubles;
    let best = inDoubles;
    while (!isFinal(latest, goal)) {
      // A failure that a higher precision has got past no longer limits the effort.
      const forBest = failed(best) ? Infinity : budgetAfter(best, goal);
      const budget = Math.min(goal.budget, forBest, budgetAfter(latest, goal));
      const next = this.nextPrecision(quantity, level, latest, { digits: goal.digits, budget });
      if (next === undefined) return best;
      level = this.level(next);
      latest = estimateAt(level, quantity, goal.digits);
      best = better(best, latest);
    }
    return failed(latest) && hasDigits(best) ? best : latest;
  }

  cost(precision: Precision): number {
    const gramian = this.levels.find((level) => level.solution())?.solution()?.gramian;
    return costOf(
      this.system,
      precision,
      gramian ? (gramian.doubling?.stagesTaken ?? 0) : Infinity,
    );
  }

  private nextPrecision(
    quantity: Quantity,
    level: PrecisionLevel,
    latest: Attempt,
    { digits, budget }: AccuracyGoal,
  ): Precision | undefined {
    const wanted = this.digitsWanted(level, latest, digits);
    const lacksDigits = failed(latest) ? latest.kind === 'singular' : latest.digits < digits;
    const squareRootMayDo = quantity.gainsFromSquareRoot && wanted <= SQUARE_ROOT_DIGITS;
    if (level.precision === 'double' && lacksDigits && squareRootMayDo) {
      return this.cost('square-root') <= budget ? 'square-root' : undefined;
    }
    const fewest = isWide(level.precision) ? level.precision + LIMB_STEP : FEWEST_LIMBS;
    let limbs = limbsFor(Math.max(wanted, wideDigits(fewest)));
    while (limbs >= fewest && this.cost(limbs) > budget) limbs -= LIMB_STEP;
    if (limbs < fewest) return undefined;
    // The forecast is rough, but not so rough that far fewer digits are worth the whole budget.
    if (wideDigits(limbs) >= 0.7 * wanted) return limbs;
    return fewest === FEWEST_LIMBS && this.cost(fewest) <= BUDGET.slight ? fewest : undefined;
  }

  /** A forecast of the working precision that meets the goal. With nothing to go on, it doubles. */
  private digitsWanted(level: PrecisionLevel, latest: Attempt, goalDigits: number): number {
    if (!failed(latest)) {
      return latest.digits > 0 ? level.digits + goalDigits - latest.digits + 2 : 2 * level.digits;
    }
    const solution = level.solution();
    if (latest.kind !== 'singular' || !solution) return latest.digitsWanted;
    // An unstable network's Gramian grows along a few directions only, so its condition grows as much.
    const growth = Math.max(...solution.logDiagonal) - 2 * Math.log10(maxAbs(this.system.B));
    return Math.max(latest.digitsWanted || 2 * level.digits, growth + 20);
  }
}

function isFinal(attempt: Attempt, goal: AccuracyGoal): boolean {
  return failed(attempt) ? attempt.certain : attempt.digits >= goal.digits && !attempt.zerosInDoubt;
}

function budgetAfter(attempt: Attempt, goal: AccuracyGoal): number {
  if (failed(attempt)) {
    return attempt.kind === 'singular' || attempt.kind === 'underflow'
      ? BUDGET.full
      : BUDGET.modest;
  }
  if (attempt.digits >= goal.digits) return BUDGET.slight;
  return attempt.digits >= USABLE_DIGITS || attempt.nearZero ? BUDGET.modest : BUDGET.full;
}

/** The more accurate estimate, or else the failure that says more about the cause. */
function better(earlier: Attempt, later: Attempt): Attempt {
  if (failed(earlier)) {
    const explains = earlier.kind === 'overflow' || earlier.kind === 'repeated-eigenvalue';
    const isVague = failed(later) ? later.kind === 'singular' : !hasDigits(later);
    return explains && isVague ? earlier : later;
  }
  if (failed(later)) return hasDigits(earlier) || earlier.nearZero ? earlier : later;
  return later.digits >= earlier.digits ? later : earlier;
}
