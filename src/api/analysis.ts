// The Gramian, the ECM, stability and controllability of one network.
import { evaluate } from '../control/analysis';
import type { Objective } from '../control/metrics/objective';
import type { Measured, Outcome } from '../control/outcome';
import { edgeRanges, type EdgeRanges } from '../control/stable-range/stable-ranges';
import { undirectedLimits } from '../control/stable-range/definiteness';
import { undirectedRanges } from '../control/stable-range/undirected-range';
import { guaranteedLimits } from '../control/stable-range/guaranteed';
import { withAddedWeight, type EdgeIndex, type System } from '../control/system';
import type { Matrix } from '../linalg/matrix';

export { analysisOf, type Analysis } from '../control/analysis';
export { groupMeans } from '../control/centrality/group-means';
export {
  meritOf,
  rankEdges,
  type RankedEdge,
  type RankingOptions,
} from '../control/centrality/ranking';
export { controllabilityOf, inputsToControl } from '../control/controllability/controllability';
export { rankRaisingEdges } from '../control/controllability/rank-raising-edges';
export {
  impulseResponse,
  stateAfterImpulse,
  type ImpulseResponse,
} from '../control/impulse-response';
export { normalize } from '../control/normalize';
export { exactInterval } from '../control/stable-range/stable-ranges';
export { guaranteedLimits } from '../control/stable-range/guaranteed';
export { contains, weightInside, type Interval } from '../control/stable-range/interval';
export { stabilityOf, type Stability, type Verdict } from '../control/stability/stability';

/**
 * For each edge, a size of added weight below which the network stays stable. It is the paper's
 * guarantee, or for an undirected edge, to which that does not apply, the nearer exact limit.
 */
export function safeWeightsOf({ A, time, symmetric }: System): Matrix | null {
  if (symmetric) return undirectedLimits(A, time);
  return time === 'discrete' ? guaranteedLimits(A) : null;
}

/** The added weights with which the network is stable: guaranteed by the paper, and exactly. */
export function edgeLimits(
  system: System,
  edge: EdgeIndex,
  safeWeights = system.symmetric ? null : safeWeightsOf(system),
): EdgeRanges & { guaranteed: number | null } {
  if (system.symmetric)
    return { guaranteed: null, ...undirectedRanges(system.A, system.time, edge) };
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
