// The engine's unchecked mode: one solution in plain doubles, with no rerun and no wider arithmetic.
// Nothing vouches for these results. They may steer a search, but they are never shown.
import { frobenius } from '../../linalg/entrywise';
import { copy, identity, type Matrix } from '../../linalg/matrix';
import { withScratch } from '../../linalg/scratch';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import type { Objective } from '../metrics/objective';
import { definitionOf } from '../metrics/table';
import { failed } from '../numerical-failure';
import type { System } from '../system';
import { PrecisionLevel } from './precision-level';
import { ecmQuantity, metricQuantity, onAllNodes, OUTPUT_GRAMIAN } from './quantities';

export interface UncheckedValue {
  readonly value: number;
  /** The absolute error to expect. It is an estimate, not a bound. */
  readonly error: number;
}

/** A choice: a gradient with a relative error below this still points the way. */
const USABLE_ERROR = 1e-6;

/** The metric, or undefined where doubles fail. */
export function uncheckedValue(system: System, objective: Objective): UncheckedValue | undefined {
  return withScratch(() => {
    const level = new PrecisionLevel(system, 'double');
    return valueAt(level, objective) ?? shiftedEigenvalueAt(level, objective);
  });
}

/** An eigenvalue of W + εI needs only absolute accuracy, so doubles serve even if W is singular. */
function shiftedEigenvalueAt(
  level: PrecisionLevel,
  { metric, epsilon }: Objective,
): UncheckedValue | undefined {
  const { eigenvalueIndex } = definitionOf(metric);
  const W = eigenvalueIndex && level.compute(OUTPUT_GRAMIAN);
  if (!W || failed(W) || !epsilon) return undefined;
  const eigenvalue = symmetricEigenvalues(W.data)[eigenvalueIndex(W.data.rows)];
  return { value: Math.max(0, eigenvalue) + epsilon, error: W.floor };
}

/** The metric and its ECM, or undefined where doubles fail or leave too few digits. */
export function uncheckedEcm(
  system: System,
  objective: Objective,
): (UncheckedValue & { ecm: Matrix }) | undefined {
  return withScratch(() => {
    const level = new PrecisionLevel(system, 'double');
    const value = valueAt(level, objective);
    const ecm = level.compute(ecmQuantity(objective));
    if (!value || failed(ecm) || !(ecm.floor < USABLE_ERROR * frobenius(ecm.data)))
      return undefined;
    return { ...value, ecm: copy(ecm.data) };
  });
}

/** A matrix C with a row for each node and CCᵀ = ∂f/∂W, or undefined where doubles fail or there is no gradient. */
export function uncheckedGradientFactor(system: System, objective: Objective): Matrix | undefined {
  // The square-root form stores the gradient as just such a factor.
  const factor = new PrecisionLevel(system, 'square-root').compute({
    compute(W) {
      const gradient = definitionOf(objective.metric).gradient(W.shifted(objective.epsilon));
      return { ...gradient, data: onAllNodes(W.solution, gradient.P) ?? identity(W.order) };
    },
  });
  return failed(factor) ? undefined : factor.data;
}

function valueAt(level: PrecisionLevel, objective: Objective): UncheckedValue | undefined {
  const result = level.compute(metricQuantity(objective));
  return failed(result) ? undefined : { value: result.data.data[0], error: result.floor };
}
