// The paper's bounds, single-edge search, stem-buds and experiments.
export { boundCurves } from '../control/bounds/curves';
export { maxWeightOf } from '../control/bounds/path-constants';
export { boundsReport, type BoundsReport, type BoundTable } from '../control/bounds/report';
export { TRACE_BOUND_NAMES } from '../control/bounds/trace-bounds';
export { bestEdges, screenFor } from '../control/search/best-edges';
export type { Estimate } from '../control/search/estimate';
export {
  compareWithSearch,
  groundworkOf,
  paperWeight,
  type Choice,
  type FirstOrder,
} from '../control/search/first-order';
export { fittedValue, polesOf } from '../control/search/rational-fit';
export type { Screen } from '../control/search/sheet';
export { edgeAt, trialsOf, type Trials } from '../control/search/trials';
export { startMapping, type Mapping, type ValueMap } from '../control/search/value-map';
export {
  closesNoCycle,
  isPredicted,
  predictedDiagonals,
  setText,
} from '../control/stem-bud/diagonals';
export { exploreStemBud, type Exploration } from '../control/stem-bud/explore';
export { recogniseStemBud, type Recognised } from '../control/stem-bud/recognise';
export { networkLines, NETWORKS_HEADER, tablesCsv } from '../control/study/csv';
export { measured, type Measure } from '../control/study/measures';
export { PRINTED_MAX_WEIGHT } from '../control/study/printed';
export {
  checkedSettings,
  DEFAULT_SETTINGS,
  isPapersFamily,
  type StudySettings,
} from '../control/study/settings';
export { SIX_NODE_JUNCTIONS, sixNodeTables, type SixNodeColumn } from '../control/study/six-node';
export { sixNodeRows, type SixNodeRow } from '../control/study/six-node-rows';
export {
  STUDY_METRICS,
  studyNetwork,
  type NetworkResult,
  type StudyMetric,
} from '../control/study/study-network';
export { studyFigure, studyTables, type StudyRow, type StudyTables } from '../control/study/tables';
export { timeLeft, withTimeLeft } from '../control/study/time-left';
