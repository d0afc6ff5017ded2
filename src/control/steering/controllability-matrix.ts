// The controllability matrix K = [Fᴺ⁻¹G … FG G] maps the whole input to the displacement that it
// causes, and W = KKᵀ. Solving with K rather than W loses half as many digits, and works for an
// uncontrollable network too. An input is returned with a row for each step.
import { withRowsAt } from '../../linalg/arithmetic/operand';
import { transpose } from '../../linalg/entrywise';
import { rowBasis, type RowBasis } from '../../linalg/gram-schmidt';
import { rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { multiply, times, transposedTimes } from '../../linalg/multiply';
import { dot } from '../../linalg/vector';
import { outputNodes } from '../system';
import type { Discretized } from './discretize';

/** These choices keep K to 80 MB, and its factorisation to a few seconds. */
const MAX_ENTRIES = 1e7;
const MAX_OPERATIONS = 2e9;

/**
 * The LQ factorisation of K, whose exact rank is known. With outputs, the rows of the other nodes
 * count as zero. Undefined if K is too large.
 */
export function factorK(
  { F, G, steps }: Discretized,
  rank: number,
  outputs?: readonly number[],
): RowBasis | undefined {
  const nodes = outputNodes({ A: F, outputs });
  const entries = nodes.length * G.cols * steps;
  if (entries > MAX_ENTRIES || G.rows ** 2 * G.cols * steps > MAX_OPERATIONS) return undefined;
  const K = zeros(nodes.length, G.cols * steps);
  for (let step = steps - 1, block = G; step >= 0; step--, block = multiply(F, block)) {
    nodes.forEach((node, row) => rowOf(K, row).set(rowOf(block, node), step * G.cols));
  }
  const { basis, coordinates, pivots, cancellation } = rowBasis(K, rank);
  return {
    basis,
    coordinates: withRowsAt(coordinates, nodes, G.rows),
    pivots: pivots.map((row) => nodes[row]),
    // Rounding has hidden a direction if fewer were found than the exact rank.
    cancellation: pivots.length < rank ? Infinity : cancellation,
  };
}

/** The orthogonal projection of x onto the reachable subspace, which is the range of K. */
export function reachablePart({ coordinates }: RowBasis, x: Float64Array): Float64Array {
  const { basis } = rowBasis(transpose(coordinates), coordinates.cols);
  return transposedTimes(basis, times(basis, x));
}

/** The minimum-norm solution of Ku = d, for a reachable d, by forward substitution. */
export function minimumNormInput(K: RowBasis, { G, steps }: Discretized, d: Float64Array): Matrix {
  const y = new Float64Array(K.basis.rows);
  K.pivots.forEach((pivot, k) => {
    const row = rowOf(K.coordinates, pivot);
    y[k] = (d[pivot] - dot(row, 0, y, 0, y.length)) / row[k];
  });
  return { rows: steps, cols: G.cols, data: transposedTimes(K.basis, y) };
}

/** The same input as u = Kᵀλ, from the final costate λ = W⁻¹d, without ever holding K. */
export function inputFromCostate({ F, G, steps }: Discretized, last: Float64Array): Matrix {
  const input = zeros(steps, G.cols);
  for (let step = steps - 1, costate = last; step >= 0; step--) {
    rowOf(input, step).set(transposedTimes(G, costate));
    costate = transposedTimes(F, costate);
  }
  return input;
}
