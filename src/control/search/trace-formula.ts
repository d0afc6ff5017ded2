import { trace } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Feedback } from './feedback';
import { SAMPLING_ERROR, type Formula, type Gain } from './formula';
import { columnOf, samplerOf, sharedPower, type Circle } from './unit-circle';

/**
 * tr W′ − tr W = ⟨2 Re(c̄ · (Q R A W)[j][i]) + |c|² ‖row i of RB‖² ‖column j of R‖²⟩, where
 * Q = AᵀQA + I and ⟨·⟩ is the mean over the unit circle.
 */
export function traceFormula(A: Matrix, W: Matrix, Q: Matrix, circle: Circle): Formula {
  const { points, shares } = circle;
  const sample = samplerOf(A, circle);
  const I = identity(A.rows);
  const spreads = Array.from({ length: A.rows }, (_, target) =>
    sharedPower(sample(columnOf(I, target)), circle).map((power, k) => power / shares[k]),
  );
  const AW = multiply(A, W);
  const total = trace(W);

  return (source, drive) => {
    const overlap = multiply(Q, sample(columnOf(AW, source))).data;
    const gainOf = ({ c: { data: c }, aliasing }: Feedback, target: number): Gain => {
      const spread = spreads[target];
      let cross = 0;
      let added = 0;
      for (let k = 0, at = 2 * points * target; k < points; k++, at += 2) {
        cross += shares[k] * (c[at] * overlap[at] + c[at + 1] * overlap[at + 1]);
        added += (c[at] * c[at] + c[at + 1] * c[at + 1]) * drive[k] * spread[k];
      }
      const changed = added + Math.sqrt(added * total);
      const error = 8 * aliasing[target] * changed + SAMPLING_ERROR * (total + changed);
      return { gain: 2 * cross + added, error };
    };
    return { gains: (feedback, targets) => targets.map((target) => gainOf(feedback, target)) };
  };
}
