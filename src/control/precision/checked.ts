import { frobenius, maxAbs } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { failed } from '../numerical-failure';
import type { OnProgress, Outcome } from '../outcome';
import { FAILURE_REFUSALS, inputRefusal, RESTS_ON_ROUNDING, stabilityRefusal } from '../refusals';
import type { Refusal } from '../refusals';
import type { System } from '../system';
import { AdaptivePrecision, hasDigits, isNearZero, USUAL_GOAL } from './adaptive-precision';
import type { AccuracyGoal } from './adaptive-precision';
import { estimateAt, NEAR_ZERO } from './error-estimate';
import { GRAMIAN } from './quantities';
import type { Quantity } from './quantity';
import { RoundedWeights } from './rounded-weights';

/** A result with the whole number of its digits that can be trusted, or the reason for none. */
export type Checked = Outcome<{ data: Matrix; digits: number }>;

interface CheckOptions {
  readonly goal?: AccuracyGoal;
  /** What the exact rank says of the result. It is asked only when doubles find no digits. */
  readonly fromRank?: () => Checked | undefined;
  /** For a metric, its ECM, which tells how sensitive it is to rounded weights. */
  readonly ecm?: Quantity;
}

/** A sum that converged only through rounding does not agree with its rerun to this many digits. */
const CONVINCING_DIGITS = 6;
/** The powers of a network within 1e-9 of the stability boundary take over 2³⁰ steps to decay. */
const STEPS_OF_CLEAR_DECAY = 2 ** 20;
/** A logarithm that is uncertain by this much leaves it open whether its argument is zero. */
const MOST_LOG_ERROR = 1;

const zeroWithoutDigits = (): Checked => ({ ok: true, data: zeros(1), digits: 0 });

/** The engine's checked mode. It gives only digits that the arithmetic and the data both support. */
export class CheckedSolver {
  /** Why nothing at all can be computed, if so. */
  readonly refusal: Refusal | undefined;
  private readonly adaptive: AdaptivePrecision;
  private readonly roundedWeights: RoundedWeights;
  private stability?: { refusal?: Refusal };
  private checkedGramian?: Checked;

  constructor(
    private readonly system: System,
    onProgress?: OnProgress,
  ) {
    this.adaptive = new AdaptivePrecision(system, onProgress);
    this.roundedWeights = new RoundedWeights(this.adaptive, onProgress);
    this.refusal = inputRefusal(system, this.adaptive.profile);
  }

  gramian(): Checked {
    return (this.checkedGramian ??= this.compute(GRAMIAN));
  }

  compute(quantity: Quantity, { goal = USUAL_GOAL, fromRank, ecm }: CheckOptions = {}): Checked {
    if (this.refusal) return this.refusal;
    const inDoubles = estimateAt(this.adaptive.level('double'), quantity, goal.digits);
    const digitsInDoubles = failed(inDoubles) ? 0 : inDoubles.digits;
    const unstable = this.refusalIfUnstable(digitsInDoubles);
    if (unstable) return unstable;
    // No precision helps a Gramian that is exactly singular, so the rank is consulted first.
    const decided = hasDigits(inDoubles) || isNearZero(inDoubles) ? undefined : fromRank?.();
    if (decided) return decided;

    const best = this.adaptive.refine(quantity, goal, inDoubles);
    if (failed(best)) return FAILURE_REFUSALS[best.kind](best.certain);
    if (!hasDigits(best)) return best.nearZero ? zeroWithoutDigits() : FAILURE_REFUSALS.singular();

    const { data } = best;
    const error = this.roundedWeights.errorIn(quantity, best, ecm);
    const isMeaningful = error < (quantity.isLogarithm ? MOST_LOG_ERROR : Infinity);
    const digitsInData = error === 0 ? Infinity : Math.log10(frobenius(data) / error);
    // The digits that doubles found already allow for the rounding of the weights.
    const supported = Math.max(isMeaningful ? digitsInData : -Infinity, digitsInDoubles);
    const digits = Math.floor(Math.min(best.digits, supported));
    if (digits >= 1) return { ok: true, data, digits };
    if (quantity.isLogarithm && maxAbs(data) + error < NEAR_ZERO) return zeroWithoutDigits();
    return this.refusalForRounding(quantity);
  }

  /** If an infinite sum itself rests on rounding, the network is on the edge of stability. */
  private refusalForRounding(quantity: Quantity): Refusal {
    if (this.system.horizon !== 'infinite') return RESTS_ON_ROUNDING;
    if (quantity === GRAMIAN) return FAILURE_REFUSALS.unstable();
    const gramian = this.gramian();
    return !gramian.ok && gramian.problem.kind === 'unstable' ? gramian : RESTS_ON_ROUNDING;
  }

  /** An infinite horizon needs the full test of stability, unless doubles leave no doubt of it. */
  private refusalIfUnstable(digitsInDoubles: number): Refusal | undefined {
    if (this.system.horizon !== 'infinite') return undefined;
    const steps = this.adaptive.level('double').solution()?.gramian.steps ?? Infinity;
    if (digitsInDoubles >= CONVINCING_DIGITS && steps <= STEPS_OF_CLEAR_DECAY) return undefined;
    return (this.stability ??= { refusal: stabilityRefusal(this.system) }).refusal;
  }
}
