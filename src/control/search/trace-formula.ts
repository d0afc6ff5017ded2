import { trace, transpose } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { analysisOf } from '../analysis';
import type { ClosedLoops } from './closed-loop';
import { SAMPLING_ERROR, type AllEdgesFormula, type Gain, type NetworkFormula } from './formula';
import { resolventSampler, squaredNorms, type Circle } from './unit-circle';

/**
 * tr W′ − tr W = ⟨ 2 Re(c̄ · (Q R A W)[j][i]) + |c|² ‖row i of RB‖² ‖column j of R‖² ⟩, where Q
 * solves the adjoint Lyapunov equation Q = AᵀQA + I. K samples give every edge in O(Kn³).
 */
export const traceFormula: AllEdgesFormula = {
  prepare(A, W) {
    const adjoint = { A: transpose(A), B: identity(A.rows) };
    const Q = analysisOf({ ...adjoint, time: 'discrete', horizon: 'infinite' }).gramian();
    return Q.ok ? { sampledOn: (circle) => sampledFormula(A, W, Q.gramian, circle) } : undefined;
  },
  // Since ∂f/∂W = I, the size is the trace itself.
  tailSize: () => (edge) => edge.value + edge.error,
  expectedTailSize: (value) => 4 * value,
};

function sampledFormula(A: Matrix, W: Matrix, Q: Matrix, circle: Circle): NetworkFormula {
  const { points, weights } = circle;
  const sample = resolventSampler(A, circle);
  const I = identity(A.rows);
  const targetPowers = Array.from({ length: A.rows }, (_, j) => squaredNorms(sample(I, j)));
  const AW = multiply(A, W);
  const total = trace(W);

  return (source, sourcePower) => {
    const QRAW = multiply(Q, sample(AW, source)).data;
    const gainOf = ({ c: { data: c }, aliasing }: ClosedLoops, target: number): Gain => {
      const targetPower = targetPowers[target];
      let cross = 0;
      let added = 0;
      for (let k = 0, at = 2 * points * target; k < points; k++, at += 2) {
        cross += weights[k] * (c[at] * QRAW[at] + c[at + 1] * QRAW[at + 1]);
        added += (c[at] * c[at] + c[at + 1] * c[at + 1]) * sourcePower[k] * targetPower[k];
      }
      // By Cauchy–Schwarz the cross term is at most √(added · tr W). The factor 8 is a chosen
      // margin on the aliasing, which the tests hold against brute force on resonant networks.
      const termSize = added + Math.sqrt(added * total);
      const error = 8 * aliasing[target] * termSize + SAMPLING_ERROR * (total + termSize);
      return { gain: 2 * cross + added, error };
    };
    return { gains: (loops, targets) => targets.map((target) => gainOf(loops, target)) };
  };
}
