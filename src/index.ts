// The library. Every name here is released, and so must keep working in every later release.
export {
  analyze,
  type AnalyzeOptions,
  type AnalyzeResult,
  type Metric,
} from './api/commands/analyze';
export { check, type CheckResult } from './api/commands/check';
export { detectCommunities } from './api/commands/communities';
export { edge, type EdgeOptions, type EdgeResult } from './api/commands/edge';
export { nodes, type NodesOptions, type NodesResult } from './api/commands/nodes';
export { normalize, type Normalization } from './api/commands/normalize';
export { optimize, type OptimizeOptions, type OptimizeResult } from './api/commands/optimize';
export { read, type ReadOptions, type ReadResult } from './api/commands/read';
export { search, type SearchOptions, type SearchResult } from './api/commands/search';
export { steer, type SteerOptions, type SteerResult } from './api/commands/steer';
export { study, type StudyOptions, type StudyResult } from './api/commands/study';
export { write, type WriteOptions, type WriteResult } from './api/commands/write';
export type { NetworkDocument } from './network/document';
export { InputError } from './network/input-error';
