import { zeros } from '../../linalg/matrix';
import { evaluate } from '../analysis';
import { controllabilityOf } from '../controllability/controllability';
import type { Objective } from '../metrics/objective';
import { definitionOf } from '../metrics/table';
import { refusal, type Measured, type OnProgress, type Outcome } from '../outcome';
import { outputCount, type System } from '../system';
import { averageControllability } from './node-measures';

/** The rank of the controllability matrix, and the metric, with some set of inputs. */
export interface RankAndMetric {
  readonly rank: number;
  readonly metric: Outcome<Measured>;
}

/** Its rank and metric are those with this input and all before it. */
export interface Suggestion extends RankAndMetric {
  readonly node: number;
  /** What decided it: the rank while the network is uncontrollable, then the metric. */
  readonly reason: 'rank' | 'metric';
}

/**
 * While the metric has no value, nodes are compared by log det(W + εI). This is ε, as a share of
 * the mean eigenvalue that the best single input gives. It is a choice: about half a double's
 * digits, so that weak directions count and W + εI can still be inverted.
 */
const RELATIVE_EPSILON = 1e-8;

function withInputAt(system: System, node: number): System {
  const { rows, cols, data } = system.B;
  const B = zeros(rows, cols + 1);
  for (let row = 0; row < rows; row++) {
    B.data.set(data.subarray(row * cols, (row + 1) * cols), row * B.cols);
  }
  B.data[node * B.cols + cols] = 1;
  return { ...system, B };
}

/** The nodes that have no input to themselves. */
function freeNodes({ B }: System): number[] {
  const nodes = Array.from({ length: B.rows }, (_, node) => node);
  const free = new Set(nodes);
  for (let column = 0; column < B.cols; column++) {
    const driven = nodes.filter((node) => B.data[node * B.cols + column] !== 0);
    if (driven.length === 1) free.delete(driven[0]);
  }
  return [...free];
}

function rankOf(system: System): number {
  return system.B.cols === 0 ? 0 : controllabilityOf(system).rankWithinHorizon;
}

/**
 * The nodes that tie for the largest gain, by Minoux's lazy evaluation. A submodular function's
 * gains only fall from round to round, so the earlier ones, kept in `bounds`, rule most nodes out.
 */
function bestNodes(
  nodes: number[],
  gainOf: (node: number) => number,
  bounds: number[] = [],
): number[] {
  const boundOf = (node: number): number => bounds[node] ?? Infinity;
  let best = -Infinity;
  let tied: number[] = [];
  for (const node of nodes.toSorted((a, b) => boundOf(b) - boundOf(a) || a - b)) {
    if (boundOf(node) < best) break;
    const gain = gainOf(node);
    // A gain that cannot be computed now says nothing about the next round.
    bounds[node] = gain === -Infinity ? Infinity : gain;
    if (gain > best) [best, tied] = [gain, []];
    if (gain === best && gain > -Infinity) tied.push(node);
  }
  return tied.sort((a, b) => a - b);
}

/**
 * Greedy input placement. Each of `count` rounds adds the input e_k that most raises the rank of
 * the controllability matrix, and among those the one that most raises f(W). W is a sum over inputs.
 */
export function suggestInputs(
  system: System,
  objective: Objective,
  count: number,
  onProgress?: OnProgress,
): Outcome<{ start: RankAndMetric; suggestions: Suggestion[] }> {
  const size = outputCount(system);
  const average = averageControllability(system);
  if (!average.ok) return average;
  let free = freeNodes(system);
  if (free.length === 0) return refusal('not-applicable', 'Every node already has an input.');

  const { isLinear, isSubmodular } = definitionOf(objective.metric);
  const epsilon = (RELATIVE_EPSILON * Math.max(...average.values)) / size;
  const [rankBounds, metricBounds]: number[][] = [[], []];
  const rounds = Math.min(count, free.length);
  const start = { rank: rankOf(system), metric: evaluate(system, objective) };
  const suggestions: Suggestion[] = [];
  let current = system;

  for (let round = 0; round < rounds; round++) {
    const { rank, metric } = suggestions.at(-1) ?? start;
    let tried = 0;
    const withNode = (node: number): System => {
      const fraction = (round + Math.min(1, tried++ / free.length)) / rounds;
      onProgress?.(`Choosing input ${round + 1} of ${rounds}`, fraction);
      return withInputAt(current, node);
    };
    const reason = rank < size ? 'rank' : 'metric';
    const rankGain = (node: number): number => rankOf(withNode(node)) - rank;
    const nodes = reason === 'rank' ? bestNodes(free, rankGain, rankBounds) : free;
    const newRank = reason === 'rank' ? rank + rankBounds[nodes[0]] : size;

    const bestBy = (by: Objective, before = 0, bounds?: number[]): number | undefined => {
      const gainOf = (node: number): number => {
        const after = evaluate(withNode(node), by);
        return after.ok ? after.value - before : -Infinity;
      };
      return bestNodes(nodes, gainOf, bounds)[0];
    };
    const bestByMetric = (): number | undefined => {
      // An input adds its own Gramian to W, and so its average controllability to the trace.
      if (isLinear) return bestNodes(nodes, (node) => average.values[node])[0];
      if (newRank < size && !objective.epsilon) return undefined;
      const isLazy = isSubmodular && reason === 'metric' && metric.ok;
      return isLazy ? bestBy(objective, metric.value, metricBounds) : bestBy(objective);
    };
    const node = bestByMetric() ?? bestBy({ metric: 'logdet', epsilon }) ?? nodes[0];

    current = withInputAt(current, node);
    free = free.filter((other) => other !== node);
    suggestions.push({ node, reason, rank: newRank, metric: evaluate(current, objective) });
  }
  return { ok: true, start, suggestions };
}
