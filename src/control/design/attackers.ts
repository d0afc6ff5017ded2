import type { NetworkDocument } from '../../network/document';
import type { Metric, Objective } from '../metrics/objective';
import type { Attackers } from './request';

/** The document's malicious inputs, if it has any. They share the objective's ε, but for the trace. */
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
    objective: metric === 'trace' ? { metric } : { metric, epsilon },
    weight,
  };
}
