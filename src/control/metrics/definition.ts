import type { Gradient, MatrixFunctions, Scalar } from './matrix-functions/matrix-functions';

/** What a metric's value is written in. A weight curve has its own, faster, version of each. */
export type ScalarFunctions = Pick<
  MatrixFunctions,
  'order' | 'trace' | 'logDeterminant' | 'traceOfInverse' | 'eigenvalue'
>;

/**
 * Everything that the product knows about one metric f(W) of the Gramian. A metric must not fall as
 * W grows, so that its gradient is positive semidefinite.
 *
 * The page's first scripts load these records for their words. A metric's file therefore imports
 * only types, and reaches the solver through its argument W.
 */
export interface MetricDefinition {
  /** For a menu. */
  readonly name: string;
  /** For the middle of a sentence. */
  readonly noun: string;
  readonly symbol: string;
  readonly tex: string;
  readonly meaning: string;

  /** f(W). */
  value(W: ScalarFunctions): Scalar;
  /** P = ∂f/∂W. */
  gradient(W: MatrixFunctions): Gradient;

  /** Whether f is linear in W. Its gradient is then constant, and ε only adds a constant to it. */
  readonly isLinear: boolean;
  /** Whether f has no value where W is singular. */
  readonly needsInverse: boolean;
  /** Whether f is a logarithm, so that a change in it is judged against 1 and not against f. */
  readonly isLogarithm: boolean;
  /** Whether an input adds no more to f when other inputs are there already (diminishing returns). */
  readonly isSubmodular: boolean;
  /** For an eigenvalue of a W of this order, its place in the falling spectrum, from 0. */
  eigenvalueIndex?(order: number): number;
}
