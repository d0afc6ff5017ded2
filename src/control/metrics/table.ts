import { InputError } from '../../network/input-error';
import type { MetricDefinition } from './definition';
import { kthEigenvalue } from './kth-eigenvalue';
import { logdet } from './logdet';
import { minEigenvalue } from './min-eigenvalue';
import { trace } from './trace';
import { traceInverse } from './trace-inverse';

/** Every metric by its name, in the order of the menus. A new metric is its file and a line here. */
export const METRICS = {
  trace,
  logdet,
  'trace-inverse': traceInverse,
  'min-eigenvalue': minEigenvalue,
} satisfies Record<string, MetricDefinition>;

export type NamedMetric = keyof typeof METRICS;

/** More is better for each: `trace-inverse` is −tr W⁻¹, and `eigenvalue:K` is the K-th largest. */
export type Metric = NamedMetric | `eigenvalue:${number}`;

export const METRIC_NAMES = Object.keys(METRICS).filter(isNamedMetric);

function isNamedMetric(text: string): text is NamedMetric {
  return Object.hasOwn(METRICS, text);
}

/** The K of `eigenvalue:K`, which counts from 1 for the largest. */
export function eigenvalueRank(text: string): number | undefined {
  const rank = Number(/^eigenvalue:(\d+)$/.exec(text)?.[1]);
  return Number.isSafeInteger(rank) && rank >= 1 ? rank : undefined;
}

export function isMetric(value: unknown): value is Metric {
  if (typeof value !== 'string') return false;
  const rank = eigenvalueRank(value);
  return rank === undefined ? isNamedMetric(value) : value === `eigenvalue:${rank}`;
}

export function parseMetric(text: string): Metric {
  if (isNamedMetric(text)) return text;
  const rank = eigenvalueRank(text);
  if (rank === undefined) throw notAMetric(text);
  return `eigenvalue:${rank}`;
}

export function definitionOf(metric: Metric): MetricDefinition {
  if (isNamedMetric(metric)) return METRICS[metric];
  const rank = eigenvalueRank(metric);
  if (rank === undefined) throw notAMetric(metric);
  return kthEigenvalue(rank);
}

/** The place of a metric's eigenvalue in the falling spectrum, from 0; undefined for the others. */
export function eigenvalueIndex(metric: Metric, order: number): number | undefined {
  return definitionOf(metric).eigenvalueIndex?.(order);
}

function notAMetric(text: string): InputError {
  return new InputError(
    `"${text}" is not a metric. Use ${METRIC_NAMES.join(', ')} or eigenvalue:K, with K from 1 for the largest.`,
  );
}
