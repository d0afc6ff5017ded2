import { zeros } from '../../linalg/matrix';
import { evaluate } from '../analysis/evaluate';
import { controllabilityOf } from '../controllability/controllability';
import type { Objective } from '../metrics/objective';
import { refusal, type Measured, type OnProgress, type Outcome } from '../outcome';
import type { System } from '../system';
import { averageControllability } from './node-measures';

export interface Standing {
  readonly rank: number;
  readonly metric: Outcome<Measured>;
}

/** Its rank and metric are those with this input and all before it. */
export interface Suggestion extends Standing {
  readonly node: number;
  /** What decided it: the rank while the network is uncontrollable, then the metric. */
  readonly reason: 'rank' | 'metric';
}

/** Where the metric is not defined yet, this share of the mean eigenvalue is the ε that stands in. */
const STAND_IN_EPSILON = 1e-8;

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
  const free = new Set(Array.from({ length: B.rows }, (_, node) => node));
  for (let column = 0; column < B.cols; column++) {
    const driven = Array.from({ length: B.rows }, (_, node) => node).filter(
      (node) => B.data[node * B.cols + column] !== 0,
    );
    if (driven.length === 1) free.delete(driven[0]);
  }
  return [...free];
}

function rankOf(system: System): number {
  return system.B.cols === 0 ? 0 : controllabilityOf(system).rankWithinHorizon;
}

/**
 * The nodes with the largest gain. Rank and log-det have diminishing returns, so a node's gain in
 * an earlier round, kept in `bounds`, rules most nodes out unseen.
 */
function leaders(nodes: number[], gainOf: (node: number) => number, bounds: number[]): number[] {
  let best = -Infinity;
  const seen: number[] = [];
  for (const node of nodes.toSorted((a, b) => bounds[b] - bounds[a] || a - b)) {
    if (bounds[node] < best) break;
    const gain = gainOf(node);
    // A gain that cannot be computed now says nothing about the next round.
    bounds[node] = gain === -Infinity ? Infinity : gain;
    if (gain > best) seen.length = 0;
    if (gain >= best && gain > -Infinity) seen.push(node);
    best = Math.max(best, gain);
  }
  return seen.sort((a, b) => a - b);
}

/** The next `count` input nodes, each the best given those before it. */
export function suggestInputs(
  system: System,
  objective: Objective,
  count: number,
  onProgress?: OnProgress,
): Outcome<{ start: Standing; suggestions: Suggestion[] }> {
  const size = system.A.rows;
  const average = averageControllability(system);
  if (!average.ok) return average;
  let free = freeNodes(system);
  if (free.length === 0) return refusal('not-applicable', 'Every node already has an input.');

  const unbounded = (): number[] => Array<number>(size).fill(Infinity);
  const [rankBounds, logdetBounds] = [unbounded(), unbounded()];
  const rounds = Math.min(count, free.length);
  const suggestions: Suggestion[] = [];
  let [current, rank] = [system, rankOf(system)];
  const start = { rank, metric: evaluate(system, objective) };

  for (let round = 0; round < rounds; round++) {
    let looks = 0;
    const withNode = (node: number): System => {
      const fraction = (round + Math.min(1, looks++ / free.length)) / rounds;
      onProgress?.(`Choosing input ${round + 1} of ${rounds}`, fraction);
      return withInputAt(current, node);
    };
    const bestFor = (nodes: number[], aim: Objective, now?: Measured): number | undefined => {
      const gainOf = (node: number): number => {
        if (aim.metric === 'trace') return average.values[node];
        const result = evaluate(withNode(node), aim);
        return result.ok ? result.value - (now?.value ?? 0) : -Infinity;
      };
      return leaders(nodes, gainOf, now ? logdetBounds : unbounded())[0];
    };

    const reason = rank < size ? 'rank' : 'metric';
    const nodes =
      reason === 'rank' ? leaders(free, (node) => rankOf(withNode(node)) - rank, rankBounds) : free;
    const now =
      objective.metric === 'logdet' && reason === 'metric' && evaluate(current, objective);
    const epsilon = (STAND_IN_EPSILON * Math.max(...average.values)) / size;
    const defined = reason === 'metric' || rank + rankBounds[nodes[0]] === size;
    const node =
      (defined || objective.metric === 'trace' || objective.epsilon
        ? bestFor(nodes, objective, now && now.ok ? now : undefined)
        : undefined) ??
      bestFor(nodes, { metric: 'logdet', epsilon }) ??
      nodes[0];

    current = withInputAt(current, node);
    if (rank < size) rank = rankOf(current);
    free = free.filter((other) => other !== node);
    suggestions.push({ node, reason, rank, metric: evaluate(current, objective) });
  }
  return { ok: true, start, suggestions };
}
