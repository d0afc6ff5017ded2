import type { Operand } from '../../linalg/arithmetic/operand';

/** An interval of time, written as one discrete step: its Gramian is Σ ZZᵀ and its transition is F. */
export interface DiscreteStep {
  /** The matrices Z. Each has a column per input. */
  readonly factors: readonly Operand[];
  /** F. It costs n × n products, so it is formed only when doubling needs it. */
  transition(): Operand;
}

/** The first interval of the horizon, with the derivatives of its Z and F with respect to A. */
export interface FirstInterval extends DiscreteStep {
  /**
   * The chain rule from F and the Z back to A, which gives Θ = ½ ∂f/∂A.
   * `byTransition` is ½ ∂f/∂F, if F was used. `timesQ` gives ½ ∂f/∂Z = QZ; without it, Q = I.
   */
  chainRule(byTransition: Operand | undefined, timesQ?: (Z: Operand) => Operand): Operand;
  /** The derivatives of Z and F as A moves in the direction E. */
  derivativeAlong(E: Operand): DiscreteStep;
}
