import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { batchSize, columnsOf, sideBySide, transposed } from '../../linalg/arithmetic/block';
import type { Block } from '../../linalg/arithmetic/block';
import { zeros } from '../../linalg/matrix';
import type { Seed } from './first-interval';

/** `count` steps of discrete time: X_t = AᵗB. Only a seed of one step is ever doubled. */
export function stepSeed(arithmetic: Arithmetic, A: Block, B: Block, count: number): Seed {
  const states = [B];
  const forward = count > 1 ? arithmetic.operator(A) : undefined;
  while (states.length < count) states.push(forward!(states[states.length - 1]));
  return {
    factors: states,
    transition: () => A,
    pullback: (transitionBar, timesQ) => transitionBar ?? adjoint(arithmetic, A, states, timesQ),
    tangent(E) {
      const along = arithmetic.operator(E);
      const factors = [arithmetic.scale(B, 0)];
      for (let t = 1; t < count; t++) factors.push(forward!(factors[t - 1], along(states[t - 1])));
      return { factors, transition: () => E };
    },
  };
}

/** Λ_t = PX_t + AᵀΛ_{t+1} and Θ = Σ Λ_t X_{t−1}ᵀ, a batch of steps at a time. */
function adjoint(
  arithmetic: Arithmetic,
  A: Block,
  states: Block[],
  timesP?: (X: Block) => Block,
): Block {
  const backward = arithmetic.operator(transposed(A));
  const inputs = states[0].cols;
  const size = batchSize(states[0]);
  let ecm: Block | undefined;
  let costate: Block | undefined;
  for (let end = states.length; end > 1; end -= size) {
    const start = Math.max(1, end - size);
    const weighted = timesP?.(sideBySide(states.slice(start, end)));
    const costates = new Array<Block>(end - start);
    for (let k = costates.length - 1; k >= 0; k--) {
      const own = weighted ? columnsOf(weighted, k * inputs, inputs) : states[start + k];
      costates[k] = costate = costate ? backward(costate, own) : own;
    }
    ecm = arithmetic.outerSum(costates, states.slice(start - 1, end - 1), ecm);
  }
  return ecm ?? arithmetic.from(zeros(A.rows));
}
