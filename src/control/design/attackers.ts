import type { NetworkDocument } from '../../network/document';
import type { Metric, Objective } from '../metrics/objective';
import { definitionOf } from '../metrics/table';
import type { Attackers } from './request';

/** The document's malicious inputs, if it has any. A nonlinear metric shares the objective's ε. */
export function attackersOf(
  { inputs }: Pick<NetworkDocument, 'inputs'>,
  { epsilon }: Objective,
  metric: Metric,
  weight: number,
): Attackers | undefined {
  const columns = inputs.flatMap(({ role }, column) => (role === 'malicious' ? [column] : []));
  if (columns.length === 0) return undefined;
  return {
    inputs: columns,
    objective: definitionOf(metric).isLinear ? { metric } : { metric, epsilon },
    weight,
  };
}
