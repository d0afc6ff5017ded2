// Chooses the cheapest method for a Gramian. Costs are counted in multiplications.
import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { SPARSE_SHARE } from '../../linalg/arithmetic/double';
import type { Matrix } from '../../linalg/matrix';
import { countNonZeros } from '../../linalg/sparse';
import { NumericalFailure } from '../numerical-failure';
import { radiusBound } from '../stability/radius-bound';
import type { System } from '../system';

export interface TaylorPlan {
  readonly duration: number;
  /** At least 1. */
  readonly degree: number;
  /** The step is the duration divided by 2^halvings. */
  readonly halvings: number;
}

/** A stage of Smith doubling takes the sum from k terms to 2k, or to k + 1. */
type Stage = 'double' | 'increment';

export interface Plan {
  /** How the first interval of the horizon is covered. */
  readonly first:
    | { readonly method: 'time-steps'; readonly count: number }
    | { readonly method: 'cayley'; readonly shift: number }
    | ({ readonly method: 'taylor' } & TaylorPlan);
  /** At an infinite horizon, these are the most that are tried. */
  readonly stages: readonly Stage[];
  readonly isInfinite: boolean;
  readonly firstCost: number;
  readonly stageCost: number;
}

// The next three figures are choices. The first two affect only speed and memory.

/** What one matrix operation is charged for its allocation and dispatch. */
const OVERHEAD = 3000;
/** The doubles that the first interval's factors may take, which is 48 MB. */
const MOST_STORED = 6e6;
/** A sum of k terms magnifies rounding errors k times. It is given up when this many digits remain. */
const DIGITS_LEFT = 5;

export function planOf(system: System, precision: Pick<Arithmetic, 'digits' | 'width'>): Plan {
  const { A, B, time, horizon } = system;
  const n = A.rows;
  // A doubling forms FF and FW in full, and half of the symmetric (FW)Fᵀ.
  const stageCost = 2.5 * n ** 3 + 5 * OVERHEAD;
  const outerCost = (n * n * B.cols) / 2;
  const plan = (first: Plan['first'], firstCost: number, stages: Stage[]): Plan => ({
    first,
    stages,
    isInfinite: horizon === 'infinite',
    firstCost,
    stageCost,
  });
  const oneStep = { method: 'time-steps', count: 1 } as const;

  if (horizon === 'infinite') {
    const stages = doublings(Math.floor((precision.digits - DIGITS_LEFT) * Math.log2(10)));
    if (time === 'discrete') return plan(oneStep, outerCost, stages);
    // The shift only has to exceed ρ(|A|). The inverse is charged as ten products, having no kernel.
    const shift = 1.1 * fastestRate(A) || 1;
    return plan({ method: 'cayley', shift }, 10 * n ** 3 + 3 * outerCost, stages);
  }

  const applyCost = Math.min(n * n, countNonZeros(A) / SPARSE_SHARE);
  // A wide product copies and scans all of A, however sparse it is.
  const scanCost = precision.width > 1 ? n * n : 0;
  const stepCost = applyCost * B.cols + outerCost + 2 * OVERHEAD + scanCost;
  const mostSteps = MOST_STORED / (n * B.cols * precision.width);
  if (time === 'continuous') {
    const termCost = stepCost + applyCost * n + 8 * OVERHEAD;
    const mostTerms = Math.max(6, mostSteps);
    const taylor = cheapestTaylor(A, horizon, precision.digits, mostTerms, termCost / stageCost);
    const first = { method: 'taylor', ...taylor } as const;
    return plan(first, taylor.degree * termCost, doublings(taylor.halvings));
  }

  const stages = stagesTo(horizon);
  const doubled = stages.filter((stage) => stage === 'double').length;
  // An increment forms FFᵏ and at most half a product more, which is 1.5 of a doubling's 2.5.
  const byDoubling = outerCost + (doubled + 0.6 * (stages.length - doubled)) * stageCost;
  return horizon <= mostSteps && horizon * stepCost < byDoubling
    ? plan({ method: 'time-steps', count: horizon }, horizon * stepCost, [])
    : plan(oneStep, outerCost, stages);
}

/** Whether as many terms again fit in the horizon. If so, a converged sum is as good as infinite. */
export function canDoubleAt({ stages }: Plan, stage: number): boolean {
  return stages.includes('double', stage);
}

function doublings(count: number): Stage[] {
  return new Array<Stage>(count).fill('double');
}

/** The stages from one term to `horizon` terms, which follow its binary digits. */
function stagesTo(horizon: number): Stage[] {
  if (horizon <= 1) return [];
  const stages = stagesTo(horizon - (horizon % 2 || horizon / 2));
  stages.push(horizon % 2 ? 'increment' : 'double');
  return stages;
}

/** An upper bound on ρ(|A|), times a duration. Both must be well within the range of doubles. */
function fastestRate(A: Matrix, duration = 1): number {
  const rate = radiusBound(A);
  if (!(rate * Math.max(1, duration) < 1e300)) throw new NumericalFailure('overflow', true);
  return rate * duration;
}

/**
 * The cheapest degree q and step h = T/2ˢ. Taylor's remainder changes an entry of e^AT by a relative
 * C^(q+1) / (2^sq (q+1)!) at most, where C is ρ(|A|)T plus the length of the paths that matter.
 * Counting that length, as 2n, keeps the small entries of distant nodes as accurate as the large.
 */
function cheapestTaylor(
  A: Matrix,
  duration: number,
  digits: number,
  mostTerms: number,
  doublingsPerTerm: number,
): TaylorPlan {
  const rateTimesDuration = fastestRate(A, duration);
  const logC = Math.log2(rateTimesDuration + 2 * A.rows);
  // With ρ(|A|)h above ½, the terms of the series would cancel.
  const fewestHalvings = Math.max(0, Math.log2(2 * rateTimesDuration));
  let best = { duration, degree: 0, halvings: Infinity };
  for (let degree = 1, logFactorial = 1; degree < Math.min(mostTerms, 10 + digits); degree++) {
    const forAccuracy = ((degree + 1) * logC - logFactorial + digits * Math.log2(10)) / degree;
    const halvings = Math.ceil(Math.max(fewestHalvings, forAccuracy));
    if (halvings - best.halvings < (best.degree - degree) * doublingsPerTerm) {
      best = { duration, degree, halvings };
    }
    logFactorial += Math.log2(degree + 2);
  }
  return best;
}
