import { transpose } from '../../../linalg/entrywise';
import { copy, zeros, type Matrix } from '../../../linalg/matrix';
import { evaluate, type Analysis } from '../../analysis';
import { drivenNodes } from '../../controllability/reachable-space';
import { EdgeVariation } from '../../curve/edge-variation';
import { signalsOf } from '../../curve/feedback';
import { digraphOf, forEachEdge, reachableFrom } from '../../digraph';
import type { Objective } from '../../metrics/objective';
import { definitionOf } from '../../metrics/table';
import type { Measured, OnProgress, Outcome, ProblemKind } from '../../outcome';
import { NEAR_ZERO } from '../../precision/error-estimate';
import type { Estimate } from '../../stability/boundary';
import { outputNodes, withAddedWeight, type EdgeIndex, type System } from '../../system';
import type { EdgeScores } from '../scores/definition';
import { digitsLeft, withError } from '../scores/with-error';
import { removalUpdate, type RemovalUpdate } from './removal-update';

/** An update is accepted if its error is this share of the largest effect, two digits past those shown. */
const TOLERANCE = 1e-6;

const REASONS: Partial<Record<ProblemKind, string>> = {
  uncontrollable: 'uncontrollable without it',
  'short-horizon': 'horizon too short without it',
  unstable: 'unstable without it',
  overflow: 'out of range without it',
};
const OTHER_REASON = 'too ill conditioned without it';

/**
 * The metric without each edge, less the metric now. The edges are taken in falling order of the
 * slope's prediction, |2Θ·weight|. Each is a low-rank update where that keeps enough digits, and
 * otherwise a Gramian of its own.
 */
export class RemovalEffects {
  private readonly now: Estimate;
  private readonly queue: EdgeIndex[];
  private readonly effects: Matrix;
  private readonly gaps = new Map<number, string>();
  private readonly update: RemovalUpdate | undefined;
  private readonly tolerance: number;
  private done = 0;
  private error = 0;

  constructor(
    private readonly system: System,
    private readonly analysis: Analysis,
    private readonly objective: Objective,
    now: Measured,
  ) {
    const { A } = system;
    const centrality = analysis.centrality(objective);
    const predicted = (edge: EdgeIndex): number => {
      const at = edge.target * A.cols + edge.source;
      return centrality.ok ? Math.abs(2 * centrality.ecm.data[at] * A.data[at]) : 0;
    };
    this.queue = edgesThatMatter(system).sort((a, b) => predicted(b) - predicted(a));
    this.now = this.estimateOf(now);
    this.tolerance = TOLERANCE * (this.queue.length > 0 ? predicted(this.queue[0]) : 0);
    this.update = removalUpdate(system, analysis, objective, this.now);
    this.effects = zeros(A.rows);
    for (const edge of this.queue)
      for (const at of this.entriesOf(edge)) this.effects.data[at] = NaN;
  }

  /** Goes on for about this long, and gives all that is known by then. */
  advance(milliseconds: number, onProgress?: OnProgress): Outcome<EdgeScores> {
    const total = this.queue.length;
    const deadline = performance.now() + milliseconds;
    while (this.done < total) {
      onProgress?.('Removing each edge', this.done / total);
      this.record(this.queue[this.done++]);
      if (performance.now() >= deadline) break;
    }
    const { done, error } = this;
    const found = {
      scores: copy(this.effects),
      progress: { done, total },
      gaps: new Map(this.gaps),
    };
    // Later edges may still bring digits, and an edge without which there is no metric is an answer.
    return done < total || this.gaps.size > 0
      ? { ok: true, ...found, digits: digitsLeft(found.scores, error) }
      : withError(found, error);
  }

  private record(edge: EdgeIndex): void {
    const effect = this.effectOf(edge);
    for (const at of this.entriesOf(edge)) {
      if (!effect.ok) {
        const { kind } = effect.problem;
        this.gaps.set(at, REASONS[kind] ?? OTHER_REASON);
        // A metric of W⁻¹ falls without limit as W becomes singular.
        if (kind === 'uncontrollable' || kind === 'short-horizon')
          this.effects.data[at] = -Infinity;
        continue;
      }
      this.effects.data[at] = effect.value;
      this.error = Math.hypot(this.error, effect.error);
    }
  }

  private effectOf(edge: EdgeIndex): Outcome<Estimate> {
    const { system, objective, now } = this;
    // No method can do better than the metric's present error, which is in every difference.
    const isAccurate = ({ error }: Estimate): boolean => error <= this.tolerance + 10 * now.error;
    const updated = this.update?.(edge);
    if (updated && isAccurate(updated)) return { ok: true, ...updated };

    const effectIf = (after: Measured): Estimate => {
      const { value, error } = this.estimateOf(after);
      return { value: value - now.value, error: error + now.error };
    };
    const added = -system.A.data[edge.target * system.A.cols + edge.source];
    const alone = this.update
      ? undefined
      : new EdgeVariation(system, edge, this.analysis).updatedValue(objective, added);
    if (alone?.ok && isAccurate(effectIf(alone))) return { ok: true, ...effectIf(alone) };
    const after = evaluate(withAddedWeight(system, edge, added), objective);
    return after.ok ? { ok: true, ...effectIf(after) } : after;
  }

  private estimateOf({ value, digits }: Measured): Estimate {
    // A logarithm that is given as 0 with no digits is within `NEAR_ZERO` of 0.
    const isNearZero = digits === 0 && definitionOf(this.objective.metric).isLogarithm;
    return { value, error: isNearZero ? NEAR_ZERO : Math.abs(value) * 10 ** -digits };
  }

  private entriesOf(edge: EdgeIndex): number[] {
    const { system } = this;
    return signalsOf(system, edge).map(({ source, target }) => target * system.A.cols + source);
  }
}

/**
 * The edges on a path from an input to an output, each undirected one once. Any other has no effect,
 * except that at an infinite horizon it may be what keeps a network with negative weights stable.
 */
function edgesThatMatter(system: System): EdgeIndex[] {
  const { A, B, symmetric, horizon } = system;
  const graph = digraphOf(A);
  const driven = new Set(reachableFrom(graph, drivenNodes(B)));
  const observed = new Set(reachableFrom(digraphOf(transpose(A)), [...outputNodes(system)]));
  const mayStabilise = horizon === 'infinite' && graph.weights.some((weight) => weight < 0);
  const edges: EdgeIndex[] = [];
  forEachEdge(graph, (source, target) => {
    if (symmetric && source > target) return;
    if (mayStabilise || (driven.has(source) && observed.has(target)))
      edges.push({ source, target });
  });
  return edges;
}
