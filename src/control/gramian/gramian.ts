import type { Operand } from '../../linalg/arithmetic/operand';
import { NumericalFailure } from '../numerical-failure';
import type { System } from '../system';
import { cayleyTransform } from './cayley-transform';
import { smithDoubling, type Doubling } from './doubling';
import type { FirstInterval } from './first-interval';
import type { Numerics } from './numerics';
import { planOf, type Plan } from './plan';
import { taylorStep } from './taylor-step';
import { timeSteps } from './time-steps';

/** A choice: a Gramian past 10^this is of no use, even for its logarithm. */
const LARGEST_EXPONENT = 1e9;

/** W, with the intermediate results from which its derivatives are taken. */
export interface Gramian {
  readonly numerics: Numerics;
  readonly plan: Plan;
  readonly first: FirstInterval;
  /** Absent when the first interval is the whole horizon. */
  readonly doubling?: Doubling;
  /** In the form that `numerics` names. */
  readonly W: Operand;
  /** log₁₀ of each entry of W's diagonal. */
  readonly logDiagonal: Float64Array;
  /** The number of discrete steps that were summed. An error in one step grows by this factor. */
  readonly steps: number;
}

/**
 * The controllability Gramian. At an infinite horizon it solves a Lyapunov equation.
 *
 *                 horizon T                        infinite horizon
 *   discrete      W = Σ_{t<T} AᵗBBᵀ(Aᵀ)ᵗ           W = AWAᵀ + BBᵀ
 *   continuous    W = ∫₀ᵀ e^{At}BBᵀe^{Aᵀt} dt      AW + WAᵀ + BBᵀ = 0
 *
 * Each case becomes a discrete sum W = Σ FᵏW₁(Fᵀ)ᵏ. The pair F and W₁ comes from plain time steps,
 * a Taylor step or a Cayley transform, and Smith doubling then adds up the sum.
 *
 * It throws a NumericalFailure if W overflows, or if the horizon is infinite and A is not stable.
 */
export function solveGramian(system: System, numerics: Numerics): Gramian {
  const { arithmetic, form, report } = numerics;
  report?.('Gramian');
  const plan = planOf(system, arithmetic);
  const first = firstInterval(system, plan, numerics);
  const W1 = form.sum(first.factors);
  const doubling = plan.stages.length > 0 ? smithDoubling(first, W1, plan, numerics) : undefined;
  const W = doubling?.W ?? W1;

  const logDiagonal = arithmetic.logSizes(form.diagonal(W));
  if (!logDiagonal.every((exponent) => exponent < LARGEST_EXPONENT)) {
    throw new NumericalFailure('overflow', arithmetic.width > 1);
  }
  const steps = doubling?.steps ?? (plan.first.method === 'time-steps' ? plan.first.count : 1);
  return { numerics, plan, first, doubling, W, logDiagonal, steps };
}

function firstInterval(system: System, { first }: Plan, numerics: Numerics): FirstInterval {
  const { arithmetic } = numerics;
  const A = arithmetic.from(system.A);
  const B = arithmetic.from(system.B);
  switch (first.method) {
    case 'time-steps':
      return timeSteps(numerics, A, B, first.count);
    case 'taylor':
      return taylorStep(arithmetic, A, B, first);
    case 'cayley':
      return cayleyTransform(arithmetic, A, B, first.shift);
  }
}
