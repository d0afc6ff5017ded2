import type { Block } from '../../linalg/arithmetic/block';

/** The first stretch of the horizon, as a discrete step: it adds Σ ZZᵀ to the Gramian and applies F. */
export interface Stretch {
  /** The matrices Z, each with a column per input. */
  readonly factors: readonly Block[];
  transition(): Block;
}

export interface Seed extends Stretch {
  /**
   * Half the gradient with respect to A, from half the gradient with respect to F (if F was used)
   * and from Q, which makes QZ that with respect to each Z. No `timesQ` stands for the identity.
   */
  pullback(transitionBar: Block | undefined, timesQ?: (Z: Block) => Block): Block;
  /** The derivatives of Z and F as A moves along E. */
  tangent(E: Block): Stretch;
}
