import type { MetricDefinition } from './definition';

/** f = log det W, and ∂f/∂W = W⁻¹. */
export const logdet: MetricDefinition = {
  name: 'Log-det',
  noun: 'log-det',
  symbol: 'log det W',
  tex: '\\log\\det W',
  meaning:
    'The log-det measures the volume of the states that one unit of energy can reach, on a log scale.',
  value: (W) => W.logDeterminant(),
  gradient: (W) => W.inverse(),
  isLinear: false,
  needsInverse: true,
  isLogarithm: true,
  isSubmodular: true,
};
