import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { SPARSE_SHARE } from '../../linalg/arithmetic/double';
import type { Matrix } from '../../linalg/matrix';
import { countNonZeros } from '../../linalg/sparse';
import { radiusBound } from '../stability/radius-bound';
import type { System } from '../system';
import { Setback } from '../numerical-failure';

/** How the first stretch of the horizon is covered. */
type SeedPlan =
  | { readonly kind: 'steps'; readonly count: number }
  | SeriesPlan
  | { readonly kind: 'cayley'; readonly shift: number };

export interface SeriesPlan {
  readonly kind: 'series';
  readonly degree: number;
  readonly halvings: number;
}

/** From k stretches to 2k, or to k + 1. */
type Stage = 'double' | 'increment';

export interface Plan {
  readonly seed: SeedPlan;
  /** At infinite horizon, the most that are tried. */
  readonly stages: readonly Stage[];
  /** Both in multiplications. */
  readonly seedCost: number;
  readonly doublingCost: number;
}

type Precision = Pick<Arithmetic, 'digits' | 'width'>;

/** The fixed cost of one matrix operation, in multiplications. */
const OVERHEAD = 3000;
/** The doubles that a seed may hold: 48 MB. */
const SEED_LENGTH = 6e6;
/** A horizon of k steps multiplies rounding errors by k, and must leave this many digits. */
const DIGITS_LEFT = 5;

export function planOf(system: System, precision: Precision): Plan {
  const { A, B, time, horizon } = system;
  const n = A.rows;
  const doublingCost = 2.5 * n ** 3 + 5 * OVERHEAD;
  const outerCost = (n * n * B.cols) / 2;
  if (horizon === 'infinite') {
    const stages = doublings(Math.floor((precision.digits - DIGITS_LEFT) * Math.log2(10)));
    if (time === 'discrete') {
      return { seed: { kind: 'steps', count: 1 }, stages, seedCost: outerCost, doublingCost };
    }
    const seed = { kind: 'cayley', shift: 1.1 * rateBound(A) || 1 } as const;
    return { seed, stages, seedCost: 10 * n ** 3 + 3 * outerCost, doublingCost };
  }

  const applyCost = Math.min(n * n, countNonZeros(A) / SPARSE_SHARE);
  // A wide product copies and scans all of A, however sparse.
  const stepCost =
    applyCost * B.cols + outerCost + 2 * OVERHEAD + (precision.width > 1 ? n * n : 0);
  const mostSteps = SEED_LENGTH / (n * B.cols * precision.width);
  if (time === 'continuous') {
    const termCost = stepCost + applyCost * n + 8 * OVERHEAD;
    const mostTerms = Math.max(6, mostSteps);
    const seed = seriesFor(system, horizon, precision.digits, mostTerms, termCost / doublingCost);
    const seedCost = seed.degree * termCost;
    return { seed, stages: doublings(seed.halvings), seedCost, doublingCost };
  }

  const stages = stagesTo(horizon);
  const doubled = stages.filter((stage) => stage === 'double').length;
  const byDoubling = outerCost + (doubled + 0.6 * (stages.length - doubled)) * doublingCost;
  return horizon <= mostSteps && horizon * stepCost < byDoubling
    ? {
        seed: { kind: 'steps', count: horizon },
        stages: [],
        seedCost: horizon * stepCost,
        doublingCost,
      }
    : { seed: { kind: 'steps', count: 1 }, stages, seedCost: outerCost, doublingCost };
}

function doublings(count: number): Stage[] {
  return new Array<Stage>(count).fill('double');
}

function stagesTo(horizon: number): Stage[] {
  if (horizon <= 1) return [];
  const stages = stagesTo(horizon - (horizon % 2 || horizon / 2));
  stages.push(horizon % 2 ? 'increment' : 'double');
  return stages;
}

function rateBound(A: Matrix): number {
  const bound = radiusBound(A);
  if (!(bound < 1e300)) throw new Setback('overflow', true);
  return bound;
}

/**
 * The cheapest degree q and step h = T/2ˢ. Taylor's remainder changes an entry of e^AT by a relative
 * C^(q+1) / (2^sq (q+1)!) at most, where C is ρ(|A|)T plus the length of the paths that matter.
 * Counting that length keeps the small entries, those of distant nodes, as accurate as the large.
 */
function seriesFor(
  { A }: System,
  duration: number,
  digits: number,
  mostTerms: number,
  doublingsPerTerm: number,
): SeriesPlan {
  const reach = rateBound(A) * duration;
  if (!(reach < 1e300)) throw new Setback('overflow', true);
  const logC = Math.log2(reach + 2 * A.rows);
  let best: SeriesPlan = { kind: 'series', degree: 0, halvings: Infinity };
  for (let degree = 1, logFactorial = 1; degree < Math.min(mostTerms, 10 + digits); degree++) {
    const forAccuracy = ((degree + 1) * logC - logFactorial + digits * Math.log2(10)) / degree;
    // Past ρ(|A|)h = ½ the terms would cancel.
    const halvings = Math.ceil(Math.max(0, forAccuracy, Math.log2(2 * reach)));
    if (halvings - best.halvings < (best.degree - degree) * doublingsPerTerm) {
      best = { kind: 'series', degree, halvings };
    }
    logFactorial += Math.log2(degree + 2);
  }
  return best;
}
