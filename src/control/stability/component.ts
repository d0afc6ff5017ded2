import { decimalOf } from '../../network/decimal';
import type { Time } from '../../network/document';
import { PRIMES, propagateModulo, residues } from '../controllability/modular';
import { seededRandom } from '../../network/random';
import { forEachEdge, matrixOf, reweighted, selfLoops, type Digraph } from '../digraph';
import { balanced } from './balance';
import { exactCost, exactGrowth } from './characteristic-polynomial';
import { bisectRoot, perronBracket, roundingOf, type Bracket } from './perron-frobenius';
import { closedFormSpectrum, growthRate, modulus, outermost, type Estimate } from './spectrum';

// The spectral radius or abscissa of one strongly connected block. One that is on the stability
// boundary to within the weights' rounding is given as exactly that, with no error.

export const MARGIN: Record<Time, number> = { discrete: 1, continuous: 0 };

/** A relative error past this is worth exact arithmetic: the aim is 8 digits, as for a metric. */
const TOLERANCE = 1e-9;
/** For exact arithmetic, in microseconds: where doubles fail, and where they only fall short. */
const BUDGET = { full: 4e6, slight: 2e4 };

/** `verdict` asks only on which side of the boundary it is. */
export function blockGrowth(block: Digraph, time: Time, goal: 'value' | 'verdict'): Estimate {
  const onBoundary = { value: MARGIN[time], error: 0 };
  if (block.size === 1) {
    const value = growthRate({ re: selfLoops(block)[0], im: 0 }, time);
    const isMarginal = Math.abs(value - MARGIN[time]) <= roundingOf(1) * MARGIN[time];
    return isMarginal && hasRoundedWeights(block) ? onBoundary : { value, error: 0 };
  }
  const { graph, unit } = rescaled(block);
  const margin = MARGIN[time] / unit;
  const rounding = roundingOf(graph.size);
  const inUnit = ({ value, error }: Estimate): Estimate => ({
    value: Math.min(value * unit, Number.MAX_VALUE),
    error: error * unit,
  });
  const isNear = ({ value, error }: Estimate): boolean => Math.abs(value - margin) <= error;
  const snapped = (found: Estimate): Estimate => (isNear(found) ? onBoundary : inUnit(found));

  const cycle = closedFormSpectrum(graph);
  if (cycle) {
    const value = Math.max(...cycle.map((z) => growthRate(z, time)));
    return snapped({ value, error: rounding * Math.max(...cycle.map(modulus)) });
  }
  const bound = majorant(graph, time);
  const ceiling = perronRoot(bound);
  if (isSame(bound, graph)) return snapped(ceiling);

  const norm = ceiling.value + 2 * Math.max(0, -Math.min(...selfLoops(bound)));
  const computed = outermost(graph, time, margin);
  const rough = {
    value: Math.min(ceiling.value, computed.value),
    error: Math.max(computed.error, 2 * rounding * norm),
  };
  const isProvenStable = ceiling.value + ceiling.error < margin;
  const isInDoubt = !isProvenStable && isNear(rough);
  const isAccurate = rough.error <= TOLERANCE * Math.abs(rough.value);
  if (!isInDoubt && (isAccurate || goal === 'verdict')) return inUnit(rough);

  // The weights' own rounding moves a well-conditioned eigenvalue as far as the solver's does.
  const isWellConditioned = rough.error <= TOLERANCE * norm;
  const isRounded = hasRoundedWeights(block);
  if (isInDoubt && isWellConditioned && isRounded) return onBoundary;
  if (isExactlyNilpotent(block)) return { value: 0, error: 0 };
  const budget = isWellConditioned && !(time === 'discrete' && !isAccurate) ? 'slight' : 'full';
  if (exactCost(block) > BUDGET[budget] || !Number.isFinite(2 * norm * unit)) {
    return isInDoubt && isWellConditioned ? onBoundary : inUnit(rough);
  }
  const value = exactGrowth(block, time, 2 * norm * unit);
  const slack = isRounded ? Math.min(rough.error, TOLERANCE * norm) * unit : 0;
  if (!isProvenStable && Math.abs(value - MARGIN[time]) <= slack) return onBoundary;
  return { value, error: Number.EPSILON * Math.abs(value) };
}

/** Which side of the boundary the block is on, from Perron bounds alone wherever they settle it. */
export function isBlockStable(block: Digraph, time: Time): boolean {
  if (block.size > 1) {
    const { graph, unit } = rescaled(block);
    const bound = majorant(graph, time);
    const margin = MARGIN[time] / unit;
    const isBelow = ({ high }: Bracket): boolean => high < margin - 1e-9 * (margin || 1);
    const isAbove = ({ low }: Bracket): boolean => low > margin + 1e-9 * (margin || 1);
    const bracket = perronBracket(bound, (found) => isBelow(found) || isAbove(found));
    if (isBelow(bracket)) return true;
    if (isAbove(bracket) && isSame(bound, graph)) return false;
  }
  return isInside(blockGrowth(block, time, 'verdict'), block, time);
}

