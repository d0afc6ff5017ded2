import { add, maxAbs, transpose } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import { refusal, type OnProgress, type Outcome } from '../outcome';
import { isStable } from '../stability/stability';
import { outputMatrix, type System } from '../system';

/** One value per node. `digits` holds for the largest of them. */
export interface NodeValues {
  readonly values: Float64Array;
  readonly digits: number;
}

/** Files of undirected networks are often symmetric only to the digits that were saved. */
const SYMMETRY_TOLERANCE = 1e-9;

/**
 * The average controllability of node i is tr W with that node as the only input, Σ ‖CAᵗe_i‖²,
 * where C picks the outputs. These sums are the diagonal of the Gramian of (Aᵀ, Cᵀ), so one Lyapunov
 * equation serves every node.
 */
export function averageControllability(
  system: System,
  onProgress?: OnProgress,
): Outcome<NodeValues> {
  const size = system.A.rows;
  const reversed = {
    ...system,
    A: transpose(system.A),
    B: transpose(outputMatrix(system)),
    outputs: undefined,
  };
  const result = analysisOf(reversed, onProgress).gramian();
  if (!result.ok) return result;
  const values = Float64Array.from({ length: size }, (_, k) => result.gramian.data[k * (size + 1)]);
  return { ok: true, values, digits: result.digits };
}

/** The largest difference between the two directions of a pair, as a share of the largest weight. */
function asymmetryOf(A: Matrix): number {
  return maxAbs(add(A, transpose(A), -1)) / maxAbs(A) || 0;
}

export function isUndirected(A: Matrix): boolean {
  return asymmetryOf(A) <= SYMMETRY_TOLERANCE;
}

/**
 * The modal controllability of node i is Σ_j (1 − λ_j²) v_ij², over orthonormal eigenvectors v_j
 * (Gu et al., 2015). That equals 1 − (A²)_ii, so no eigenvectors are needed. It is a measure of
 * A's modes, and outputs do not change it.
 */
export function modalControllability({ A, time }: System): Outcome<NodeValues> {
  if (A.rows === 0) return refusal('empty', 'The network has no nodes.');
  if (time !== 'discrete') {
    return refusal('not-applicable', 'Modal controllability is defined in discrete time only.');
  }
  if (!isUndirected(A)) {
    return refusal(
      'not-applicable',
      'Modal controllability needs orthogonal modes, so it is defined for undirected networks only.',
    );
  }
  if (!isStable(A, time)) {
    return refusal('unstable', 'Modal controllability is defined for stable networks only.');
  }
  const size = A.rows;
  const values = Float64Array.from({ length: size }, (_, node) =>
    A.data.subarray(node * size, (node + 1) * size).reduce((rest, entry) => rest - entry ** 2, 1),
  );
  // Each value sums n squares below 1, each off by a rounding or by the asymmetry.
  const error = size * Math.max(Number.EPSILON, asymmetryOf(A));
  return {
    ok: true,
    values,
    digits: Math.max(0, Math.floor(Math.log10(Math.max(...values) / error))),
  };
}
