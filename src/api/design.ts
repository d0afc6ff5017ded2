// Changing a network: its edges, its inputs and its state.
export { attackersOf } from '../control/design/attackers';
export { compare } from '../control/design/comparison';
export type { Pace } from '../control/design/effort';
export {
  centralityOf,
  errorOf,
  goalOf,
  scoreOf,
  withInputs,
  type Side,
} from '../control/design/goal';
export { optimizeEdges } from '../control/design/optimize-edges';
export {
  DEFAULT_MAX_RADIUS,
  MAX_CHANGED_EDGES,
  type Aim,
  type Constraints,
  type DesignRequest,
  type EdgeKind,
} from '../control/design/request';
export { tradeOff, type Sides, type TradeOffPoint } from '../control/design/trade-off';
export {
  averageControllability,
  isUndirected,
  modalControllability,
  type NodeValues,
} from '../control/nodes/node-measures';
export { suggestInputs, type Standing, type Suggestion } from '../control/nodes/suggest-inputs';
export type { Direction } from '../control/steering/directions';
export { reachableEllipse, type Ellipse } from '../control/steering/ellipse';
export { steer, type Journey, type Nearest, type Steering } from '../control/steering/steer';
export { steerToDirection } from '../control/steering/steer-to-direction';
export type { Trajectory } from '../control/steering/trajectory';
export { largestEntry, rowOf } from '../control/steering/vectors';
