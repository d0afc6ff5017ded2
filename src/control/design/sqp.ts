import type { Matrix } from '../../linalg/matrix';
import type { Mode } from '../stability/outer-modes';
import { costOf, withoutZeros } from './design';
import type { Evaluator, Scored } from './evaluator';
import {
  afterStep,
  boxConstraints,
  budgetConstraint,
  modeConstraint,
  normalOf,
  roomOf,
  signed,
  STEP_ERROR,
  withEntering,
  type SignedDesign,
} from './linear-constraints';
import { inner, plus, solveQuadraticProgram, type Inequality } from './quadratic-program';
import { ReducedHessian, tangentPart } from './reduced-hessian';
import { nearestMode, restore, type Binding } from './restoration';

/** A choice: with more edges than this, a subproblem costs more than a gradient. */
export const MOST_SQP_EDGES = 16;

// The trust region's rules are the usual ones (Nocedal and Wright, chapter 4), with chosen figures.
const FIRST_TRUST = 0.2;
const SHRINK = 0.3;
const MOST_SHRINKS = 5;

interface Step {
  readonly design: SignedDesign;
  readonly gradient: number[];
  readonly x: number[];
  /** The Lagrange multipliers of the budget and of each mode. */
  readonly budgetPrice: number;
  readonly modePrices: number[];
}

/**
 * Sequential quadratic programming on a design's weights, with the radius limit as a constraint.
 * Every step is restored to the limit before it is scored, so the design is always an allowed one.
 * Edges leave when their change reaches 0, and enter by their reduced gradient, up to `edges`.
 */
export class Sqp {
  isSettled = false;
  private modes?: readonly Mode[];
  private trust: number;
  private readonly hessian: ReducedHessian;
  private readonly smallGain: number;
  private last?: { step: Step; modes: readonly Mode[]; binding: Binding };

  /** A step that promises less than the share `tolerance` of the gain ends the ascent. */
  constructor(
    private readonly evaluator: Evaluator,
    public current: Scored,
    private readonly edges: number,
    private readonly tolerance: number,
    private readonly margin: number = evaluator.limit.margin,
  ) {
    const cost = costOf(current.design.deltas);
    this.trust = FIRST_TRUST * cost;
    // The first guess is that the logarithm of the gain bends by 1 over the design's whole cost.
    this.hessian = new ReducedHessian(1 / cost ** 2);
    this.smallGain = Math.abs(current.gain);
    this.isSettled = !(cost > 0 && this.smallGain > 0 && this.smallGain < Infinity);
  }

  ascend(steps: number): Scored {
    for (let k = 0; k < steps && !this.isSettled && !this.evaluator.effort.exhausted; k++) {
      this.isSettled = !this.advance();
    }
    return this.current;
  }

  /** Near the limit the gain spans decades, so the model is of its logarithm, away from 0. */
  private get unit(): number {
    return Math.max(Math.abs(this.current.gain), this.smallGain);
  }

  private advance(): boolean {
    const { evaluator, current, margin } = this;
    const slopes = evaluator.gradient(current.design);
    if (!slopes) return false;
    const modes = (this.modes ??= evaluator.modes(current.design));
    this.learnCurvature(slopes, modes);
    let step = this.stepFrom(signed(withoutZeros(current.design)), slopes, modes);
    if (step && step.design.entries.length < this.edges) {
      const grown = this.withBestEntering(step, slopes, modes);
      step = (grown && this.stepFrom(grown, slopes, modes)) ?? step;
    }
    for (let shrinks = 0; step && shrinks <= MOST_SHRINKS; shrinks++) {
      const promised = inner(step.gradient, step.x);
      if (!(promised > this.tolerance)) return false;
      const { design, x, modePrices, budgetPrice } = step;
      const binding = {
        eigenvalues: modes.filter((_, k) => modePrices[k] > 0).map((mode) => mode.eigenvalue),
        budget: budgetPrice > 0,
      };
      const next = restore(evaluator, afterStep(evaluator, design, x), margin, binding);
      const length = Math.max(...x.map(Math.abs));
      if (next && next.scored.gain > current.gain) {
        const achieved = (next.scored.gain - current.gain) / this.unit / promised;
        if (achieved > 0.4) this.trust = Math.max(this.trust, 2 * length);
        if (achieved < 0.1) this.trust = length / 2;
        [this.last, this.current, this.modes] = [{ step, modes, binding }, next.scored, next.modes];
        return true;
      }
      this.trust = SHRINK * length;
      step = this.stepFrom(design, slopes, modes);
    }
    return false;
  }

