import type { Metric, Objective } from '../../../api/model';

export interface MetricWords {
  /** For a menu. */
  name: string;
  /** For the middle of a sentence. */
  noun: string;
  symbol: string;
  tex: string;
  meaning: string;
}

export const NAMED_METRICS = {
  trace: {
    name: 'Trace',
    noun: 'trace',
    symbol: 'tr W',
    tex: '\\operatorname{tr} W',
    meaning: 'How strongly the inputs move the network, summed over all directions.',
  },
  logdet: {
    name: 'Log-det',
    noun: 'log-det',
    symbol: 'log det W',
    tex: '\\log\\det W',
    meaning: 'The volume of the states that one unit of energy can reach, on a log scale.',
  },
  'trace-inverse': {
    name: 'Trace of inverse',
    noun: 'negated trace of the inverse',
    symbol: '−tr W⁻¹',
    tex: '-\\operatorname{tr} W^{-1}',
    meaning: 'Minus the average energy that it takes to reach a random state.',
  },
  'min-eigenvalue': {
    name: 'Smallest eigenvalue',
    noun: 'smallest eigenvalue',
    symbol: 'λ min',
    tex: '\\lambda_{\\min}(W)',
    meaning: 'How easy the hardest direction is: one over the most energy that a unit state takes.',
  },
} satisfies Record<string, MetricWords>;

export type NamedMetric = keyof typeof NAMED_METRICS;

/** K of `eigenvalue:K`. */
export function eigenvalueRank(metric: Metric): number | undefined {
  return metric.startsWith('eigenvalue:') ? Number(metric.split(':')[1]) : undefined;
}

export function wordsFor(metric: Metric): MetricWords {
  const rank = eigenvalueRank(metric);
  if (rank === undefined) return NAMED_METRICS[metric as NamedMetric];
  return {
    name: `Eigenvalue ${rank}`,
    noun: `eigenvalue ${rank}`,
    symbol: `λ${String(rank).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`,
    tex: `\\lambda_{${rank}}(W)`,
    meaning: 'How easy one direction is, counting from the easiest.',
  };
}

/** An axis title, which says so when the metric is of W + εI. */
export function titleOf({ metric, epsilon }: Objective): string {
  return `${wordsFor(metric).symbol}${epsilon ? ' (of W + εI)' : ''}`;
}
