import type { Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import { definitionOf } from '../metrics/table';
import type { Goal, Term } from './goal';

// Lowering a nonlinear metric leads toward an uncontrollable network, where the metric is −∞ or 0.
// Close to that point its value depends on the last bit of a weight, and nobody could reproduce it.

/** Rounding the weights may move a metric by this share of itself, which leaves it seven digits. */
const TOLERATED = 3e-8;
/** A network that starts beyond that may lose one more digit. */
const TOLERATED_GROWTH = 10;
/** The user is warned of a design that loses four more digits than the network did. */
const WARNING_GROWTH = 1e4;

export interface SensitivityLimit {
  isExceeded(A: Matrix): boolean;
  needsWarning(A: Matrix): boolean;
}

export function sensitivityLimitOf(goal: Goal, original: Matrix): SensitivityLimit {
  const lowered = goal.filter(
    ({ objective, factor }) => factor < 0 && !definitionOf(objective.metric).isLinear,
  );
  const present = lowered.map((term) => sensitivityOf(term, original, original));
  const exceeds = (least: number, growth: number) => (A: Matrix) =>
    lowered.some(
      (term, k) => sensitivityOf(term, original, A) > Math.max(least, growth * present[k]),
    );
  return {
    isExceeded: exceeds(TOLERATED, TOLERATED_GROWTH),
    needsWarning: exceeds(TOLERATED / WARNING_GROWTH, WARNING_GROWTH),
  };
}

/** 2⁻⁵³ Σ |2Θ[j][i] A[j][i]| / |f|: how far one rounding of each weight, old or new, can move f. */
function sensitivityOf({ system, objective }: Term, original: Matrix, A: Matrix): number {
  const analysis = analysisOf({ ...system, A });
  const centrality = analysis.centrality(objective);
  const metric = analysis.value(objective);
  if (!metric.ok) return Infinity;
  // A repeated eigenvalue has no gradient, but it is no more sensitive for that.
  if (!centrality.ok) return centrality.problem.kind === 'repeated-eigenvalue' ? 0 : Infinity;
  const change = centrality.ecm.data.reduce(
    (sum, theta, k) =>
      sum + Math.abs(theta) * Math.max(Math.abs(A.data[k]), Math.abs(original.data[k])),
    0,
  );
  const size = Math.max(Math.abs(metric.value), definitionOf(objective.metric).isLogarithm ? 1 : 0);
  return change === 0 ? 0 : (Number.EPSILON * change) / size;
}
