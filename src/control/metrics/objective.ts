import type { NamedMetric } from './table';

/** More is better for each: `trace-inverse` is −tr W⁻¹, and `eigenvalue:K` is the K-th largest. */
export type Metric = NamedMetric | `eigenvalue:${number}`;

export interface Objective {
  readonly metric: Metric;
  /** When positive, the metric is taken of W + εI, which is defined for any network. */
  readonly epsilon?: number;
}
