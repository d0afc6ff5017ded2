import type { Block } from '../../linalg/arithmetic/block';
import { zeros } from '../../linalg/matrix';
import type { EdgeIndex } from '../system';
import { isSpent } from '../gramian/convergence';
import type { Flow } from '../gramian/gramian';

/**
 * Each input's part of one entry of Θ_P, as a row, in explicit form. An input's part of tr(PW) is
 * Σ zᵀQz over its columns z of the seed, with Q = Σ FᵀᵗPFᵗ. So one derivative of Q along the edge,
 * dQ = M + Mᵀ, serves every input: its share is Σ zᵀMz + dzᵀQz.
 */
export function sharesOf(flow: Flow, P: Block | undefined, { source, target }: EdgeIndex): Block {
  const { add, columnDots, multiply, from } = flow.setting.arithmetic;
  const E = zeros(flow.gramian.rows);
  E.data[target * E.cols + source] = 1;
  const moved = flow.seed.tangent(from(E));
  const { Q, M } =
    flow.plan.stages.length > 0
      ? adjointAlong(flow, flow.weightOf(P), moved.transition())
      : { Q: P, M: undefined };
  return flow.seed.factors
    .map((Z, k) => {
      const share = columnDots(moved.factors[k], Q ? multiply(Q, Z) : Z);
      return M ? add(share, columnDots(Z, multiply(M, Z))) : share;
    })
    .reduce((sum, share) => add(sum, share));
}

function adjointAlong(flow: Flow, P: Block, baseMove: Block): { Q: Block; M?: Block } {
  const { setting, plan, stagesTaken } = flow;
  const { multiply } = setting.arithmetic;
  const base = flow.powerAt(0).F;
  let Q = P;
  let M: Block | undefined;
  let dF = baseMove;
  for (const [stage, kind] of plan.stages.entries()) {
    setting.report?.('Shares of the inputs', Math.min(1, stage / (stagesTaken + 1)));
    const power = flow.powerAt(stage);
    const { F } = power;
    const doubles = kind === 'double';
    // A path through the edge has a part before it and a part after: one more doubling covers both.
    const last = doubles && stage >= stagesTaken && isSpent(setting, power, Q, true);
    const QF = multiply(doubles ? Q : P, F);
    if (doubles && M) M = multiply(F, multiply(M, F), { transposeA: true, plus: M });
    M = multiply(dF, QF, { transposeA: true, plus: M });
    Q = multiply(F, QF, { transposeA: true, symmetric: true, plus: Q });
    if (last) break;
    dF = multiply(doubles ? F : base, dF, { plus: multiply(doubles ? dF : baseMove, F) });
  }
  return { Q, M };
}
