// What a bound τ on the trace of an n × n Gramian says about its other metrics.
// The trace of an output block is at most that of W, so τ bounds it too, with n the number of outputs.

/** The paper's log det W ≤ σn log(τ / n^(1/σ)), with σ = 1 where the trace is known to be at most 1 and σ = 2 elsewhere. */
export function paperLogdet(tau: number, n: number, knownTrace: number = tau): number {
  const sigma = knownTrace <= 1 ? 1 : 2;
  return n * (sigma * Math.log(tau) - Math.log(n));
}

/** log det W ≤ n log(τ/n), because the eigenvalues' geometric mean is at most their arithmetic mean. */
export function meanLogdet(tau: number, n: number): number {
  return n * Math.log(tau / n);
}

/** −tr W⁻¹ ≤ −n²/τ, because the eigenvalues' harmonic mean is at most their arithmetic mean. */
export function negatedTraceInverse(tau: number, n: number): number {
  return -(n * n) / tau;
}
