import { transpose } from '../../linalg/entrywise';
import { identity, zeros, type Matrix } from '../../linalg/matrix';
import { symmetricEigen } from '../../linalg/eigenvectors';
import { analysisOf } from '../analysis/analysis';
import { eigenvalueIndex } from '../metrics/table';
import type { Objective } from '../metrics/objective';
import type { Goal } from './goal';

/** C with C Cᵀ = P, the metric's derivative by W. It only ranks candidates, so doubles will do. */
function metricRoot(W: Matrix, { metric, epsilon = 0 }: Objective): Matrix {
  const size = W.rows;
  if (metric === 'trace') return identity(size);
  const { values, vectors } = symmetricEigen(W);
  if (metric === 'logdet' || metric === 'trace-inverse') {
    const power = metric === 'logdet' ? -0.5 : -1;
    const scales = values.map((value) => (Math.max(value, 1e-15 * values[0]) + epsilon) ** power);
    const data = transpose(vectors).data.map((entry, k) => entry * scales[k % size]);
    return { ...vectors, data };
  }
  const first = eigenvalueIndex(metric, size)! * size;
  return { rows: size, cols: 1, data: vectors.data.slice(first, first + size) };
}

/**
 * An estimate of each edge's second-order effect. The edge i → j of weight w feeds w² W[i][i] of
 * the source's energy into its target, where a unit of it is worth Q[j][j], Q being the
 * observability Gramian of P. Unlike the ECM, this sees edges whose gradient is zero.
 */
export function curvatureOf(goal: Goal, A: Matrix): Matrix {
  const size = A.rows;
  const curvature = zeros(size);
  for (const { system, objective, factor } of goal) {
    const W = analysisOf({ ...system, A }).gramian();
    if (!W.ok) continue;
    const B = metricRoot(W.gramian, objective);
    if (!B.data.every(Number.isFinite)) continue;
    const Q = analysisOf({ ...system, A: transpose(A), B }).gramian();
    if (!Q.ok) continue;
    for (let target = 0; target < size; target++) {
      const worth = factor * Q.gramian.data[target * (size + 1)];
      for (let source = 0; source < size; source++) {
        curvature.data[target * size + source] += worth * W.gramian.data[source * (size + 1)];
      }
    }
  }
  return curvature;
}
