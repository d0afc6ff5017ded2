export { analyze, type AnalyzeOptions, type AnalyzeResult } from './control/api/analyze';
export { check, type CheckResult } from './control/api/check';
export { edge, type EdgeOptions, type EdgeResult } from './control/api/edge';
export type { Metric } from './control/objective';
export type { NetworkDocument } from './network/document';
export { InputError } from './network/input-error';
