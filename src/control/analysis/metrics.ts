import { InputError } from '../../network/input-error';
import type { Metric } from '../objective';

const NAMED: readonly Metric[] = ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'];

export function parseMetric(text: string): Metric {
  const named = NAMED.find((metric) => metric === text);
  if (named) return named;
  const position = Number(/^eigenvalue:(\d+)$/.exec(text)?.[1]);
  if (Number.isSafeInteger(position) && position >= 1) return `eigenvalue:${position}`;
  throw new InputError(
    `"${text}" is not a metric. Use ${NAMED.join(', ')} or eigenvalue:K, with K from 1 for the largest.`,
  );
}

/** The place of a metric's eigenvalue in the falling spectrum, from 0; undefined for the others. */
export function eigenvalueIndex(metric: Metric, size: number): number | undefined {
  if (metric === 'min-eigenvalue') return size - 1;
  return metric.startsWith('eigenvalue:') ? Number(metric.split(':')[1]) - 1 : undefined;
}
