import type { Operand } from '../../linalg/arithmetic/operand';
import { identity } from '../../linalg/matrix';
import { solveAdjoint } from '../gramian/adjoint';
import type { Gramian } from '../gramian/gramian';

/**
 * The edge centrality matrix Θ of Chanekar and Cortés, for a metric f with gradient P = ∂f/∂W.
 * Strengthening the edge i → j raises f at the rate ∂f/∂A[j][i] = 2Θ[j][i].
 *
 *   discrete, horizon T    Θ = Σ ΛₜXₜ₋₁ᵀ    with Xₜ = AᵗB and Λₜ = PXₜ + AᵀΛₜ₊₁
 *   discrete, infinite     Θ = QAW          with the adjoint Lyapunov equation Q = AᵀQA + P
 *   continuous, infinite   Θ = QW           with AᵀQ + QA + P = 0
 *
 * Every case is the adjoint method: the steps that gave W are differentiated in reverse, first the
 * doubling and then the first interval. So all n² edges together cost about two more Gramians.
 *
 * P is in the Gramian's form, and undefined stands for the identity. Q is returned if it was formed.
 */
export function edgeCentralityMatrix(gramian: Gramian, P?: Operand): { ecm: Operand; Q?: Operand } {
  const { first, doubling, W } = gramian;
  const { arithmetic, form, report } = gramian.numerics;
  report?.('Centrality');
  if (!doubling) return { ecm: first.chainRule(undefined, P && ((Z) => form.times(P, Z))) };
  const { Q, byTransition } = solveAdjoint(
    gramian,
    doubling,
    P ?? arithmetic.from(identity(W.rows)),
  );
  return { ecm: first.chainRule(byTransition, (Z) => form.times(Q, Z)), Q };
}
