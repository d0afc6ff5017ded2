import { frobenius } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { evaluate } from '../analysis';
import type { Measured, OnProgress } from '../outcome';
import type { System } from '../system';
import { FULL_SEARCH, type Pace } from './effort';
import { centralityOf, goalOf, type Goal } from './goal';
import { optimizeEdges } from './optimize-edges';
import type { DesignRequest } from './request';

export interface Sides {
  readonly control: Measured;
  readonly attackers: Measured;
}

export interface TradeOffPoint extends Sides {
  /** The attackers' weight for which this design was the best found. */
  readonly weight: number;
}

/** The weights tried, as multiples of `evenWeight`. They are a choice that spans three decades. */
const MULTIPLES = [0.03, 0.15, 0.5, 1, 2, 7, 30];

/** Each side's own metric, when there are two sides and both have one. */
export function sidesOf(goal: Goal, A: Matrix): Sides | undefined {
  const [control, attackers] = goal.map((term) => evaluate({ ...term.system, A }, term.objective));
  return control.ok && attackers?.ok ? { control, attackers } : undefined;
}

/** The attackers' weight at which the two sides' ECMs have the same norm. */
function evenWeight(goal: Goal, A: Matrix): number {
  const [ours, theirs] = goal.map((term) => {
    const centrality = centralityOf([{ ...term, factor: 1 }], A);
    return centrality.ok ? frobenius(centrality.ecm) : 0;
  });
  return ours > 0 && theirs > 0 ? ours / theirs : 1;
}

/**
 * The Pareto front of the two sides' metrics, by the weighted-sum method: a design for each of a
 * range of weights, in rising order of the attackers' metric. All of them together take about as long as one full search.
 */
export function tradeOff(
  system: System,
  request: DesignRequest,
  onProgress?: OnProgress,
  { thoroughness, seconds }: Pace = FULL_SEARCH,
): TradeOffPoint[] {
  const goal = goalOf(system, request);
  if (!request.attackers || goal.length < 2) return [];
  const even = evenWeight(goal, system.A);
  const points = MULTIPLES.flatMap((multiple, step) => {
    const weight = Number((even * multiple).toPrecision(2));
    const proposal = optimizeEdges(
      system,
      { ...request, minimize: false, attackers: { ...request.attackers!, weight } },
      (_, fraction = 0) =>
        onProgress?.('Tracing the trade-off', (step + fraction) / MULTIPLES.length),
      { thoroughness: thoroughness / MULTIPLES.length, seconds: seconds / MULTIPLES.length },
    );
    const sides = proposal.ok && sidesOf(goal, proposal.A);
    return sides ? [{ weight, ...sides }] : [];
  }).sort((a, b) => a.attackers.value - b.attackers.value);
  return points.filter(({ control }, k) =>
    points.slice(0, k).every((safer) => safer.control.value < control.value),
  );
}
