import type { Matrix } from '../../linalg/matrix';
import type { MatrixFunctions } from '../metrics/matrix-functions/matrix-functions';
import type { Errors } from './solution';

/** A quantity as one solution gives it. Its errors are absolute, in the Frobenius norm. */
export interface Approximation extends Errors {
  readonly data: Matrix;
  /** Whether some entries may be rounding noise where the true ones are zero. */
  readonly mayHideZeros?: boolean;
  /** For a result that can cancel to zero, the size that it would otherwise have. */
  readonly typicalSize?: number;
  readonly isLogOfInteger?: boolean;
}

/** Something to compute from the Gramian. Adaptive precision computes it at one level after another. */
export interface Quantity {
  /** Throws a NumericalFailure if this precision cannot give it. */
  compute(W: MatrixFunctions): Approximation;
  /** Whether it depends on W's small eigenvalues, which the square-root form keeps better. */
  readonly gainsFromSquareRoot?: boolean;
  /** Whether it is a logarithm, whose error is judged against 1 and not against its own size. */
  readonly isLogarithm?: boolean;
  /** Whether it is a part of a larger result, beside which a negligible size is as good as zero. */
  readonly isPart?: boolean;
}

/** The same quantity, which each wide solution computes only once. */
export function cachedWhenWide(quantity: Quantity): Quantity {
  const cache = new Map<MatrixFunctions, Approximation>();
  return {
    ...quantity,
    compute(W) {
      const approximation = cache.get(W) ?? quantity.compute(W);
      if (W.solution.isWide) cache.set(W, approximation);
      return approximation;
    },
  };
}
