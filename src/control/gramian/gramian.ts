import type { Block } from '../../linalg/arithmetic/block';
import { identity } from '../../linalg/matrix';
import type { System } from '../system';
import { Setback } from '../numerical-failure';
import { cayleySeed } from './cayley-transform';
import { checkDivergence, isSpent, powerOf, provesStable, type Power } from './convergence';
import { planOf, type Plan } from './plan';
import type { Seed } from './first-interval';
import { seriesSeed } from './taylor-step';
import type { Setting } from './setting';
import { stepSeed } from './time-steps';
import { Tape } from './checkpoints';

/** A Gramian past 10^this is beyond any use, even for its logarithm. */
const HOPELESS_SIZE = 1e9;

/** The roundings by which a power may be changed to make it quicker to use. */
const MOST_SLACK = 32;

/** The Gramian of one system, with the record from which its derivatives are taken. */
export class Flow {
  readonly plan: Plan;
  readonly seed: Seed;
  /** In the setting's form. */
  readonly gramian: Block;
  /** log₁₀ of its diagonal. */
  readonly sizes: Float64Array;
  /** The stages taken: fewer than planned when the powers died out first. */
  readonly stagesTaken: number;
  /** The stretches that they span. Errors in F grow by this factor. */
  readonly steps: number;
  readonly infinite: boolean;
  private tapes?: { powers: Tape; sums: Tape };

  constructor(
    system: System,
    readonly setting: Setting,
  ) {
    const { arithmetic, form, report } = setting;
    report?.('Gramian');
    this.infinite = system.horizon === 'infinite';
    this.plan = planOf(system, arithmetic);
    this.seed = seedOf(system, this.plan, setting);
    this.gramian = form.sum(this.seed.factors);
    this.stagesTaken = 0;
    this.steps = this.plan.seed.kind === 'steps' ? this.plan.seed.count : 1;
    if (this.plan.stages.length > 0) {
      this.tapes = this.record(this.gramian);
      this.stagesTaken = this.advance();
      this.gramian = this.sumAt(this.stagesTaken);
      this.steps = this.stepsAt(this.stagesTaken);
    }
    this.sizes = arithmetic.logSizes(form.diagonal(this.gramian));
    for (let k = 0; k < this.sizes.length; k++) {
      if (!(this.sizes[k] < HOPELESS_SIZE)) throw new Setback('overflow', arithmetic.width > 1);
    }
  }

  /** The transition and the Gramian after some stages. */
  powerAt(stage: number): Power {
    return powerOf(this.setting, this.tapes!.powers.at(stage), this.stepsAt(stage));
  }

  sumAt(stage: number): Block {
    return this.tapes!.sums.at(stage);
  }

  /** Whether as many steps again fit in the horizon, which makes it as good as infinite once spent. */
  canDoubleAt(stage: number): boolean {
    return this.plan.stages.includes('double', stage);
  }

  /** P, with undefined standing for the identity, which is its own factor too. */
  weightOf(P: Block | undefined): Block {
    return P ?? this.setting.arithmetic.from(identity(this.gramian.rows));
  }

  private stepsAt(stage: number): number {
    let steps = 1;
    for (let k = 0; k < stage; k++) steps += this.plan.stages[k] === 'double' ? steps : 1;
    return steps;
  }

  /** F_2k = F_k², W_2k = W_k + F_k W_k F_kᵀ; F_{k+1} = F_1 F_k, W_{k+1} = W_k + F_k ZZᵀ F_kᵀ. */
  private record(first: Block): { powers: Tape; sums: Tape } {
    const { arithmetic, form, traits } = this.setting;
    const { multiply, simplified } = arithmetic;
    const doubles = (stage: number): boolean => this.plan.stages[stage] === 'double';
    const base = this.seed.transition();
    const powers = new Tape(base, (F, stage) => {
      const next = multiply(doubles(stage) ? F : base, F);
      // A power is off by a rounding for each step already, so as many again change no bound by much.
      return traits.cancels
        ? next
        : simplified(next, Math.min(this.stepsAt(stage + 1), MOST_SLACK));
    });
    const [Z, ...others] = this.seed.factors;
    // From one stretch to two is an increment as well, which is quicker with few inputs.
    const isThin = others.length === 0 && Z.cols < Z.rows;
    const extend = (W: Block, stage: number): Block => {
      const F = powers.at(stage);
      const increments = !doubles(stage) || (stage === 0 && isThin);
      return increments ? form.sum([multiply(F, Z)], W) : form.grow(W, F, W);
    };
    return { powers, sums: new Tape(first, extend, !this.infinite) };
  }

  private advance(): number {
    const { setting } = this;
    const { digits, width } = setting.arithmetic;
    const { length } = this.plan.stages;
    for (let stage = 0; stage < length; stage++) {
      setting.report?.('Gramian', this.infinite ? undefined : stage / length);
      const W = this.sumAt(stage);
      const power = this.powerAt(stage);
      if (this.infinite) checkDivergence(setting, power, this.tapes!.powers, stage);
      else if (width === 1 && !Number.isFinite(power.trace)) throw new Setback('overflow');
      if (!this.canDoubleAt(stage) || !isSpent(setting, power, W)) continue;
      if (!this.infinite || provesStable(setting, power)) return stage;
    }
    // Powers that neither die nor grow in this many steps belong to an eigenvalue on the boundary.
    const enough = 30 + setting.traits.span;
    if (this.infinite) throw new Setback('unstable', digits >= enough, enough);
    return length;
  }
}

function seedOf(system: System, { seed }: Plan, { arithmetic }: Setting): Seed {
  const A = arithmetic.from(system.A);
  const B = arithmetic.from(system.B);
  if (seed.kind === 'steps') return stepSeed(arithmetic, A, B, seed.count);
  if (seed.kind === 'cayley') return cayleySeed(arithmetic, A, B, seed.shift);
  return seriesSeed(arithmetic, A, B, system.horizon as number, seed);
}
