import type { Objective } from '../metrics/objective';
import { refusal, type Measured, type OnProgress, type Outcome, type Problem } from '../outcome';
import type { EdgeIndex, System } from '../system';
import { UNSTABLE } from './closed-loop';
import { screenEdges } from './screen-edges';
import type { Screen } from './screen';
import { edgeAt, entriesByScore, trialsOf, type Trials } from './trials';

export interface RankedEdge extends EdgeIndex, Measured {}

export interface BestEdges {
  /** Highest value first; equal values in the order of their nodes. */
  readonly best: RankedEdge[];
  /** Edges that were found to leave the metric without a value, counted by cause. */
  readonly skipped: (Problem & { edges: number })[];
  /** How many edges needed a Gramian of their own. */
  readonly evaluated: number;
}

/** A choice: a smaller network has at most 110 edges, and brute force answers at once. */
const FEWEST_SCREENED_NODES = 12;

const DESTABILISED = refusal(
  'unstable',
  'The changed network is unstable, so its Gramian has no limit at an infinite horizon.',
);

/**
 * The edges i → j, self-loops aside, with the highest f(W(A + w e_j e_iᵀ)). The answer is that of
 * brute force, and is found by branch and bound where the metric has an all-edges formula. An
 * undirected edge takes the weight both ways, and is listed once, from its earlier node.
 */
export function bestEdges(
  system: System,
  objective: Objective,
  { weight, top }: { weight: number; top: number },
  onProgress?: OnProgress,
): Outcome<BestEdges> {
  const trials = trialsOf(system, objective, weight);
  return rankEdges(trials, screenFor(trials, onProgress, top), top, onProgress);
}

/** Undefined where every edge needs a Gramian of its own. */
export function screenFor(
  { system, objective, weight }: Trials,
  onProgress?: OnProgress,
  top?: number,
): Screen | undefined {
  if (system.A.rows < FEWEST_SCREENED_NODES) return undefined;
  return screenEdges(system, [objective], [weight], onProgress, top)[0]?.[0];
}

/**
 * A metric with a formula grows with W, and W at any horizon is at most W at infinite horizon. The
 * screen therefore bounds each edge from above, and edges are tried in falling order of their bounds
 * until the next cannot make the list. Without a screen every edge is tried.
 */
export function rankEdges(
  trials: Trials,
  screen: Screen | undefined,
  top: number,
  onProgress?: OnProgress,
): Outcome<BestEdges> {
  const n = trials.system.A.rows;
  if (n < 2) return refusal('empty', 'A search needs at least two nodes.');
  const upperBounds = screen?.upperBounds ?? new Float64Array(n * n).fill(Infinity);
  const order = entriesByScore(n, upperBounds, trials.system.symmetric);
  const best: RankedEdge[] = [];
  const skipped = new Map<string, BestEdges['skipped'][number]>();
  let evaluated = 0;
  let remaining = order.length;
  for (let place = 0; place < remaining; place++) {
    const entry = order[place];
    onProgress?.('Trying edges', place / remaining);
    const isDivergent = diverges(trials, screen, entry);
    const outcome = isDivergent ? DESTABILISED : trials.valueAt(entry);
    if (!isDivergent) evaluated++;
    if (!outcome.ok) {
      const cause = skipped.get(outcome.problem.kind) ?? { ...outcome.problem, edges: 0 };
      skipped.set(cause.kind, { ...cause, edges: cause.edges + 1 });
      continue;
    }
    insert(best, { ...edgeAt(entry, n), value: outcome.value, digits: outcome.digits }, top);
    if (best.length < top) continue;
    while (remaining > 0 && upperBounds[order[remaining - 1]] < best[top - 1].value) remaining--;
  }
  const causes = [...skipped.values()].sort((a, b) => b.edges - a.edges);
  if (best.length > 0) return { ok: true, best, skipped: causes, evaluated };
  return refusal(
    causes[0].kind,
    `No single change gives this metric a value. ${causes[0].message}`,
  );
}

/** Whether the screen shows that this change leaves the network without a Gramian. */
export function diverges({ system }: Trials, screen: Screen | undefined, entry: number): boolean {
  return system.horizon === 'infinite' && screen?.stability[entry] === UNSTABLE;
}

function insert(best: RankedEdge[], edge: RankedEdge, top: number): void {
  const precedes = (other: RankedEdge): boolean =>
    (other.value - edge.value || edge.source - other.source || edge.target - other.target) > 0;
  best.splice(best.findLastIndex(precedes) + 1, 0, edge);
  if (best.length > top) best.pop();
}
