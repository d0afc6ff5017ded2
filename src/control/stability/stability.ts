import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { reweighted, selfLoops, type Digraph } from '../digraph';
import { balanced } from './balance';
import { bisectRoot, perronBracket, roundingOf, type Bracket } from './perron';
import { radiusBound } from './radius-bound';
import { blocksOf, closedFormSpectrum, modulus, outermost } from './spectrum';

export interface Stability {
  /** A network that is on the margin to within rounding, such as a ring of ones, is not stable. */
  readonly stable: boolean;
  readonly spectralRadius: number;
  /** What decides: the spectral radius, or in continuous time the greatest real part. */
  readonly growth: number;
}

const MARGIN: Record<Time, number> = { discrete: 1, continuous: 0 };
const CLEARLY_STABLE = 1 - 1e-9;

export function stabilityOf(A: Matrix, time: Time): Stability {
  const growth = growthOf(A, time);
  const spectralRadius = time === 'discrete' ? growth : growthOf(A, 'discrete');
  return { stable: growth < MARGIN[time], spectralRadius, growth };
}

export function growthOf(A: Matrix, time: Time): number {
  if (A.rows === 0) return 0;
  return Math.max(...blocksOf(A).map((block) => blockGrowth(block, time)));
}

/** The same verdict as `stabilityOf`, from bounds wherever they settle it. */
export function isStable(A: Matrix, time: Time): boolean {
  if (A.rows === 0) return false;
  if (time === 'discrete' && radiusBound(A, CLEARLY_STABLE) <= CLEARLY_STABLE) return true;
  return blocksOf(A).every((block) => {
    if (block.size === 1) return blockGrowth(block, time) < MARGIN[time];
    const { graph, unit } = rescaled(block);
    const bound = majorant(graph, time);
    const margin = MARGIN[time] / unit;
    const isBelow = ({ high }: Bracket): boolean => high < margin - 1e-9 * (margin || 1);
    const isAbove = ({ low }: Bracket): boolean => low > margin + 1e-9 * (margin || 1);
    const bracket = perronBracket(bound, (found) => isBelow(found) || isAbove(found));
    if (isBelow(bracket)) return true;
    if (isAbove(bracket) && isSame(bound, graph)) return false;
    return blockGrowth(block, time) < MARGIN[time];
  });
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

function blockGrowth(block: Digraph, time: Time): number {
  const measure = time === 'discrete' ? modulus : ({ re }: { re: number }) => re;
  if (block.size === 1) return outermost(block, measure);
  const { graph, unit } = rescaled(block);
  const margin = MARGIN[time] / unit;
  const rounding = roundingOf(graph.size);
  const snapped = (growth: number, error: number): number =>
    Math.abs(growth - margin) <= error ? MARGIN[time] : Math.min(growth * unit, Number.MAX_VALUE);

  const cycle = closedFormSpectrum(graph);
  if (cycle) {
    return snapped(Math.max(...cycle.map(measure)), rounding * Math.max(...cycle.map(modulus)));
  }
  const bound = majorant(graph, time);
  const ceiling = perronRoot(bound);
  if (isSame(bound, graph)) return snapped(ceiling, 2 * rounding * margin);
  const growth = Math.min(ceiling, outermost(graph, measure));
  if (ceiling < margin * (1 - 2 * rounding)) return growth * unit;
  const leak = Math.max(0, -Math.min(...selfLoops(bound)));
  return snapped(growth, 4 * rounding * (ceiling + leak));
}

function perronRoot(M: Digraph): number {
  const { low, high } = perronBracket(M);
  const root = (low + high) / 2;
  const loops = selfLoops(M);
  const error = 2 * roundingOf(M.size) * -Math.min(...loops);
  if (Math.abs(root) > 1e7 * error || loops.some((loop) => loop >= 0)) return root;
  // The root is lost beside the largest leak. Weights relative to each node's own leak tell a
  // Laplacian, whose root is 0, from a stiff network that decays slowly.
  const relative = reweighted(M, (source, target, w) =>
    source === target ? 0 : -w / loops[target],
  );
  if (Math.abs(perronBracket(relative).high - 1) <= 2 * roundingOf(M.size)) return 0;
  return bisectRoot(M, { low: root - error, high: root + error });
}
