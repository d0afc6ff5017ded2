// The Gramian, the ECM, stability and controllability of one network.
import { evaluate } from '../control/analysis';
import { rankEdges } from '../control/centrality/ranking';
import type { Objective } from '../control/metrics/objective';
import type { Measured, Outcome } from '../control/outcome';
import { edgeRanges, type EdgeRanges } from '../control/stable-range/stable-ranges';
import { guaranteedLimits } from '../control/stable-range/guaranteed';
import { withAddedWeight, type EdgeIndex, type System } from '../control/system';
import { fromRows, type Matrix } from '../linalg/matrix';

export { analysisOf, type Analysis } from '../control/analysis';
export { rankEdges, type RankingOptions } from '../control/centrality/ranking';
export { controllabilityOf, inputsToControl } from '../control/controllability/controllability';
export { normalize } from '../control/normalize';
export { exactInterval } from '../control/stable-range/stable-ranges';
export { guaranteedLimits } from '../control/stable-range/guaranteed';
export { contains, weightInside, type Interval } from '../control/stable-range/interval';
export { stabilityOf, type Stability, type Verdict } from '../control/stability/stability';

/** For each edge, the size of added weight below which the paper guarantees stability. */
export function safeWeightsOf({ A, time }: System): Matrix | null {
  return time === 'discrete' ? guaranteedLimits(A) : null;
}

/** The added weights with which the network is stable: guaranteed by the paper, and exactly. */
export function edgeLimits(
  system: System,
  edge: EdgeIndex,
  safeWeights = safeWeightsOf(system),
): EdgeRanges & { guaranteed: number | null } {
  const guaranteed = safeWeights?.data[edge.target * system.A.cols + edge.source] ?? null;
  return { guaranteed, ...edgeRanges(system.A, system.time, edge) };
}

/** The metric after a weight is added to one edge. */
export function valueWith(
  system: System,
  objective: Objective,
  edge: EdgeIndex,
  added: number,
): Outcome<Measured> {
  return evaluate(withAddedWeight(system, edge, added), objective);
}

/** The edges of greatest centrality, without self-loops and without entries that are 0. */
export function centralEdges(ecm: number[][], count: number): EdgeIndex[] {
  const scores = fromRows(ecm.map((row) => row.map((entry) => entry || -Infinity)));
  return rankEdges(scores, scores, { among: 'all', order: 'highest', selfLoops: false }, count);
}
