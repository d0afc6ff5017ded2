// A weight of 15 or more significant digits came out of floating-point arithmetic, and is known only
// to within one rounding. Double precision counts that among its own errors. Wide arithmetic takes
// every weight as exact, so what the rounding does to its results is measured here.
import { ROUNDING } from '../../linalg/arithmetic/double';
import { add, frobenius, maxAbs } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { seededRandom } from '../../network/random';
import { failed } from '../numerical-failure';
import type { OnProgress } from '../outcome';
import type { System } from '../system';
import { AdaptivePrecision, hasDigits, type AccuracyGoal } from './adaptive-precision';
import { BUDGET } from './budget';
import { estimateAt, type Estimate } from './error-estimate';
import { isWide } from './precision-level';
import type { Quantity } from './quantity';

const MOST_TYPED_DIGITS = 14;
/**
 * The most roundings by which a weight is moved. The weights' effects may cancel by chance, but they
 * fall short of those of a single rounding in only about one draw in a hundred.
 */
const ROUNDINGS_MOVED = 32;
/** An ECM that only serves to tell the digits of a value needs few itself, and is worth no long wait. */
const FOR_SENSITIVITY: AccuracyGoal = { digits: 2, budget: BUDGET.modest };

function isRounded(weight: number): boolean {
  return weight !== 0 && Number(weight.toPrecision(MOST_TYPED_DIGITS)) !== weight;
}

/** The system with each rounded weight and gain moved up or down, by the same draw every time. */
function perturbed(system: System): System {
  const random = seededRandom(1);
  const move = (weight: number): number => {
    if (!isRounded(weight)) return weight;
    const share = (random() < 0.5 ? -1 : 1) * (0.5 + random() / 2);
    return weight + weight * (share * ROUNDINGS_MOVED * ROUNDING);
  };
  const [A, B] = [system.A, system.B].map((matrix) => ({ ...matrix, data: matrix.data.map(move) }));
  return { ...system, A, B };
}

/** To first order, the rounded weights move a metric by at most 2⁻⁵³ Σ |2Θ ∘ A|, summed over them. */
export function errorFromEcm(A: Matrix, ecm: Matrix): number {
  let error = 0;
  A.data.forEach((weight, k) => {
    if (isRounded(weight)) error += Math.abs(2 * ROUNDING * ecm.data[k] * weight);
  });
  return error;
}

export class RoundedWeights {
  private moved?: AdaptivePrecision;

  constructor(
    private readonly original: AdaptivePrecision,
    private readonly onProgress?: OnProgress,
  ) {}

  /**
   * What they add to an estimate's error. For a metric, its `ecm` gives that directly. Any other
   * quantity is computed again with the weights moved.
   */
  errorIn(quantity: Quantity, { data, precision }: Estimate, ecm?: Quantity): number {
    const { original } = this;
    const { system } = original;
    if (!isWide(precision) || maxAbs(data) === 0) return 0;
    const hasRoundedGain = system.B.data.some(isRounded);
    if (!hasRoundedGain && !system.A.data.some(isRounded)) return 0;
    if (ecm && !hasRoundedGain && original.cost(precision) <= FOR_SENSITIVITY.budget) {
      const found = estimateAt(original.level(precision), ecm, FOR_SENSITIVITY.digits);
      if (!failed(found) && hasDigits(found)) return errorFromEcm(system.A, found.data);
    }
    this.moved ??= new AdaptivePrecision(perturbed(system), this.onProgress, original.profile);
    const moved = this.moved.level(precision).compute(quantity);
    return failed(moved) ? Infinity : frobenius(add(moved.data, data, -1));
  }
}
