import type { Operand } from '../../linalg/arithmetic/operand';
import { NumericalFailure } from '../numerical-failure';
import { Checkpoints } from './checkpoints';
import { checkDivergence, hasConverged, powerOf, provesStable, type Power } from './convergence';
import type { DiscreteStep } from './first-interval';
import type { Numerics } from './numerics';
import { canDoubleAt, type Plan } from './plan';
import { simplifiedAfter } from './time-steps';

/** The iterates Fᵏ and Wₖ, as they are after a number of the plan's stages. */
interface Iterates {
  powerAt(stage: number): Power;
  gramianAt(stage: number): Operand;
}

export interface Doubling extends Iterates {
  readonly W: Operand;
  /** Fewer than were planned if the sum converged first. */
  readonly stagesTaken: number;
  /** The number of terms in the sum. */
  readonly steps: number;
}

/**
 * Smith doubling (R. A. Smith, SIAM J. Appl. Math. 16, 1968) for Wₖ = Σ_{t<k} FᵗW₁(Fᵀ)ᵗ:
 *
 *   double       W₂ₖ = Wₖ + FᵏWₖ(Fᵀ)ᵏ       F²ᵏ = FᵏFᵏ
 *   increment    Wₖ₊₁ = Wₖ + FᵏW₁(Fᵀ)ᵏ      Fᵏ⁺¹ = FFᵏ
 *
 * It reaches a horizon T in O(log T) matrix products, and it stops early once the sum has converged.
 */
export function smithDoubling(
  first: DiscreteStep,
  W1: Operand,
  plan: Plan,
  numerics: Numerics,
): Doubling {
  const { arithmetic, form } = numerics;
  const steps = [1];
  plan.stages.forEach((kind, k) => steps.push(kind === 'double' ? 2 * steps[k] : steps[k] + 1));

  const F = first.transition();
  const powers = new Checkpoints(F, (Fk, stage) => {
    const next = arithmetic.multiply(plan.stages[stage] === 'double' ? Fk : F, Fk);
    return simplifiedAfter(steps[stage + 1], next, numerics);
  });

  // Going from one term to two is an increment as well, which is quicker when Z has few columns.
  const [Z] = first.factors;
  const isThin = first.factors.length === 1 && Z.cols < Z.rows;
  const nextGramian = (Wk: Operand, stage: number): Operand => {
    const Fk = powers.at(stage);
    const increments = plan.stages[stage] === 'increment' || (stage === 0 && isThin);
    return increments ? form.sum([arithmetic.multiply(Fk, Z)], Wk) : form.addCongruent(Wk, Fk, Wk);
  };
  // Only at a finite horizon does the adjoint go back over the earlier Wₖ.
  const gramians = new Checkpoints(W1, nextGramian, !plan.isInfinite);

  const powerAt = (stage: number): Power => powerOf(numerics, powers.at(stage), steps[stage]);
  const gramianAt = (stage: number): Operand => gramians.at(stage);
  const stagesTaken = stagesToConverge({ powerAt, gramianAt }, plan, numerics);
  return { powerAt, gramianAt, W: gramianAt(stagesTaken), stagesTaken, steps: steps[stagesTaken] };
}

/** Iterates until the sum converges or the horizon ends, and counts the stages. */
function stagesToConverge(iterates: Iterates, plan: Plan, numerics: Numerics): number {
  const { arithmetic, profile, report } = numerics;
  const { stages, isInfinite } = plan;
  for (let stage = 0; stage < stages.length; stage++) {
    report?.('Gramian', isInfinite ? undefined : stage / stages.length);
    const W = iterates.gramianAt(stage);
    const power = iterates.powerAt(stage);
    if (isInfinite) checkDivergence(numerics, iterates.powerAt, stage, power);
    else if (arithmetic.width === 1 && !Number.isFinite(power.trace)) {
      throw new NumericalFailure('overflow');
    }
    const converged = canDoubleAt(plan, stage) && hasConverged(numerics, power, W);
    if (converged && (!isInfinite || provesStable(numerics, power))) return stage;
  }
  if (!isInfinite) return stages.length;
  // Powers that neither decay nor grow belong to an eigenvalue on the stability boundary. We choose
  // to believe that only from an arithmetic with 30 digits beyond the range of the data.
  const digitsToBeSure = 30 + profile.decades;
  throw new NumericalFailure('unstable', arithmetic.digits >= digitsToBeSure, digitsToBeSure);
}
