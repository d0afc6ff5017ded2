import type { Matrix } from '../../linalg/matrix';
import type { Measured, OnProgress, Outcome } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { mirrorOf, type Design } from './design';
import { Effort, FULL_SEARCH, type Pace } from './effort';
import { finalDesign, polish } from './finish';
import { goalOf, scoreOf } from './goal';
import { grow, swapEdges } from './growth';
import { searchPairs } from './pairs';
import { RadiusLimit } from './radius-limit';
import { checkRequest, DEFAULT_MAX_RADIUS, type DesignRequest } from './request';
import { searchSingles } from './singles';
import { Space } from './space';
import { byGain, Trials } from './trials';
import { Verge } from './verge';

interface Change extends EdgeIndex {
  readonly delta: number;
}

export interface Proposal {
  /** Largest first. A symmetric change is listed in both directions. */
  readonly changes: Change[];
  readonly A: Matrix;
  readonly before: Measured;
  readonly after: Measured;
  /** The best gain found with at most so many edges, from none up to the number proposed. */
  readonly gains: number[];
  readonly warnings: string[];
}

/** A few seconds' worth of evaluations, by a model of one evaluation's cost in microseconds. */
function allowanceOf({ A }: System, terms: number): number {
  const cost = terms * (10 + 0.2 * A.rows ** 2 + 0.001 * A.rows ** 3);
  return Math.max(150, 3.5e6 / cost);
}

/** 3, 4, … one at a time at first, then in steps of an eighth. */
function sizesUpTo(edges: number): number[] {
  const sizes: number[] = [];
  for (let size = edges; size > 2; size -= size > 16 ? Math.ceil(size / 8) : 1) sizes.unshift(size);
  return sizes;
}

function search(trials: Trials, edges: number): void {
  const { effort } = trials;
  const sizes = sizesUpTo(edges);
  const singles = effort.stage(
    edges === 1 ? 0.9 : edges === 2 ? 0.2 : 0.12,
    () => searchSingles(trials),
    'Trying edges',
  );
  let field = singles;
  if (edges > 1) {
    effort.stage(
      edges === 2 ? 0.9 : 2 / (sizes.length + 3),
      () => {
        const grown = effort.stage(0.12, () => grow(trials, singles, 2));
        field = searchPairs(trials, singles, grown);
      },
      'Trying pairs',
    );
  }
  sizes.forEach((size, step) => {
    // Two sizes in a row that brought nothing mean that the budget is best kept on fewer edges.
    if (step >= 2 && trials.best(size) === trials.best(sizes[step - 3] ?? 2)) return;
    effort.stage(
      1 / (1.3 * sizes.length - step + 0.5),
      () => (field = [...grow(trials, field, size), trials.best(size)].sort(byGain)),
      `Edge ${size} of ${edges}`,
    );
  });
  if (edges > 1) effort.stage(0.65, () => swapEdges(trials, edges), 'Trying swaps');
  effort.stage(1, () => polish(trials, edges), 'Refining');
}

function changesOf({ cells, deltas }: Design, { A, symmetric }: Space): Change[] {
  return cells
    .flatMap((cell, k) =>
      [...new Set([cell, symmetric ? mirrorOf(cell, A.rows) : cell])].map((entry) => ({
        source: entry % A.rows,
        target: Math.floor(entry / A.rows),
        delta: deltas[k],
      })),
    )
    .sort((a, b) => Math.abs(b.delta) - Math.abs(a.delta));
}

function warningsOf({ setting }: Trials, design: Design, isFull: boolean): string[] {
  const { space, limit, verge, effort } = setting;
  const warnings: string[] = [];
  if (space.cells.length === 0) warnings.push('The constraints leave no edge that may change.');
  else if (design.cells.length === 0) {
    warnings.push('No allowed change was found to help.');
  } else if (verge.isNear(space.matrixOf(design))) {
    warnings.push(
      'These changes bring the network to the verge of being uncontrollable. The value there depends on the last digits of the weights, so apply them unrounded.',
    );
  }
  if (limit.limit === limit.present) warnings.push(limit.describeStart());
  if (effort.hurried && isFull) {
    warnings.push(
      'Evaluating this network is slow, so the search was shortened. Another run may find a different design.',
    );
  }
  return warnings;
}

/**
 * The best design found, which need not be the optimum.
 * Throws an InputError for a request that makes no sense.
 */
export function optimizeEdges(
  system: System,
  request: DesignRequest,
  onProgress?: OnProgress,
  { thoroughness, seconds }: Pace = FULL_SEARCH,
): Outcome<Proposal> {
  checkRequest(system, request);
  const goal = goalOf(system, request);
  const before = scoreOf(goal, system.A);
  if (!before.ok) return before;

  const sense = request.minimize ? -1 : 1;
  const space = new Space(system.A, request);
  const limit = new RadiusLimit(system.A, system.time, request.maxRadius ?? DEFAULT_MAX_RADIUS);
  const effort = new Effort(thoroughness * allowanceOf(system, goal.length), seconds, onProgress);
  const verge = new Verge(goal, sense, system.A);
  const lowers = goal.some(({ factor }) => sense * factor < 0);
  const trials = new Trials({ goal, sense, lowers, before, space, limit, verge, effort });
  const edges = Math.min(request.edges, space.cells.length);
  if (edges > 0) search(trials, edges);

  const design = finalDesign(trials, edges);
  const A = space.matrixOf(design);
  const after = scoreOf(goal, A);
  if (!after.ok) return after;
  const gain = Math.abs(after.value - before.value);
  const gains = Array.from({ length: design.cells.length }, (_, size) =>
    Math.min(gain, trials.best(size).gain),
  );
  return {
    ok: true,
    changes: changesOf(design, space),
    A,
    before: { value: before.value, digits: before.digits },
    after: { value: after.value, digits: after.digits },
    gains: [...gains, gain],
    warnings: warningsOf(trials, design, thoroughness >= 1),
  };
}
