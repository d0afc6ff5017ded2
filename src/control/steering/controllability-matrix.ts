import { transpose } from '../../linalg/entrywise';
import { rowBasis, type RowBasis } from '../../linalg/gram-schmidt';
import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Steps } from './discretize';
import { dot, rowOf, times, transposedTimes } from './vectors';

const MAX_ENTRIES = 1e7;
const MAX_OPERATIONS = 2e9;

/**
 * Factors K, which maps the whole input to the final state, unless it is too large. Solving with K
 * rather than W = KKᵀ loses half as many digits, and works for an uncontrollable network too.
 */
export function factorReach({ advance, drive, count }: Steps, rank: number): RowBasis | undefined {
  const entries = drive.rows * drive.cols * count;
  if (entries > MAX_ENTRIES || entries * drive.rows > MAX_OPERATIONS) return undefined;
  const K = zeros(drive.rows, drive.cols * count);
  let block = drive;
  for (let step = count - 1; step >= 0; step--) {
    for (let row = 0; row < K.rows; row++) rowOf(K, row).set(rowOf(block, row), step * drive.cols);
    block = multiply(advance, block);
  }
  const reach = rowBasis(K, rank);
  // Rounding has hidden a direction if fewer were found than the exact rank.
  return reach.pivots.length < rank ? { ...reach, cancellation: Infinity } : reach;
}

/** The reachable displacement nearest to `gap`. */
export function reachablePart({ coordinates }: RowBasis, gap: Float64Array): Float64Array {
  const { basis } = rowBasis(transpose(coordinates), coordinates.cols);
  return transposedTimes(basis, times(basis, gap));
}

/** The input of least energy that causes a reachable displacement, with a row per step. */
export function leastInput(reach: RowBasis, { count, drive }: Steps, gap: Float64Array): Matrix {
  const amounts = new Float64Array(reach.basis.rows);
  reach.pivots.forEach((pivot, k) => {
    const row = rowOf(reach.coordinates, pivot);
    amounts[k] = (gap[pivot] - dot(row, amounts)) / row[k];
  });
  return { rows: count, cols: drive.cols, data: transposedTimes(reach.basis, amounts) };
}

/** The same input as Kᵀλ, from λ = W⁻¹ gap, without ever holding K. */
export function inputFromCostate({ advance, drive, count }: Steps, last: Float64Array): Matrix {
  const input = zeros(count, drive.cols);
  let costate = last;
  for (let step = count - 1; step >= 0; step--) {
    rowOf(input, step).set(transposedTimes(drive, costate));
    costate = transposedTimes(advance, costate);
  }
  return input;
}
