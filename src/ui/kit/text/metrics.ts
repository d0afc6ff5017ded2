import { definitionOf, type Objective } from '../../../api/model';

/** The metric's symbol as an axis title, which says so when the metric is of W + εI. */
export function titleOf({ metric, epsilon }: Objective): string {
  return `${definitionOf(metric).symbol}${epsilon ? ' (of W + εI)' : ''}`;
}
