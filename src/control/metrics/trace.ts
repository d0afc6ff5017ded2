import type { MetricDefinition } from './definition';

/** f = tr W, and ∂f/∂W = I. */
export const trace: MetricDefinition = {
  name: 'Trace',
  noun: 'trace',
  symbol: 'tr W',
  tex: '\\operatorname{tr} W',
  meaning:
    'The trace measures how strongly the inputs move the network, summed over all directions.',
  value: (W) => W.trace(),
  gradient: (W) => W.identity(),
  isLinear: true,
  needsInverse: false,
  isLogarithm: false,
  isSubmodular: true,
};
