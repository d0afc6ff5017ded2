import { cholesky, inverseTransposed } from '../../linalg/cholesky';
import { add } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import { eigenvalueIndex } from '../metrics/table';
import type { Objective } from '../metrics/objective';
import type { Goal, Term } from './goal';
import { roughCentrality, roughValue, SMALL, type QuickScore } from './rough';
import { SmallGramian } from './small-gramian';

const ROUNDING = 16 * Number.EPSILON;

/** Overwrites W. */
function metricOf(W: Matrix, { metric, epsilon = 0 }: Objective): QuickScore | undefined {
  const size = W.rows;
  let trace = 0;
  for (let k = 0; k < size; k++) trace += W.data[k * (size + 1)] += epsilon;
  if (!Number.isFinite(trace)) return undefined;
  if (metric === 'trace') return { value: trace, error: ROUNDING * trace };
  const index = eigenvalueIndex(metric, size);
  if (index !== undefined) {
    const value = symmetricEigenvalues(W)[index];
    return { value, error: value > 1e3 * ROUNDING * trace ? ROUNDING * trace : Infinity };
  }

  const L = cholesky(W);
  if (!L) return undefined;
  const root = inverseTransposed(L).data;
  let [logdet, inverseTrace, condition] = [0, 0, 0];
  for (let k = 0; k < size; k++) {
    let inverse = 0;
    for (let j = 0; j < size; j++) inverse += root[k * size + j] ** 2;
    logdet += 2 * Math.log(L.data[k * (size + 1)]);
    inverseTrace += inverse;
    condition += inverse * W.data[k * (size + 1)];
  }
  const error = ROUNDING * condition;
  if (!(error < 1e-3)) return undefined;
  return metric === 'logdet'
    ? { value: logdet, error }
    : { value: -inverseTrace, error: error * inverseTrace };
}

function termScorer({ system, objective }: Term): (A: Matrix) => QuickScore | undefined {
  if (system.A.rows > SMALL) return (A) => roughValue({ ...system, A }, objective);
  const gramian = new SmallGramian(system);
  return (A) => {
    const W = gramian.of(A);
    return W && metricOf(W, objective);
  };
}

/** The score in plain doubles, to weed out trials. Undefined where it cannot tell. */
export function quickScorer(goal: Goal): (A: Matrix) => QuickScore | undefined {
  const scorers = goal.map(termScorer);
  return (A) => {
    let [value, error] = [0, 0];
    for (let k = 0; k < goal.length; k++) {
      const part = scorers[k](A);
      if (!part) return undefined;
      value += goal[k].factor * part.value;
      error += Math.abs(goal[k].factor) * part.error;
    }
    return { value, error };
  };
}

/** The score's Θ in plain doubles. Undefined where it cannot tell, or would save little. */
export function quickCentrality(goal: Goal, A: Matrix): Matrix | undefined {
  let sum = zeros(A.rows);
  for (const { system, objective, factor } of goal) {
    const part = roughCentrality({ ...system, A }, objective);
    if (!part) return undefined;
    sum = add(sum, part.ecm, factor);
  }
  return sum;
}
