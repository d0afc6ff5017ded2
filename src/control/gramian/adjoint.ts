import { transposed, type Operand } from '../../linalg/arithmetic/operand';
import { NumericalFailure } from '../numerical-failure';
import { hasConverged } from './convergence';
import type { Doubling } from './doubling';
import type { Gramian } from './gramian';
import { canDoubleAt } from './plan';

export interface Adjoint {
  /** Q = Σ (Fᵀ)ᵗPFᵗ, the observability Gramian of P. It is also ∂tr(PW)/∂W₁. */
  readonly Q: Operand;
  /** ½ ∂tr(PW)/∂F. */
  readonly byTransition: Operand;
}

/**
 * The derivatives of tr(PW), with P held fixed, for W = Σ FᵗW₁(Fᵀ)ᵗ. Where the sum has converged
 * they come from the adjoint Lyapunov equation. Elsewhere the doubling is differentiated in reverse.
 */
export function solveAdjoint(gramian: Gramian, doubling: Doubling, P: Operand): Adjoint {
  const converged = doubling.stagesTaken < gramian.plan.stages.length;
  const inTheLimit = converged ? adjointLyapunov(gramian, doubling, P) : undefined;
  return inTheLimit ?? reverseDoubling(gramian, doubling, P);
}

/**
 * Solves Q = FᵀQF + P by Smith doubling, on the powers that W has left. Then ½ ∂tr(PW)/∂F = QFW.
 * A finite horizon may use this only if Q, like W, converges within half of it.
 */
function adjointLyapunov(gramian: Gramian, { powerAt }: Doubling, P: Operand): Adjoint | undefined {
  const { numerics, plan, W } = gramian;
  let Q = P;
  for (let stage = 0; canDoubleAt(plan, stage); stage++) {
    const power = powerAt(stage);
    if (hasConverged(numerics, power, Q, true)) {
      return { Q, byTransition: numerics.form.adjointStep(Q, powerAt(0).F, W).QFW };
    }
    Q = numerics.form.addCongruent(Q, transposed(power.F), plan.stages[stage] === 'double' ? Q : P);
  }
  if (plan.isInfinite) throw new NumericalFailure('unstable');
  return undefined;
}

/**
 * The chain rule through every stage, from the last to the first. With D = ½ ∂tr(PW)/∂Fᵏ:
 *
 *   double       D ← (Fᵀ)ᵏD + D(Fᵀ)ᵏ + QFᵏWₖ      Q ← Q + (Fᵀ)ᵏQFᵏ
 *   increment    D ← FᵀD + QFᵏZZᵀ                 and D(Fᵀ)ᵏ is added to ½ ∂tr(PW)/∂F
 */
function reverseDoubling(gramian: Gramian, doubling: Doubling, P: Operand): Adjoint {
  const { arithmetic, form, report } = gramian.numerics;
  const { multiply } = arithmetic;
  const { stages } = gramian.plan;
  const F = doubling.powerAt(0).F;
  const [Z] = gramian.first.factors;
  let Q = P;
  let D: Operand | undefined;
  let fromIncrements: Operand | undefined;
  for (let stage = stages.length - 1; stage >= 0; stage--) {
    report?.('Centrality', 1 - (stage + 1) / stages.length);
    const Wk = stages[stage] === 'double' ? doubling.gramianAt(stage) : undefined;
    const Fk = doubling.powerAt(stage).F;
    const plus = D && multiply(Wk ? Fk : F, D, { transposeA: true });
    if (Wk) {
      const step = form.adjointStep(Q, Fk, Wk, D && multiply(D, Fk, { transposeB: true, plus }));
      D = step.QFW;
      Q = step.nextQ();
    } else {
      if (D) fromIncrements = multiply(D, Fk, { transposeB: true, plus: fromIncrements });
      D = multiply(form.times(Q, multiply(Fk, Z)), Z, { transposeB: true, plus });
    }
  }
  // A doubling has at least one stage, so D is set.
  return { Q, byTransition: fromIncrements ? arithmetic.add(D!, fromIncrements) : D! };
}
