import type { Time } from '../../network/document';
import { reweighted, selfLoops, type Digraph } from '../digraph';
import { rescaled } from './balance';
import { BOUNDARY, modulus, modulusOrRealPart, type Estimate } from './boundary';
import { hasRoundedWeights, isExactlyNilpotent } from './nilpotent';
import { perronBracket, perronRoot, roundingOf } from './perron-frobenius';
import { routhHurwitzCost, routhHurwitzBisection } from './routh-hurwitz';
import { closedFormSpectrum, outermostInDoubles } from './spectrum';

export interface Outermost extends Estimate {
  /** Whether the error leaves it open on which side of the boundary the true value is. */
  readonly undecided?: boolean;
}

/** A relative error past this is worth exact arithmetic: the aim is 8 digits, as for a metric. */
const TOLERANCE = 1e-9;
/**
 * The microseconds allowed for exact arithmetic, where doubles fail and where they only fall short.
 * Both are choices: a wait that a person will accept for an answer, and one that nobody notices.
 */
const BUDGET = { needed: 4e6, optional: 2e4 };

/**
 * The spectral radius or abscissa of one strongly connected component, by the first method that
 * applies:
 *
 *  1. a closed form, for one node or one cycle;
 *  2. the Perron–Frobenius theorem, where no weight that matters is negative;
 *  3. the QR algorithm or Arnoldi's method in doubles, where the estimated error is small enough;
 *  4. the Routh–Hurwitz test on the exact characteristic polynomial, where the budget allows.
 *
 * A value that is on the boundary to within the weights' rounding is given as exactly that, with no
 * error. The goal `verdict` asks only on which side of the boundary it is.
 */
export function outermostOfComponent(
  component: Digraph,
  time: Time,
  goal: 'value' | 'verdict',
): Outermost {
  const onBoundary = { value: BOUNDARY[time], error: 0 };
  if (component.size === 1) {
    const value = modulusOrRealPart({ re: selfLoops(component)[0], im: 0 }, time);
    const isMarginal = Math.abs(value - BOUNDARY[time]) <= roundingOf(1) * BOUNDARY[time];
    return isMarginal && hasRoundedWeights(component) ? onBoundary : { value, error: 0 };
  }
  const { graph, unit } = rescaled(component);
  const boundary = BOUNDARY[time] / unit;
  const rounding = roundingOf(graph.size);
  const unscaled = ({ value, error }: Estimate): Estimate => ({
    value: Math.min(value * unit, Number.MAX_VALUE),
    error: error * unit,
  });
  const isNear = ({ value, error }: Estimate): boolean => Math.abs(value - boundary) <= error;
  const snapped = (found: Estimate): Estimate => (isNear(found) ? onBoundary : unscaled(found));

  const cycle = closedFormSpectrum(graph);
  if (cycle) {
    const value = Math.max(...cycle.map((z) => modulusOrRealPart(z, time)));
    return snapped({ value, error: rounding * Math.max(...cycle.map(modulus)) });
  }

  const M = majorant(graph, time);
  const upper = perronRoot(M);
  if (isSame(M, graph)) return snapped(upper);

  // Turning a self-loop −d into d adds at most 2d to the Perron root, so this bounds every |λ|.
  const scale = upper.value + 2 * Math.max(0, -Math.min(...selfLoops(M)));
  const computed = outermostInDoubles(graph, time, boundary);
  const inDoubles = {
    value: Math.min(upper.value, computed.value),
    error: Math.max(computed.error, 2 * rounding * scale),
  };
  const isProvenStable = upper.value + upper.error < boundary;
  const undecided = !isProvenStable && isNear(inDoubles);
  const isAccurate = inDoubles.error <= TOLERANCE * Math.abs(inDoubles.value);
  if (!undecided && (isAccurate || goal === 'verdict')) return unscaled(inDoubles);

  // The weights' own rounding moves a well-conditioned eigenvalue as far as the solver's does.
  const isWellConditioned = inDoubles.error <= TOLERANCE * scale;
  const isRounded = hasRoundedWeights(component);
  if (undecided && isWellConditioned && isRounded) return onBoundary;
  if (isExactlyNilpotent(component)) return { value: 0, error: 0 };
  const need = isWellConditioned && (time === 'continuous' || isAccurate) ? 'optional' : 'needed';
  if (routhHurwitzCost(component) > BUDGET[need] || !Number.isFinite(2 * scale * unit)) {
    return undecided && isWellConditioned ? onBoundary : { ...unscaled(inDoubles), undecided };
  }
  const value = routhHurwitzBisection(component, time, 2 * scale * unit);
  const slack = isRounded ? Math.min(inDoubles.error, TOLERANCE * scale) * unit : 0;
  if (!isProvenStable && Math.abs(value - BOUNDARY[time]) <= slack) return onBoundary;
  return { value, error: Number.EPSILON * Math.abs(value) };
}

/** Tries bounds on the Perron root first, and stops as soon as they clear the boundary. */
export function isComponentStable(component: Digraph, time: Time): boolean {
  if (component.size > 1) {
    const { graph, unit } = rescaled(component);
    const M = majorant(graph, time);
    const boundary = BOUNDARY[time] / unit;
    const [below, above] = [-1, 1].map((side) => boundary + side * TOLERANCE * (boundary || 1));
    const bracket = perronBracket(M, ({ low, high }) => high < below || low > above);
    if (bracket.high < below) return true;
    if (bracket.low > above && isSame(M, graph)) return false;
  }
  const { value, undecided } = outermostOfComponent(component, time, 'verdict');
  return !undecided && value < BOUNDARY[time];
}

/**
 * |A|, except that self-loops keep their sign in continuous time. Its Perron root is at least the
 * spectral radius or abscissa of A.
 */
function majorant(graph: Digraph, time: Time): Digraph {
  return reweighted(graph, (weight, source, target) =>
    time === 'continuous' && source === target ? weight : Math.abs(weight),
  );
}

function isSame(a: Digraph, b: Digraph): boolean {
  return a.weights.every((weight, e) => weight === b.weights[e]);
}
