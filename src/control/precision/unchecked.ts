// The engine's fast mode: one solution in plain doubles, with no rerun and no wider arithmetic.
// Nothing vouches for these results. They may steer a search, but they are never shown.
import { frobenius } from '../../linalg/entrywise';
import { copy, identity, type Matrix } from '../../linalg/matrix';
import { withScratch } from '../../linalg/scratch';
import { centralityQuestion, valueQuestion } from '../analysis/questions';
import { traitsOf } from '../analysis/traits';
import { MatrixFunctions } from '../metrics/matrix-functions/matrix-functions';
import type { Objective } from '../metrics/objective';
import { definitionOf } from '../metrics/table';
import { Setback } from '../numerical-failure';
import type { System } from '../system';
import { Rung } from './precision-level';

export interface UncheckedValue {
  readonly value: number;
  /** The absolute error to expect. It is an estimate, not a bound. */
  readonly error: number;
}

/** A gradient with a relative error below this still points the way. The figure is a choice. */
const USABLE_ERROR = 1e-6;

/** The metric, or undefined where doubles fail. */
export function uncheckedValue(system: System, objective: Objective): UncheckedValue | undefined {
  return withScratch(() => {
    const value = new Rung(system, traitsOf(system), 'cholesky').read(valueQuestion(objective));
    return value instanceof Setback ? undefined : { value: value.data.data[0], error: value.floor };
  });
}

/** The metric and its ECM, or undefined where doubles fail or leave too few digits. */
export function uncheckedEcm(
  system: System,
  objective: Objective,
): (UncheckedValue & { ecm: Matrix }) | undefined {
  return withScratch(() => {
    const level = new Rung(system, traitsOf(system), 'cholesky');
    const value = level.read(valueQuestion(objective));
    const ecm = level.read(centralityQuestion(objective));
    if (value instanceof Setback || ecm instanceof Setback) return undefined;
    if (!(ecm.floor < USABLE_ERROR * frobenius(ecm.data))) return undefined;
    return { value: value.data.data[0], error: value.floor, ecm: copy(ecm.data) };
  });
}

/** A matrix C with CCᵀ = ∂f/∂W, or undefined where doubles fail or there is no gradient. */
export function uncheckedGradientFactor(system: System, objective: Objective): Matrix | undefined {
  const { gradient, isLinear } = definitionOf(objective.metric);
  const factor = new Rung(system, traitsOf(system), 'root').read({
    gainsFromRoot: !isLinear,
    read(run, spectrum) {
      const { P, bound, floor } = gradient(
        new MatrixFunctions(run, objective.epsilon ?? 0, spectrum),
      );
      return { data: P ?? identity(system.A.rows), bound, floor };
    },
  });
  return factor instanceof Setback ? undefined : factor.data;
}
