import type { Operand } from '../../linalg/arithmetic/operand';
import { identity, zeros } from '../../linalg/matrix';
import { hasConverged } from '../gramian/convergence';
import type { Doubling } from '../gramian/doubling';
import type { Gramian } from '../gramian/gramian';
import type { EdgeIndex } from '../system';

/**
 * Each input's share of one entry of Θ, as a row. The Gramian must be in explicit form.
 *
 * An input's part of tr(PW) is Σ zᵀQz over its columns z of the first interval's factors, where
 * Q = Σ (Fᵀ)ᵗPFᵗ. So one derivative of Q along the edge, dQ = M + Mᵀ, serves every input, and the
 * share is Σ zᵀMz + dzᵀQz. An undirected edge moves both of its entries of A.
 */
export function inputShares(
  gramian: Gramian,
  P: Operand | undefined,
  edge: EdgeIndex,
  symmetric = false,
): Operand {
  const { first, doubling, W } = gramian;
  const { add, columnDots, multiply, from } = gramian.numerics.arithmetic;
  const E = zeros(W.rows);
  E.data[edge.target * E.cols + edge.source] = 1;
  if (symmetric) E.data[edge.source * E.cols + edge.target] = 1;
  const derivative = first.derivativeAlong(from(E));
  const { Q, M } = doubling
    ? adjointAlong(gramian, doubling, P ?? from(identity(W.rows)), derivative.transition())
    : { Q: P, M: undefined };
  return first.factors
    .map((Z, k) => {
      const share = columnDots(derivative.factors[k], Q ? multiply(Q, Z) : Z);
      return M ? add(share, columnDots(Z, multiply(M, Z))) : share;
    })
    .reduce((sum, share) => add(sum, share));
}

/** Smith doubling for Q, differentiated forwards as F moves by dF. */
function adjointAlong(
  { numerics, plan }: Gramian,
  { powerAt, stagesTaken }: Doubling,
  P: Operand,
  dF: Operand,
): { Q: Operand; M?: Operand } {
  const { multiply } = numerics.arithmetic;
  const { F } = powerAt(0);
  let Q = P;
  let M: Operand | undefined;
  let dFk = dF;
  for (const [stage, kind] of plan.stages.entries()) {
    numerics.report?.('Shares of the inputs', Math.min(1, stage / (stagesTaken + 1)));
    const power = powerAt(stage);
    const Fk = power.F;
    const doubles = kind === 'double';
    // A path through the edge has a part before it and a part after. One more doubling covers both.
    const isLast = doubles && stage >= stagesTaken && hasConverged(numerics, power, Q, true);
    const QFk = multiply(doubles ? Q : P, Fk);
    if (doubles && M) M = multiply(Fk, multiply(M, Fk), { transposeA: true, plus: M });
    M = multiply(dFk, QFk, { transposeA: true, plus: M });
    Q = multiply(Fk, QFk, { transposeA: true, symmetric: true, plus: Q });
    if (isLast) break;
    dFk = multiply(doubles ? Fk : F, dFk, { plus: multiply(doubles ? dFk : dF, Fk) });
  }
  return { Q, M };
}
