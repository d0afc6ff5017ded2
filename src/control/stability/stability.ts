import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import type { Digraph } from '../digraph';
import { blockGrowth, isBlockStable, isInside, isNilpotentBlock, MARGIN } from './component';
import { radiusBound } from './radius-bound';
import { blocksOf, type Estimate } from './spectrum';

export interface Stability {
  /** True only where it is known to be so. A marginally stable network is not stable. */
  readonly stable: boolean;
  /** On the stability boundary to within the weights' rounding, like a random walk. */
  readonly marginal: boolean;
  /** The eigenvalues are too ill conditioned to place, and too many for exact arithmetic. */
  readonly undecided: boolean;
  readonly spectralRadius: number;
  /** What decides: the spectral radius, or in continuous time the greatest real part. */
  readonly radiusOrAbscissa: number;
  /** The significant digits of each that can be trusted. */
  readonly digits: { readonly spectralRadius: number; readonly radiusOrAbscissa: number };
}

export type Verdict = Pick<Stability, 'stable' | 'marginal' | 'undecided'>;

const CLEARLY_STABLE = 1 - 1e-9;
const MOST_DIGITS = 15;

export function stabilityOf(A: Matrix, time: Time): Stability {
  const blocks = blocksOf(A);
  const estimatesIn = (each: Time): Estimate[] =>
    blocks.map((block) => blockGrowth(block, each, 'value'));
  const estimates = estimatesIn(time);
  const radiusOrAbscissa = greatest(estimates);
  const radius = time === 'discrete' ? radiusOrAbscissa : greatest(estimatesIn('discrete'));
  return {
    ...verdictFrom(blocks, estimates, time),
    spectralRadius: radius.value,
    radiusOrAbscissa: radiusOrAbscissa.value,
    digits: { spectralRadius: digitsOf(radius), radiusOrAbscissa: digitsOf(radiusOrAbscissa) },
  };
}

export function growthOf(A: Matrix, time: Time): number {
  return greatest(blocksOf(A).map((block) => blockGrowth(block, time, 'value'))).value;
}

/** The same verdict as `stabilityOf`, with no work spent on digits that do not affect it. */
export function verdictOf(A: Matrix, time: Time): Verdict {
  const blocks = blocksOf(A);
  const estimates = blocks.map((block) => blockGrowth(block, time, 'verdict'));
  return verdictFrom(blocks, estimates, time);
}

/** The same verdict as `stabilityOf`, from bounds wherever they settle it. */
export function isStable(A: Matrix, time: Time): boolean {
  if (A.rows === 0) return false;
  if (time === 'discrete' && radiusBound(A, CLEARLY_STABLE) <= CLEARLY_STABLE) return true;
  return blocksOf(A).every((block) => isBlockStable(block, time));
}

/** Whether the spectral radius is 0, to within the weights' rounding. */
export function isNilpotent(A: Matrix): boolean {
  return blocksOf(A).every(isNilpotentBlock);
}

function verdictFrom(blocks: Digraph[], estimates: Estimate[], time: Time): Verdict {
  const margin = MARGIN[time];
  const rest = estimates.filter((found, k) => !isInside(found, blocks[k], time));
  const stable = blocks.length > 0 ? rest.length === 0 : time === 'discrete';
  const marginal = rest.length > 0 && rest.every(({ value, error }) => value === margin && !error);
  const unstable = rest.some(({ value, error }) => value > margin && value - error >= margin);
  return { stable, marginal, undecided: rest.length > 0 && !marginal && !unstable };
}

function greatest(estimates: Estimate[]): Estimate {
  if (estimates.length === 0) return { value: 0, error: 0 };
  const value = Math.max(...estimates.map((each) => each.value));
  return { value, error: Math.max(...estimates.map((each) => each.error - (value - each.value))) };
}

/** Those whose last is off by less than half a unit. */
function digitsOf({ value, error }: Estimate): number {
  if (error === 0) return MOST_DIGITS;
  const digits = Math.floor(Math.log10(Math.abs(value))) + 1 - Math.ceil(Math.log10(2 * error));
  return Math.max(0, Math.min(MOST_DIGITS, digits));
}
