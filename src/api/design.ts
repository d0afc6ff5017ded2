// Changing a network: its edges and its inputs.
import { compare, type Comparison } from '../control/design/comparison';
import type { Pace } from '../control/design/effort';
import { centralityOf, goalOf } from '../control/design/goal';
import { optimizeEdges, type Proposal } from '../control/design/optimize-edges';
import type { Aim, DesignRequest } from '../control/design/request';
import {
  averageControllability,
  modalControllability,
  type NodeValues,
} from '../control/nodes/node-measures';
import type { OnProgress, Outcome } from '../control/outcome';
import type { System } from '../control/system';

export { attackersOf } from '../control/design/attackers';
export type { Pace } from '../control/design/effort';
export { goalOf, scoreOf, withInputs, type Side } from '../control/design/goal';
export {
  DEFAULT_MAX_RADIUS,
  MAX_CHANGED_EDGES,
  type Aim,
  type Constraints,
  type DesignRequest,
  type EdgeKind,
} from '../control/design/request';
export { tradeOff, type Sides, type TradeOffPoint } from '../control/design/trade-off';
export { isUndirected, type NodeValues } from '../control/nodes/node-measures';
export {
  suggestInputs,
  type RankAndMetric,
  type Suggestion,
} from '../control/nodes/suggest-inputs';

/** The best set of edge changes found, with the network's measures before and after. */
export function proposeEdges(
  system: System,
  request: DesignRequest,
  onProgress?: OnProgress,
  pace?: Pace,
): Outcome<Proposal & { comparison: Comparison }> {
  const proposal = optimizeEdges(system, request, onProgress, pace);
  if (!proposal.ok) return proposal;
  return { ...proposal, comparison: compare(goalOf(system, request), proposal.A) };
}

/** The ECM of what the design maximises, which counts malicious inputs against the network. */
export function designCentrality(system: System, aim: Aim): ReturnType<typeof centralityOf> {
  return centralityOf(goalOf(system, aim), system.A);
}

/** Each node's average and modal controllability. */
export function nodeMeasures(
  system: System,
  onProgress?: OnProgress,
): Record<'average' | 'modal', Outcome<NodeValues>> {
  return {
    average: averageControllability(system, onProgress),
    modal: modalControllability(system),
  };
}
