import type { MetricDefinition } from './definition';

/** f = λₙ, the smallest eigenvalue, and ∂f/∂W = vvᵀ for its unit eigenvector v. */
export const minEigenvalue: MetricDefinition = {
  name: 'Smallest eigenvalue',
  noun: 'smallest eigenvalue',
  symbol: 'λ min',
  tex: '\\lambda_{\\min}(W)',
  meaning: 'The smallest eigenvalue is one over the most energy that a state of length 1 takes.',
  value: (W) => W.eigenvalue(W.order - 1),
  gradient: (W) => W.eigenprojector(W.order - 1),
  isLinear: false,
  needsInverse: false,
  isLogarithm: false,
  isSubmodular: false,
  eigenvalueIndex: (order) => order - 1,
};
