import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { componentsOf } from '../digraph';
import { BOUNDARY } from './boundary';
import { isComponentStable, outermostOfComponent, type Outermost } from './component';
import { radiusBound } from './radius-bound';

/** At most one of the three is true. If none is, the network is unstable. */
export interface Verdict {
  /** True only where it is known to be so. */
  readonly stable: boolean;
  /** On the stability boundary to within the weights' rounding, like a random walk. */
  readonly marginal: boolean;
  /** The eigenvalues are too ill conditioned to place, and too many for exact arithmetic. */
  readonly undecided: boolean;
}

export interface Stability extends Verdict {
  readonly spectralRadius: number;
  /** The number that decides: the spectral radius, or in continuous time the spectral abscissa. */
  readonly radiusOrAbscissa: number;
  /** The significant digits of each that can be trusted. */
  readonly digits: { readonly spectralRadius: number; readonly radiusOrAbscissa: number };
}

/** A bound this far below 1 is safe from its own rounding, n · 2⁻⁵³, up to millions of nodes. */
const CLEARLY_STABLE = 1 - 1e-9;
const DOUBLE_DIGITS = 15;

/**
 * Whether A is asymptotically stable:
 *
 *     discrete time:    the spectral radius    ρ(A) = max |λ|   is below 1;
 *     continuous time:  the spectral abscissa  α(A) = max Re λ  is below 0.
 *
 * The eigenvalues of A are those of its strongly connected components, and `component.ts` chooses
 * a method for each. Splitting first makes the eigenvalue of a node on no cycle exact, where a
 * chain of k such nodes would otherwise keep only 1/k of the digits.
 */
export function stabilityOf(A: Matrix, time: Time): Stability {
  const parts = outermostOfEach(A, time, 'value');
  const deciding = greatest(parts);
  const radius = time === 'discrete' ? deciding : greatest(outermostOfEach(A, 'discrete', 'value'));
  return {
    ...verdictFrom(parts, time),
    spectralRadius: radius.value,
    radiusOrAbscissa: deciding.value,
    digits: { spectralRadius: radius.digits, radiusOrAbscissa: deciding.digits },
  };
}

/** The same verdict as `stabilityOf`, with no work spent on digits that do not affect it. */
export function verdictOf(A: Matrix, time: Time): Verdict {
  return verdictFrom(outermostOfEach(A, time, 'verdict'), time);
}

/** Whether `stabilityOf` would say stable, from Perron–Frobenius bounds wherever they settle it. */
export function isStable(A: Matrix, time: Time): boolean {
  if (A.rows === 0) return false;
  if (time === 'discrete' && radiusBound(A, CLEARLY_STABLE) <= CLEARLY_STABLE) return true;
  return componentsOf(A).every((component) => isComponentStable(component, time));
}

function outermostOfEach(A: Matrix, time: Time, goal: 'value' | 'verdict'): Outermost[] {
  return componentsOf(A).map((component) => outermostOfComponent(component, time, goal));
}

function verdictFrom(parts: Outermost[], time: Time): Verdict {
  const decided = parts.filter(({ undecided }) => !undecided).map(({ value }) => value);
  const worst = parts.length === 0 ? 0 : Math.max(...decided);
  const undecided = decided.length < parts.length && worst <= BOUNDARY[time];
  const marginal = !undecided && worst === BOUNDARY[time] && parts.length > 0;
  return { stable: !undecided && worst < BOUNDARY[time], marginal, undecided };
}

/** The greatest value, with its digits up to the last that is off by less than half a unit. */
function greatest(parts: Outermost[]): { value: number; digits: number } {
  const value = parts.length === 0 ? 0 : Math.max(...parts.map((part) => part.value));
  const error = Math.max(0, ...parts.map((part) => part.error - (value - part.value)));
  if (error === 0) return { value, digits: DOUBLE_DIGITS };
  const digits = Math.floor(Math.log10(Math.abs(value))) + 1 - Math.ceil(Math.log10(2 * error));
  return { value, digits: Math.max(0, Math.min(DOUBLE_DIGITS, digits)) };
}
