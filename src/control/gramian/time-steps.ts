import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { batchSize, columnsOf, sideBySide, transposed } from '../../linalg/arithmetic/operand';
import type { Operand } from '../../linalg/arithmetic/operand';
import { zeros } from '../../linalg/matrix';
import type { FirstInterval } from './first-interval';
import type { Numerics } from './numerics';

/** A choice: a simplification may cost at most five bits, however many steps came before it. */
const MOST_EXTRA_ROUNDINGS = 32;

/**
 * The high powers of a positive matrix are often of rank one, which makes products with them cheap.
 * After k steps a matrix is off by k roundings already, so k more at most double its error.
 */
export function simplifiedAfter(
  steps: number,
  X: Operand,
  { arithmetic, profile }: Numerics,
): Operand {
  return profile.mayCancel ? X : arithmetic.simplified(X, Math.min(steps, MOST_EXTRA_ROUNDINGS));
}

/**
 * The impulse responses Xₜ = AᵗB for t < count, whose Gramian is Σ XₜXₜᵀ.
 * Only a single step is ever doubled, so the transition is A itself.
 */
export function timeSteps(
  numerics: Numerics,
  A: Operand,
  B: Operand,
  count: number,
): FirstInterval {
  const { arithmetic } = numerics;
  let prepared: ReturnType<Arithmetic['operator']> | undefined;
  const timesA = (X: Operand, plus?: Operand): Operand =>
    (prepared ??= arithmetic.operator(A))(X, plus);
  const states = [B];
  for (let t = 1; t < count; t++) states.push(simplifiedAfter(t, timesA(states[t - 1]), numerics));
  return {
    factors: states,
    transition: () => A,
    chainRule: (byTransition, timesQ) => byTransition ?? costateSum(arithmetic, A, states, timesQ),
    derivativeAlong(E) {
      const timesE = arithmetic.operator(E);
      const factors = [arithmetic.scale(B, 0)];
      for (let t = 1; t < count; t++) factors.push(timesA(factors[t - 1], timesE(states[t - 1])));
      return { factors, transition: () => E };
    },
  };
}

/**
 * The adjoint recursion Λₜ = PXₜ + AᵀΛₜ₊₁, which gives Θ = Σ ΛₜXₜ₋₁ᵀ.
 * The steps are taken in batches, because one wide product is faster than many thin ones.
 */
function costateSum(
  arithmetic: Arithmetic,
  A: Operand,
  states: Operand[],
  timesP?: (X: Operand) => Operand,
): Operand {
  const timesAt = arithmetic.operator(transposed(A));
  const inputs = states[0].cols;
  const size = batchSize(states[0]);
  let ecm: Operand | undefined;
  let costate: Operand | undefined;
  for (let end = states.length; end > 1; end -= size) {
    const start = Math.max(1, end - size);
    const batch = timesP?.(sideBySide(states.slice(start, end)));
    const costates = new Array<Operand>(end - start);
    for (let k = costates.length - 1; k >= 0; k--) {
      const PX = batch ? columnsOf(batch, k * inputs, inputs) : states[start + k];
      costates[k] = costate = costate ? timesAt(costate, PX) : PX;
    }
    ecm = arithmetic.outerSum(costates, states.slice(start - 1, end - 1), ecm);
  }
  return ecm ?? arithmetic.from(zeros(A.rows));
}
