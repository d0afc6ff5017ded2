export { analyze, type AnalyzeOptions, type AnalyzeResult } from './api/commands/analyze';
export { check, type CheckResult } from './api/commands/check';
export { edge, type EdgeOptions, type EdgeResult } from './api/commands/edge';
export { optimize, type OptimizeOptions, type OptimizeResult } from './api/commands/optimize';
export { search, type SearchOptions, type SearchResult } from './api/commands/search';
export { study, type StudyOptions, type StudyResult } from './api/commands/study';
export type { Metric } from './api/model';
export type { NetworkDocument } from './network/document';
export { InputError } from './network/input-error';
