import { maxAbs, transpose } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import { uncheckedGradientFactor } from '../precision/unchecked';
import type { Goal } from './goal';

/** Where doubles cannot invert W, this share of its largest entry is added to ε: a few roundings. */
const RELATIVE_EPSILON = 1e-15;

/**
 * Estimates the coefficient of w² in the gain of each edge i → j as W[i][i] Q[j][j]. The edge feeds
 * w² W[i][i] of energy into its target, where a unit of energy is worth Q[j][j]. Q is the Gramian
 * of (Aᵀ, C), with CCᵀ = ∂f/∂W. Unlike the ECM, this sees edges whose gradient is zero.
 */
export function secondOrderGains(goal: Goal, A: Matrix): Matrix {
  const n = A.rows;
  const gains = zeros(n);
  for (const { system, objective, factor } of goal) {
    const W = analysisOf({ ...system, A }).gramian();
    if (!W.ok) continue;
    const epsilon = (objective.epsilon ?? 0) + RELATIVE_EPSILON * maxAbs(W.gramian);
    const C =
      uncheckedGradientFactor({ ...system, A }, objective) ??
      uncheckedGradientFactor({ ...system, A }, { ...objective, epsilon });
    const Q = C && analysisOf({ ...system, A: transpose(A), B: C, outputs: undefined }).gramian();
    if (!Q?.ok) continue;
    for (let target = 0; target < n; target++) {
      const worth = factor * Q.gramian.data[target * (n + 1)];
      for (let source = 0; source < n; source++) {
        gains.data[target * n + source] += worth * W.gramian.data[source * (n + 1)];
      }
    }
  }
  return gains;
}
