// The system (A, B), the metrics, and the form that every answer takes.
export type { Metric, Objective } from '../control/metrics/objective';
export {
  definitionOf,
  eigenvalueRank,
  isMetric,
  METRIC_NAMES,
  parseMetric,
  type NamedMetric,
} from '../control/metrics/table';
export type { Measured, OnProgress, Outcome, Problem, ProblemKind } from '../control/outcome';
export { refusal } from '../control/outcome';
export {
  systemOf,
  withAddedWeight,
  withWeight,
  type EdgeIndex,
  type System,
} from '../control/system';
export { outputCount, outputSubsystem } from '../control/system';
export { frobenius, maxAbs } from '../linalg/entrywise';
export { fromRows, type Matrix } from '../linalg/matrix';
export { multiply } from '../linalg/multiply';