  private gradientOf({ entries }: SignedDesign, slopes: Matrix): number[] {
    return entries.map((entry) => this.evaluator.feasible.perEdge(slopes, entry) / this.unit);
  }

  /** The best step by the quadratic model, within the trust region. */
  private stepFrom(design: SignedDesign, slopes: Matrix, modes: readonly Mode[]): Step | undefined {
    const { evaluator, trust, margin, hessian } = this;
    const gradient = this.gradientOf(design, slopes);
    const room = roomOf(evaluator, design);
    const constraints: Inequality[] = [
      budgetConstraint(evaluator, design),
      ...modes.map((mode) => modeConstraint(evaluator, mode, design, margin)),
      ...boxConstraints(room.map(([down, up]) => [Math.min(down, trust), Math.min(up, trust)])),
    ];
    hessian.select(design.entries);
    const tolerance = STEP_ERROR * costOf(design.deltas);
    const solution = solveQuadraticProgram(hessian.inverse(), gradient, constraints, tolerance);
    if (!solution) return undefined;
    const [budgetPrice, ...modePrices] = solution.multipliers.slice(0, 1 + modes.length);
    return { design, gradient, x: solution.x, budgetPrice, modePrices };
  }

  /** Adds the edge that gains most, less what it would cost in budget and in radius. */
  private withBestEntering(
    { design, budgetPrice, modePrices }: Step,
    slopes: Matrix,
    modes: readonly Mode[],
  ): SignedDesign | undefined {
    const { feasible } = this.evaluator;
    const { unit } = this;
    const reach = FIRST_TRUST * costOf(design.deltas);
    const reduced = (at: number): number => {
      let slope = slopes.data[at] / unit;
      for (let k = 0; k < modes.length; k++) {
        if (modePrices[k] > 0) slope -= modePrices[k] * modes[k].slope(at);
      }
      return slope;
    };
    let [best, bestGain]: [SignedDesign | undefined, number] = [undefined, 0];
    for (const entry of feasible.entries) {
      const slope = feasible.sumOver(reduced, entry);
      const net = Math.abs(slope) - budgetPrice;
      if (net * reach <= bestGain || design.entries.includes(entry)) continue;
      const gain = net * Math.abs(feasible.clamp(entry, Math.sign(slope) * reach));
      if (gain > bestGain) [best, bestGain] = [withEntering(design, entry, Math.sign(slope)), gain];
    }
    return best;
  }

  /**
   * Across the limit the gain is far steeper than along it, so only the gradient along the binding
   * constraints is compared, and only after a step that ran along them.
   */
  private learnCurvature(slopes: Matrix, modes: readonly Mode[]): void {
    if (!this.last) return;
    const { evaluator } = this;
    const { step, binding, modes: earlier } = this.last;
    const { entries, deltas, signs } = step.design;
    const reached = { ...step.design, deltas: this.current.design.deltas };
    const bounds = boxConstraints(roomOf(evaluator, reached)).filter(({ bound }) => bound === 0);
    const linear = [...(binding.budget ? [signs] : []), ...bounds.map(({ normal }) => normal)];
    const [before, after] = [earlier, modes].map((among) => [
      ...linear,
      ...binding.eigenvalues.map((z) => normalOf(evaluator, nearestMode(among, z), entries)),
    ]);
    const moved = plus(reached.deltas, deltas, -1);
    const along = tangentPart(moved, before);
    if (inner(along, along) < 0.8 * inner(moved, moved)) return;
    const gradient = tangentPart(this.gradientOf(reached, slopes), after);
    const fall = plus(tangentPart(step.gradient, before), gradient, -1);
    this.hessian.update(along, tangentPart(fall, before));
  }
}
