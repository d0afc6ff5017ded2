import { add, maxAbs, scale, transpose } from '../../linalg/entrywise';
import { rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import { refusal, type Outcome } from '../outcome';
import type { CostWeights } from './transition';

/**
 * A semidefinite matrix that was saved to six digits can have eigenvalues below zero, by up to about
 * this share of the largest.
 */
const ROUNDED_BELOW_ZERO = 1e-6;

export function diagonalMatrix(entries: ArrayLike<number>): Matrix {
  const matrix = zeros(entries.length);
  for (let k = 0; k < entries.length; k++) matrix.data[k * (entries.length + 1)] = entries[k];
  return matrix;
}

function isSemidefinite(S: Matrix): boolean {
  let isDiagonal = true;
  for (let node = 0; node < S.rows; node++) {
    const row = rowOf(S, node);
    if (row[node] < 0) return false;
    isDiagonal &&= row.every((entry, other) => entry === 0 || other === node);
  }
  if (isDiagonal) return true;
  const values = symmetricEigenvalues(S);
  return values[S.rows - 1] >= -ROUNDED_BELOW_ZERO * values[0];
}

/** The cost depends only on the symmetric part of S, so any square matrix is taken as that. */
export function costWeightsOf(
  rho: number,
  stateWeight: Matrix | undefined,
  reference: Float64Array,
): Outcome<CostWeights> {
  if (!stateWeight || maxAbs(stateWeight) === 0) return { ok: true, rho };
  const half = scale(stateWeight, 0.5);
  const S = add(half, transpose(half));
  if (!(maxAbs(S) < Infinity)) return refusal('overflow', 'The state weight S is too large.');
  if (isSemidefinite(S)) return { ok: true, rho, penalty: { S, reference } };
  return refusal(
    'not-applicable',
    'The state weight S must be positive semidefinite, but it gives some states a negative cost.',
  );
}
