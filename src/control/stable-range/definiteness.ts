// A symmetric A has real eigenvalues, so it is stable exactly when some matrices are positive
// definite: I − A and I + A in discrete time, and −A in continuous time.
import { cholesky, inverseTransposed } from '../../linalg/cholesky';
import { frobenius, trace } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Time } from '../../network/document';
import { BOUNDARY } from '../stability/boundary';

/** The signs s for which M = bI − sA must be positive definite, where b is the stability boundary. */
export const SIDES: Record<Time, readonly number[]> = { discrete: [1, -1], continuous: [1] };

/** M = bI − sA. */
export function marginMatrix(A: Matrix, time: Time, side: number): Matrix {
  const M = { ...A, data: A.data.map((weight) => -side * weight) };
  for (let k = 0; k < M.data.length; k += M.cols + 1) M.data[k] += BOUNDARY[time];
  return M;
}

export interface Resolvent {
  readonly side: number;
  /** R = M⁻¹. */
  readonly R: Matrix;
  /** The relative error of R: nε times a bound on the condition number of M. */
  readonly error: number;
}

/** A choice: a network whose resolvent has fewer than four digits is too near the boundary. */
const LARGEST_ERROR = 1e-4;

/** One for each side. Undefined unless the network is clearly stable. */
export function resolventsOf(A: Matrix, time: Time): Resolvent[] | undefined {
  const resolvents = SIDES[time].flatMap((side) => {
    const L = cholesky(marginMatrix(A, time, side));
    if (!L) return [];
    const factor = inverseTransposed(L);
    const R = multiply(factor, factor, { transposeB: true, symmetric: true });
    const error = A.rows * Number.EPSILON * (BOUNDARY[time] + frobenius(A)) * trace(R);
    return error < LARGEST_ERROR ? [{ side, R, error }] : [];
  });
  return resolvents.length === SIDES[time].length ? resolvents : undefined;
}

/**
 * For every undirected edge, the size below which an added weight of either sign keeps the network
 * stable. Adding w to i – j multiplies det M by (1 − swR[i][j])² − w²R[i][i]R[j][j], which first
 * vanishes at
 *
 *     |w| = 1 / (|R[i][j]| + √(R[i][i]R[j][j])),
 *
 * or at 1/R[i][i] for a self-loop. Each limit is lowered by its rounding error. Null unless the
 * network is clearly stable.
 */
export function undirectedLimits(A: Matrix, time: Time): Matrix | null {
  const resolvents = resolventsOf(A, time);
  if (!resolvents) return null;
  const n = A.rows;
  const limits = zeros(n);
  limits.data.fill(Infinity);
  for (const { R, error } of resolvents) {
    const roots = Array.from({ length: n }, (_, k) => Math.sqrt(R.data[k * (n + 1)]));
    for (let i = 0, at = 0; i < n; i++) {
      for (let j = 0; j < n; j++, at++) {
        const gain = Math.abs(R.data[at]) + (i === j ? 0 : roots[i] * roots[j]);
        limits.data[at] = Math.min(limits.data[at], (1 - error) / gain);
      }
    }
  }
  return limits;
}

/** The size below which a weight is safe on every undirected edge between two nodes. */
export function undirectedMaxWeight(A: Matrix, time: Time): number | undefined {
  const least = undirectedLimits(A, time)?.data.reduce(
    (lowest, limit, at) => (at % (A.cols + 1) === 0 ? lowest : Math.min(lowest, limit)),
    Infinity,
  );
  return Number.isFinite(least) ? least : undefined;
}
