import type { Matrix } from '../../linalg/matrix';
import type { Measured, OnProgress, Outcome } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { edgeAt } from '../search/trials';
import { addEdges, swapEdges } from './beam-search';
import type { Design } from './design';
import { canTryAllPairs, searchEdgePairs } from './edge-pairs';
import { Effort, FULL_SEARCH, type Pace } from './effort';
import { byGain, Evaluator, type Scored } from './evaluator';
import { feasibleSetOf, type FeasibleSet } from './feasible-set';
import { finalDesign, refineBest } from './final-design';
import { goalOf, scoreOf } from './goal';
import { iterateSearch } from './iterated-search';
import { searchAlongLimit } from './limit-search';
import { radiusLimitOf } from './radius-limit';
import { checkRequest, DEFAULT_MAX_RADIUS, type DesignRequest } from './request';
import { sensitivityLimitOf } from './rounding-sensitivity';
import { searchSingleEdges } from './single-edges';
import { MOST_SQP_EDGES } from './sqp';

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

/** The numbers of edges to try: 3, 4, … one at a time at first, then in steps of an eighth. */
function sizesUpTo(edges: number): number[] {
  const sizes: number[] = [];
  for (let size = edges; size > 2; size -= size > 16 ? Math.ceil(size / 8) : 1) sizes.unshift(size);
  return sizes;
}

/** A beam search from designs of two edges up to `edges`. */
function growDesigns(evaluator: Evaluator, pairs: Scored[], edges: number): void {
  const sizes = sizesUpTo(edges);
  let designs = pairs;
  sizes.forEach((size, step) => {
    // Two sizes in a row that brought nothing mean that the budget is best kept on fewer edges.
    if (step >= 2 && evaluator.best(size) === evaluator.best(sizes[step - 3] ?? 2)) return;
    evaluator.effort.stage(
      1 / (sizes.length - step),
      () => (designs = [...addEdges(evaluator, designs, size), evaluator.best(size)].sort(byGain)),
      `Edge ${size} of ${edges}`,
    );
  });
}

/** The stages in order. Each one's share of the remaining effort is a choice. */
function search(evaluator: Evaluator, edges: number): void {
  const { effort, limit } = evaluator;
  const singles = effort.stage(
    edges === 1 ? 0.9 : edges === 2 ? 0.2 : 0.08,
    () => searchSingleEdges(evaluator),
    'Trying edges',
  );
  if (edges > 1) {
    const pairs = effort.stage(
      canTryAllPairs(evaluator) ? 0.9 / Math.min(3, edges - 1) : edges === 2 ? 0.3 : 0.08,
      () => {
        const grown = effort.stage(0.12, () => addEdges(evaluator, singles, 2));
        return searchEdgePairs(evaluator, singles, grown);
      },
      'Trying pairs',
    );
    const ascended = effort.stage(
      0.55,
      () => searchAlongLimit(evaluator, singles, pairs, edges),
      'Following the limit',
    );
    // On the limit, SQP has brought in further edges already, and its designs are the ones to vary.
    const isOnLimit = edges <= MOST_SQP_EDGES && limit.isActive(evaluator.best(edges).excess);
    effort.stage(isOnLimit ? 0.15 : 0.7, () => growDesigns(evaluator, pairs, edges));
    if (isOnLimit)
      effort.stage(0.85, () => iterateSearch(evaluator, ascended, edges), 'Trying variants');
    effort.stage(isOnLimit ? 0.4 : 0.65, () => swapEdges(evaluator, edges), 'Trying swaps');
  }
  effort.stage(1, () => refineBest(evaluator, edges), 'Refining');
}

function changesOf({ entries, deltas }: Design, { A, directionsOf }: FeasibleSet): Change[] {
  return entries
    .flatMap((edge, k) =>
      directionsOf(edge).map((at) => ({ ...edgeAt(at, A.rows), delta: deltas[k] })),
    )
    .sort((a, b) => Math.abs(b.delta) - Math.abs(a.delta));
}

function warningsOf(evaluator: Evaluator, design: Design, isFull: boolean): string[] {
  const { feasible, limit, sensitivity, effort } = evaluator;
  const warnings: string[] = [];
  if (feasible.entries.length === 0)
    warnings.push('The constraints leave no edge that may change.');
  else if (design.entries.length === 0) {
    warnings.push('No allowed change was found to help.');
  } else if (sensitivity.needsWarning(feasible.matrixOf(design))) {
    warnings.push(
      'These changes make the network almost uncontrollable. The value there depends on the last digits of the weights, so apply them unrounded.',
    );
  }
  if (limit.warning) warnings.push(limit.warning);
  if (effort.hurried && isFull) {
    warnings.push(
      'Evaluating this network is slow, so the search was shortened. Another run may find a different design.',
    );
  }
  return warnings;
}

/**
 * Maximises the score of A + Δ, where Δ changes at most `edges` edges, Σ|Δ| is within the budget,
 * and ρ(A + Δ) is within the radius limit. The problem is combinatorial and not convex, so the
 * result is the best design found, which need not be the optimum.
 *
 * The method is a grid search on single edges and on pairs, multistart SQP along the radius limit,
 * a beam search that adds further edges, and local searches that vary and swap them. Projected
 * gradient ascent and Nelder–Mead refine the weights where SQP does not apply.
 *
 * Throws an InputError for a request that makes no sense.
 */
export function optimizeEdges(
  system: System,
  request: DesignRequest,
  onProgress?: OnProgress,
  { thoroughness, seconds }: Pace = FULL_SEARCH,
): Outcome<Proposal> {
  if (system.symmetric) {
    // The search works with the gradient of each entry of A, and pairs the entries itself.
    const [entrywise, paired] = [
      { ...system, symmetric: false },
      { ...request, symmetric: true },
    ];
    return optimizeEdges(entrywise, paired, onProgress, { thoroughness, seconds });
  }
  checkRequest(system, request);
  const goal = goalOf(system, request);
  const before = scoreOf(goal, system.A);
  if (!before.ok) return before;

  // Minimising a score is maximising its negative.
  const sign = request.minimize ? -1 : 1;
  const maximised = goal.map((term) => ({ ...term, factor: sign * term.factor }));
  const feasible = feasibleSetOf(system.A, request);
  const evaluator = new Evaluator(
    maximised,
    { ...before, value: sign * before.value },
    feasible,
    radiusLimitOf(system.A, system.time, request.maxRadius ?? DEFAULT_MAX_RADIUS),
    sensitivityLimitOf(maximised, system.A),
    new Effort(thoroughness * allowanceOf(system, goal.length), seconds, onProgress),
  );
  const edges = Math.min(request.edges, feasible.entries.length);
  if (edges > 0) search(evaluator, edges);

  const design = finalDesign(evaluator, edges);
  const A = feasible.matrixOf(design);
  const after = scoreOf(goal, A);
  if (!after.ok) return after;
  const gain = Math.abs(after.value - before.value);
  const gains = Array.from({ length: design.entries.length }, (_, size) =>
    Math.min(gain, evaluator.best(size).gain),
  );
  return {
    ok: true,
    changes: changesOf(design, feasible),
    A,
    before: { value: before.value, digits: before.digits },
    after: { value: after.value, digits: after.digits },
    gains: [...gains, gain],
    warnings: warningsOf(evaluator, design, thoroughness >= 1),
  };
}
