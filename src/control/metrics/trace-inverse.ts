import type { MetricDefinition } from './definition';

/** f = −tr W⁻¹, and ∂f/∂W = W⁻². */
export const traceInverse: MetricDefinition = {
  name: 'Trace of inverse',
  noun: 'negated trace of the inverse',
  symbol: '−tr W⁻¹',
  tex: '-\\operatorname{tr} W^{-1}',
  meaning: 'This is minus the average energy that it takes to reach a random state.',
  value: (W) => W.traceOfInverse().times(-1),
  gradient: (W) => W.inverseSquared(),
  isLinear: false,
  needsInverse: true,
  isLogarithm: false,
  isSubmodular: false,
};
