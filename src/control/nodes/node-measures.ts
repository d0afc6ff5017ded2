import { transpose } from '../../linalg/entrywise';
import { identity, type Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis/analysis';
import { refusal, type OnProgress, type Outcome } from '../outcome';
import { isStable } from '../stability/stability';
import type { System } from '../system';

/** One value per node. `digits` holds for the largest of them. */
export interface NodeValues {
  readonly values: Float64Array;
  readonly digits: number;
}

/** Files of undirected networks are often symmetric only to the digits that were saved. */
const SYMMETRY_TOLERANCE = 1e-9;

/**
 * For each node, tr W with that node as the only input: Σ ‖Aᵗ e_i‖². That is the diagonal of the
 * Gramian of (Aᵀ, I), so one Gramian serves every node, and direction is respected.
 */
export function averageControllability(
  system: System,
  onProgress?: OnProgress,
): Outcome<NodeValues> {
  const size = system.A.rows;
  const reversed = { ...system, A: transpose(system.A), B: identity(size) };
  const result = analysisOf(reversed, onProgress).gramian();
  if (!result.ok) return result;
  const values = Float64Array.from({ length: size }, (_, k) => result.gramian.data[k * (size + 1)]);
  return { ok: true, values, digits: result.digits };
}

/** The largest difference between the two directions of a pair, as a share of the largest weight. */
function asymmetryOf({ rows, data }: Matrix): number {
  let [difference, largest] = [0, 0];
  for (let row = 0; row < rows; row++) {
    for (let col = 0; col < rows; col++) {
      largest = Math.max(largest, Math.abs(data[row * rows + col]));
      difference = Math.max(difference, Math.abs(data[row * rows + col] - data[col * rows + row]));
    }
  }
  return largest === 0 ? 0 : difference / largest;
}

export function isUndirected(A: Matrix): boolean {
  return asymmetryOf(A) <= SYMMETRY_TOLERANCE;
}

/** Σ_j (1 − λ_j²) v_ij² over orthonormal modes, which comes to 1 − (A²)_ii with no eigenvectors. */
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
  const error = size * Math.max(Number.EPSILON, asymmetryOf(A));
  return {
    ok: true,
    values,
    digits: Math.max(0, Math.floor(Math.log10(Math.max(...values) / error))),
  };
}
