import type { Metric } from './table';

export type { Metric };

export interface Objective {
  readonly metric: Metric;
  /** When positive, the metric is taken of W + εI, which is defined for any network. */
  readonly epsilon?: number;
}
