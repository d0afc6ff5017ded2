export { analyze, type AnalyzeOptions, type AnalyzeResult } from './api/analyze';
export { check, type CheckResult } from './api/check';
export { edge, type EdgeOptions, type EdgeResult } from './api/edge';
export { optimize, type OptimizeOptions, type OptimizeResult } from './api/optimize';
export { search, type SearchOptions, type SearchResult } from './api/search';
export { study, type StudyOptions, type StudyResult } from './api/study';
export type { Metric } from './control/metrics/objective';
export type { NetworkDocument } from './network/document';
export { InputError } from './network/input-error';