/** Whether the block, with this growth, is known to be stable. */
export function isInside({ value, error }: Estimate, block: Digraph, time: Time): boolean {
  if (!(value < MARGIN[time])) return false;
  if (value + error <= MARGIN[time] || error <= Number.EPSILON * Math.abs(value)) return true;
  const { graph, unit } = rescaled(block);
  const ceiling = perronRoot(majorant(graph, time));
  return ceiling.value + ceiling.error < MARGIN[time] / unit;
}

/** Whether the block's radius is 0, or is only what rounding the weights made of 0. */
export function isNilpotentBlock(block: Digraph): boolean {
  if (block.size === 1) return block.weights.length === 0;
  const { graph } = rescaled(block);
  const { data } = matrixOf(graph);
  const squares: number[] = [];
  forEachEdge(graph, (source, target, w) => squares.push(w * data[source * graph.size + target]));
  const cancels = (terms: number[]): boolean =>
    Math.abs(terms.reduce((sum, term) => sum + term, 0)) <=
    graph.size * roundingOf(graph.size) * terms.reduce((sum, term) => sum + Math.abs(term), 0);
  // The traces of A and A² rule out nearly every other block at once.
  if (!cancels([...selfLoops(graph)]) || !cancels(squares)) return false;
  if (graph.weights.every((weight) => weight > 0) || closedFormSpectrum(graph)) return false;
  if (!hasRoundedWeights(block)) return isExactlyNilpotent(block);
  const { value, error } = outermost(graph, 'discrete', NaN);
  return value <= error;
}

/** Aⁿx = 0 for a random x, modulo two primes. */
function isExactlyNilpotent(block: Digraph): boolean {
  return PRIMES.every((prime) => {
    const modular = { ...block, weights: residues(block.weights, prime) };
    const random = seededRandom(prime);
    let x: Float64Array = new Float64Array(block.size).map(() => Math.floor(random() * prime));
    for (let step = 0; step < block.size; step++) x = propagateModulo(modular, x, prime);
    return x.every((entry) => entry === 0);
  });
}

/** A weight of 15 or more digits came out of floating-point arithmetic. */
function hasRoundedWeights({ weights }: Digraph): boolean {
  return weights.some((weight) => decimalOf(Math.abs(weight)).significand >= 10n ** 14n);
}

/** Every weight made positive, but for self-loops in continuous time. It grows at least as fast. */
function majorant(graph: Digraph, time: Time): Digraph {
  return reweighted(graph, (source, target, weight) =>
    time === 'continuous' && source === target ? weight : Math.abs(weight),
  );
}

function isSame(a: Digraph, b: Digraph): boolean {
  return a.weights.every((weight, e) => weight === b.weights[e]);
}

/** Balanced, and in a unit that puts the largest weight near 1, where nothing overflows. */
function rescaled(block: Digraph): { graph: Digraph; unit: number } {
  const { graph } = balanced(block, 0);
  const largest = graph.weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  const unit = 2 ** Math.min(1023, Math.floor(Math.log2(largest)));
  return { graph: reweighted(graph, (_source, _target, weight) => weight / unit), unit };
}

function perronRoot(M: Digraph): Estimate {
  const { low, high } = perronBracket(M);
  const value = (low + high) / 2;
  const loops = selfLoops(M);
  const rounding = 2 * roundingOf(M.size);
  const error = rounding * Math.max(Math.abs(value), -Math.min(...loops));
  if (Math.abs(value) > 1e7 * error) return { value, error };
  const bisected = (): number => bisectRoot(M, { low: value - error, high: value + error });
  if (loops.some((loop) => loop >= 0)) {
    // The root exceeds every self-loop, so it is positive however small.
    const root = Math.max(bisected(), Number.MIN_VALUE);
    return { value: root, error: Math.min(error, root / 2) };
  }
  // The root is lost beside the largest leak. Weights relative to each node's own leak tell a
  // Laplacian, whose root is 0, from a stiff network that decays slowly.
  const relative = reweighted(M, (source, target, w) =>
    source === target ? 0 : -w / loops[target],
  );
  const gap = Math.abs(perronBracket(relative).high - 1);
  if (gap <= rounding) return { value: 0, error: 0 };
  const root = bisected();
  return { value: root, error: Math.abs(root) * Math.max(1e-12, rounding / gap) };
}
