// A weight of 15 or more significant digits came out of floating-point arithmetic, and is known only
// to within one rounding. Double precision counts that among its own errors. Wide arithmetic takes
// every weight as exact, so what the rounding does to its results is measured here.
import { add, frobenius, maxAbs } from '../../linalg/entrywise';
import { copy, type Matrix } from '../../linalg/matrix';
import { seededRandom } from '../../network/random';
import { refusal, type OnProgress } from '../outcome';
import type { System } from '../system';
import { BUDGET } from '../precision/budget';
import type { Verdict } from '../precision/error-estimate';
import { isAnswer, Ladder, type Ambition } from '../precision/adaptive-precision';
import type { Question } from '../precision/quantity';
import { Setback } from '../numerical-failure';
import { traitsOf } from './traits';

const LONG_DIGITS = 15;
const ROUNDING = 2 ** -53;
/**
 * The most roundings by which a weight is moved. The weights' effects may cancel by chance, but
 * fall short of those of a single rounding in only about one draw in a hundred.
 */
const ROUNDINGS_MOVED = 32;
/** A log-det that is uncertain by this much leaves it open whether the determinant is zero. */
const MOST_LOG_ERROR = 1;
/** An ECM that only serves to tell the digits of a value is not worth a long wait. */
const FOR_DIGITS: Ambition = { goal: 2, budget: BUDGET.modest };

export const RESTS_ON_ROUNDING = refusal(
  'ill-conditioned',
  'This result rests on the last digits of weights that have been rounded, as 1/3 is to 0.3333333333333333, so none of its own digits can be trusted.',
);

function isLong(weight: number): boolean {
  return weight !== 0 && Number(weight.toPrecision(LONG_DIGITS - 1)) !== weight;
}

/** The system with each long weight and gain moved up or down, at random but always alike. */
function perturbed(system: System): System {
  const random = seededRandom(1);
  const [A, B] = [system.A, system.B].map((matrix) => {
    const moved = copy(matrix);
    matrix.data.forEach((weight, k) => {
      if (!isLong(weight)) return;
      const share = (random() < 0.5 ? -1 : 1) * (0.5 + random() / 2);
      moved.data[k] += weight * (share * ROUNDINGS_MOVED * ROUNDING);
    });
    return moved;
  });
  return { ...system, A, B };
}

/** The most that rounding moves a metric, to first order: 2⁻⁵³ Σ |2Θ ∘ A| over the long weights. */
export function errorFromEcm(A: Matrix, ecm: Matrix): number {
  let error = 0;
  A.data.forEach((weight, k) => {
    if (isLong(weight)) error += Math.abs(2 * ROUNDING * ecm.data[k] * weight);
  });
  return error;
}

export function digitsLeft(result: Matrix, error: number, isLogarithm = false): number {
  if (!(error < (isLogarithm ? MOST_LOG_ERROR : Infinity))) return -Infinity;
  return Math.log10(frobenius(result) / error);
}

export class LongWeights {
  private perturbedLadder?: Ladder;

  constructor(
    private readonly system: System,
    private readonly ladder: Ladder,
    private readonly onProgress?: OnProgress,
  ) {}

  /** What their rounding adds to a verdict's error. `slope` asks for the ECM of a metric. */
  errorIn(question: Question, { data, level }: Verdict, slope?: Question): number {
    const { system, ladder } = this;
    if (typeof level !== 'number' || maxAbs(data) === 0) return 0;
    const hasLongGain = system.B.data.some(isLong);
    if (!hasLongGain && !system.A.data.some(isLong)) return 0;
    if (slope && !hasLongGain && ladder.cost(level) <= FOR_DIGITS.budget) {
      const ecm = ladder.verdictAt(slope, level, FOR_DIGITS);
      if (!(ecm instanceof Setback) && isAnswer(ecm)) return errorFromEcm(system.A, ecm.data);
    }
    this.perturbedLadder ??= new Ladder(perturbed(system), traitsOf(system), this.onProgress);
    const moved = this.perturbedLadder.read(question, level);
    return moved ? frobenius(add(moved, data, -1)) : Infinity;
  }
}
