import { rowsAt } from '../../linalg/arithmetic/operand';
import { transpose } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { analysisOf } from '../analysis';
import { outputMatrix, type System } from '../system';
import type { ClosedLoops } from './closed-loop';
import type { AllEdgesFormula, Gain, NetworkFormula } from './formula';
import { addedEnergy, samplingErrorIn } from './sampling-error';
import { resolventSampler, squaredNorms, type Circle } from './unit-circle';

/**
 * tr W′ − tr W = ⟨ 2 Re(c̄ · (Q R A W)[j][i]) + |c|² ‖row i of RB‖² ‖column j of CR‖² ⟩, where Q
 * solves the adjoint Lyapunov equation Q = AᵀQA + CᵀC, and C picks the outputs.
 * K samples give every edge in O(Kn³).
 */
export const traceFormula: AllEdgesFormula = {
  prepare(network, W) {
    const adjoint = { A: transpose(network.A), B: transpose(outputMatrix(network)) };
    const Q = analysisOf({ ...adjoint, time: 'discrete', horizon: 'infinite' }).gramian();
    return Q.ok
      ? { sampledOn: (circle) => sampledFormula(network, W, Q.gramian, circle) }
      : undefined;
  },
  // Since ∂f/∂W = I, the size is the trace itself.
  tailSize: () => (edge) => edge.value + edge.error,
  expectedTailSize: (value) => 4 * value,
};

function sampledFormula(
  { A, outputs }: Pick<System, 'A' | 'outputs'>,
  W: Matrix,
  Q: Matrix,
  circle: Circle,
): NetworkFormula {
  const { points, weights } = circle;
  const sample = resolventSampler(A, circle);
  const I = identity(A.rows);
  const targetPowers = Array.from({ length: A.rows }, (_, j) => {
    const r = sample(I, j);
    return { all: squaredNorms(r), onOutputs: outputs && squaredNorms(rowsAt(r, outputs)) };
  });
  const AW = multiply(A, W);
  const errorOf = samplingErrorIn(W);

  return (source, sourcePower) => {
    const QRAW = multiply(Q, sample(AW, source)).data;
    const gainOf = (loops: ClosedLoops, target: number): Gain => {
      const c = loops.c.data;
      let cross = 0;
      for (let k = 0, at = 2 * points * target; k < points; k++, at += 2) {
        cross += weights[k] * (c[at] * QRAW[at] + c[at + 1] * QRAW[at + 1]);
      }
      const { all, onOutputs } = targetPowers[target];
      const toAll = addedEnergy(loops, target, sourcePower, all);
      const added = onOutputs ? addedEnergy(loops, target, sourcePower, onOutputs) : toAll;
      return { gain: 2 * cross + added, error: errorOf(toAll, loops.aliasing[target]) };
    };
    return { gains: (loops, targets) => targets.map((target) => gainOf(loops, target)) };
  };
}
