import type { MetricDefinition } from './definition';

/** f = λₖ, the k-th largest eigenvalue, and ∂f/∂W = vvᵀ for its unit eigenvector v. */
export const kthEigenvalue = (k: number): MetricDefinition => ({
  name: `Eigenvalue ${k}`,
  noun: `eigenvalue ${k}`,
  symbol: `λ${String(k).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`,
  tex: `\\lambda_{${k}}(W)`,
  meaning:
    'This eigenvalue is the squared length of one semi-axis of the reachable ellipsoid, counting from the longest.',
  value: (W) => W.eigenvalue(k - 1),
  gradient: (W) => W.eigenprojector(k - 1),
  isLinear: false,
  needsInverse: false,
  isLogarithm: false,
  isSubmodular: false,
  eigenvalueIndex: () => k - 1,
});
