import { transposed, type Block } from '../../linalg/arithmetic/block';
import { Setback } from '../numerical-failure';
import { isSpent } from './convergence';
import type { Flow } from './gramian';

export interface Pullback {
  /** Θ_P: half the gradient of tr(PW) with respect to A, P held fixed. */
  readonly ecm: Block;
  /** Σ FᵀᵗPFᵗ, where the route formed it. */
  readonly adjoint?: Block;
}

/** Half the gradients with respect to the seed's transition and to its Gramian. */
interface Bars {
  readonly transitionBar: Block;
  readonly Q: Block;
}

/** P is in the flow's form; undefined stands for the identity. */
export function pullback(flow: Flow, P: Block | undefined): Pullback {
  const { form, report } = flow.setting;
  const { seed, plan } = flow;
  report?.('Centrality');
  if (plan.stages.length === 0) {
    return { ecm: seed.pullback(undefined, P && ((Z) => form.times(P, Z))) };
  }
  const weight = flow.weightOf(P);
  const spent = flow.stagesTaken < plan.stages.length;
  const { transitionBar, Q } = (spent && inTheLimit(flow, weight)) || inReverse(flow, weight);
  return { ecm: seed.pullback(transitionBar, (Z) => form.times(Q, Z)), adjoint: Q };
}

/** Q = FᵀQF + P and the gradient QFW, if Q too settles within half the horizon. */
function inTheLimit(flow: Flow, P: Block): Bars | undefined {
  const { setting, plan } = flow;
  let Q = P;
  for (let stage = 0; flow.canDoubleAt(stage); stage++) {
    const power = flow.powerAt(stage);
    if (isSpent(setting, power, Q, true)) {
      return { transitionBar: setting.form.pull(Q, flow.powerAt(0).F, flow.gramian).product, Q };
    }
    Q = setting.form.grow(Q, transposed(power.F), plan.stages[stage] === 'double' ? Q : P);
  }
  if (flow.infinite) throw new Setback('unstable');
  return undefined;
}

/** The chain rule through every stage, from the last to the first. */
function inReverse(flow: Flow, P: Block): Bars {
  const { arithmetic, form, report } = flow.setting;
  const { multiply } = arithmetic;
  const { stages } = flow.plan;
  const base = flow.powerAt(0).F;
  const Z = flow.seed.factors[0];
  let Q = P;
  // With respect to the current power, and to the first where an increment multiplied by it.
  let powerBar: Block | undefined;
  let baseBar: Block | undefined;
  for (let stage = stages.length - 1; stage >= 0; stage--) {
    report?.('Centrality', 1 - (stage + 1) / stages.length);
    const W = stages[stage] === 'double' ? flow.sumAt(stage) : undefined;
    const { F } = flow.powerAt(stage);
    let plus = powerBar && multiply(W ? F : base, powerBar, { transposeA: true });
    if (W) {
      plus &&= multiply(powerBar!, F, { transposeB: true, plus });
      const pulled = form.pull(Q, F, W, plus);
      powerBar = pulled.product;
      Q = pulled.grown();
    } else {
      if (powerBar) baseBar = multiply(powerBar, F, { transposeB: true, plus: baseBar });
      powerBar = multiply(form.times(Q, multiply(F, Z)), Z, { transposeB: true, plus });
    }
  }
  return { transitionBar: baseBar ? arithmetic.add(powerBar!, baseBar) : powerBar!, Q };
}
