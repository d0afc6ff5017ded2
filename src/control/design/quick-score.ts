import { cholesky, inverseTransposed } from '../../linalg/cholesky';
import type { Matrix } from '../../linalg/matrix';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import { eigenvalueIndex } from '../analysis/metrics';
import type { Objective } from '../objective';
import type { Goal } from './goal';
import { SmallGramian } from './small-gramian';

/** Past this size the engine's SIMD products win back what it spends around them. */
const MOST_NODES = 14;
const ROUNDING = 16 * Number.EPSILON;

export interface QuickScore {
  readonly value: number;
  /** An estimate, not a bound. */
  readonly error: number;
}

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

/** The score in plain doubles, to weed out trials on a small network. Undefined where it cannot tell. */
export function quickScorer(goal: Goal): (A: Matrix) => QuickScore | undefined {
  if (goal[0].system.A.rows > MOST_NODES) return () => undefined;
  const gramians = goal.map(({ system }) => new SmallGramian(system));
  return (A) => {
    let [value, error] = [0, 0];
    for (let k = 0; k < goal.length; k++) {
      const W = gramians[k].of(A);
      const part = W && metricOf(W, goal[k].objective);
      if (!part) return undefined;
      value += goal[k].factor * part.value;
      error += Math.abs(goal[k].factor) * part.error;
    }
    return { value, error };
  };
}
