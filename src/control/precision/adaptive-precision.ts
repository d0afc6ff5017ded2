import { wideDigits } from '../../linalg/arithmetic/wide';
import { maxAbs } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { OnProgress } from '../outcome';
import type { System } from '../system';
import { Setback } from '../numerical-failure';
import type { Traits } from '../analysis/traits';
import { BUDGET, costOf, FEWEST_LIMBS, LIMB_STEP, limbsFor } from './budget';
import { judge, type Verdict } from './error-estimate';
import type { Question } from './quantity';
import { Rung, type Level } from './precision-level';

export interface Ambition {
  /** The digits at which climbing stops. */
  readonly goal: number;
  readonly budget: number;
}

export const USUAL: Ambition = { goal: 8, budget: BUDGET.full };

/** With fewer digits there is no answer; with this many, more are worth only a modest cost. */
const FEWEST_DIGITS = 2;
const USABLE_DIGITS = 6;
/** The square-root form and its twin reach about as far as this many digits in explicit form. */
const ROOT_DIGITS = 40;
/** Powers of a network that counts as marginal, within 1e-9 at most, take over 2³⁰ steps to die. */
const QUICK_STEPS = 2 ** 20;

export function isAnswer(result: Verdict | Setback): boolean {
  return !(result instanceof Setback) && result.digits >= FEWEST_DIGITS;
}

export function isNearZero(result: Verdict | Setback): boolean {
  return !(result instanceof Setback) && result.nearZero === true;
}

/** Cholesky, then the square-root form, then ever wider arithmetic. Rungs are kept for later questions. */
export class Ladder {
  private readonly rungs = new Map<Level, Rung>();

  constructor(
    private readonly system: System,
    private readonly traits: Traits,
    private readonly onProgress?: OnProgress,
  ) {}

  /** Whether doubles found A's powers to die out far sooner than they could near the boundary. */
  decaysQuickly(): boolean {
    const run = this.rung('cholesky').run();
    return !(run instanceof Setback) && run.flow.steps <= QUICK_STEPS;
  }

  firstTry(question: Question, { goal }: Ambition): Verdict | Setback {
    return judge(question, this.rung('cholesky'), goal);
  }

  /** The best that the budget allows, going on from the first try. */
  climb(question: Question, ambition: Ambition, first: Verdict | Setback): Verdict | Setback {
    const { goal } = ambition;
    let level: Level | undefined = 'cholesky';
    let latest = first;
    let best = first;
    for (;;) {
      if (
        latest instanceof Setback ? latest.certain : latest.digits >= goal && !latest.patternInDoubt
      ) {
        return latest instanceof Setback && isAnswer(best) ? best : latest;
      }
      // A setback that a higher rung has got past no longer limits the effort.
      const inHand = best instanceof Setback ? Infinity : budgetAfter(best, goal);
      const budget = Math.min(ambition.budget, inHand, budgetAfter(latest, goal));
      level = this.nextLevel(question, level, latest, goal, budget);
      if (level === undefined) return best;
      latest = judge(question, this.rung(level), goal);
      best = better(best, latest);
    }
  }

  verdictAt(question: Question, level: Level, { goal }: Ambition): Verdict | Setback {
    return judge(question, this.rung(level), goal);
  }

  cost(level: Level): number {
    return costOf(this.system, level, this.stagesSeen());
  }

  /** The answer at one level, unchecked. */
  read(question: Question, level: Level): Matrix | undefined {
    const reading = this.rung(level).read(question);
    return reading instanceof Setback ? undefined : reading.data;
  }

  /** The stages after which the powers died out, on the lowest rung that got so far. */
  private stagesSeen(): number {
    for (const rung of this.rungs.values()) {
      const run = rung.run();
      if (!(run instanceof Setback)) return run.flow.stagesTaken;
    }
    return Infinity;
  }

  private rung(level: Level): Rung {
    if (!this.rungs.has(level)) {
      this.rungs.set(level, new Rung(this.system, this.traits, level, this.onProgress));
    }
    return this.rungs.get(level)!;
  }

  private nextLevel(
    question: Question,
    level: Level,
    latest: Verdict | Setback,
    goal: number,
    budget: number,
  ): Level | undefined {
    const wanted = this.digitsWanted(this.rung(level), latest, goal);
    const lacksDigits =
      latest instanceof Setback ? latest.kind === 'singular' : latest.digits < goal;
    if (level === 'cholesky' && question.gainsFromRoot && lacksDigits && wanted <= ROOT_DIGITS) {
      return this.cost('root') <= budget ? 'root' : undefined;
    }
    const fewest = typeof level === 'number' ? level + LIMB_STEP : FEWEST_LIMBS;
    let limbs = limbsFor(Math.max(wanted, wideDigits(fewest)));
    while (limbs >= fewest && this.cost(limbs) > budget) limbs -= LIMB_STEP;
    if (limbs < fewest) return undefined;
    // The forecast is rough, but not so rough that far fewer digits are worth the whole budget.
    if (wideDigits(limbs) >= 0.7 * wanted) return limbs;
    return fewest === FEWEST_LIMBS && this.cost(fewest) <= BUDGET.slight ? fewest : undefined;
  }

  private digitsWanted(rung: Rung, latest: Verdict | Setback, goal: number): number {
    if (!(latest instanceof Setback)) {
      return latest.digits > 0 ? rung.digits + goal - latest.digits + 2 : 2 * rung.digits;
    }
    const run = rung.run();
    if (latest.kind !== 'singular' || run instanceof Setback) return latest.digitsWanted;
    // An unstable network's Gramian grows along a few directions, and stays put along the others.
    const growth = Math.max(...run.flow.sizes) - 2 * Math.log10(maxAbs(this.system.B));
    return Math.max(latest.digitsWanted || 2 * rung.digits, growth + 20);
  }
}

function budgetAfter(result: Verdict | Setback, goal: number): number {
  if (result instanceof Setback) {
    return result.kind === 'singular' || result.kind === 'underflow' ? BUDGET.full : BUDGET.modest;
  }
  if (result.digits >= goal) return BUDGET.slight;
  return result.digits >= USABLE_DIGITS || result.nearZero ? BUDGET.modest : BUDGET.full;
}

/** The more accurate verdict, or else the setback that says more about the cause. */
function better(earlier: Verdict | Setback, later: Verdict | Setback): Verdict | Setback {
  if (earlier instanceof Setback) {
    const explains = earlier.kind === 'overflow' || earlier.kind === 'tie';
    const vague = later instanceof Setback ? later.kind === 'singular' : !isAnswer(later);
    return explains && vague ? earlier : later;
  }
  if (later instanceof Setback) return isAnswer(earlier) || earlier.nearZero ? earlier : later;
  return later.digits >= earlier.digits ? later : earlier;
}
