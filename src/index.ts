export { analyze, type AnalyzeOptions, type AnalyzeResult } from './control/api/analyze';
export { check, type CheckResult } from './control/api/check';
export { edge, type EdgeOptions, type EdgeResult } from './control/api/edge';
export { optimize, type OptimizeOptions, type OptimizeResult } from './control/api/optimize';
export { search, type SearchOptions, type SearchResult } from './control/api/search';
export { study, type StudyOptions, type StudyResult } from './control/api/study';
export type { Metric } from './control/objective';
export type { NetworkDocument } from './network/document';
export { InputError } from './network/input-error';
