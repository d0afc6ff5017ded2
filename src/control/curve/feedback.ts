// Weight w on an edge is output feedback: A′ = A + wECᵀ, where C reads the edge's source and E drives
// its target. An undirected edge feeds two signals back, one each way. The change in W then has low
// rank, because the response AᵏE spans few dimensions: 24 of 454 on the C. elegans network.
import { rowBasis, type RowBasis } from '../../linalg/gram-schmidt';
import { rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { multiplySparse, type SparseMatrix } from '../../linalg/sparse';
import { norm } from '../../linalg/vector';
import { seededRandom } from '../../network/random';
import type { EdgeIndex, System } from '../system';

/** A matrix with the absolute error to expect of it, in the Frobenius norm. */
export interface Estimated {
  readonly matrix: Matrix;
  readonly error: number;
}

/** W′ = W + VᵀKV for each added weight. Only the small matrix K depends on the weight. */
export interface GramianUpdate {
  /** V, with a row for each direction in which W can change. */
  readonly basis: Matrix;
  /** K, with the error of W′. Undefined where this method does not apply. */
  coreAt(added: number): Estimated | undefined;
}

/** A basis leaves out what is below this share of its longest vector, which is about 50 roundings. */
export const BASIS_TOLERANCE = 1e-14;

/** The columns of C and of E, as the nodes that each signal leaves and enters. */
export function signalsOf({ symmetric }: System, edge: EdgeIndex): EdgeIndex[] {
  const { source, target } = edge;
  return symmetric && source !== target ? [edge, { source: target, target: source }] : [edge];
}

export function unitVector(size: number, node: number): Float64Array {
  const vector = new Float64Array(size);
  vector[node] = 1;
  return vector;
}

export function absoluteSum(series: Float64Array): number {
  let sum = 0;
  for (const term of series) sum += Math.abs(term);
  return sum;
}

export function applied(A: SparseMatrix, x: Float64Array): Float64Array {
  return multiplySparse(A, { rows: x.length, cols: 1, data: x }).data;
}

export function stacked(rows: readonly Float64Array[], cols: number): Matrix {
  const result = zeros(rows.length, cols);
  rows.forEach((row, k) => result.data.set(row, k * cols));
  return result;
}

export function rowsOf(matrix: Matrix): Float64Array[] {
  return Array.from({ length: matrix.rows }, (_, row) => rowOf(matrix, row));
}

/** Aᵏx for k < steps. The vectors of one step are together, in the order of `starts`. */
export function freeResponse(
  A: SparseMatrix,
  starts: readonly Float64Array[],
  steps: number,
): Float64Array[] {
  const rows = starts.slice(0, steps * starts.length);
  while (rows.length < steps * starts.length) rows.push(applied(A, rows.at(-starts.length)!));
  return rows;
}

export function basisOf(vectors: Matrix): RowBasis {
  return rowBasis(vectors, Math.min(vectors.rows, vectors.cols), BASIS_TOLERANCE);
}

/** With eight probes, an estimate ten times too small has a chance of about 1e-7 (χ² with 8 degrees). */
const PROBES = 8;
/** A power this small changes nothing in doubles, so later ones are not formed. */
export const NEGLIGIBLE_POWER = 1e-18;
/** A choice: a network that has not decayed by this step is taken not to decay further. */
const MOST_PROBED_STEPS = 4096;

/** Entries of variance 1/PROBES make the expected square of ‖MZ‖ that of ‖M‖, for any M. */
function randomProbes(A: SparseMatrix): Matrix {
  const random = seededRandom(1);
  const probes = zeros(A.starts.length - 1, PROBES);
  probes.data.forEach((_, k) => (probes.data[k] = (2 * random() - 1) * Math.sqrt(3 / PROBES)));
  return probes;
}

/** An estimate of Σ ‖Aᵏ‖², by which a Lyapunov equation magnifies an error in its right side. */
export function errorGain(A: SparseMatrix): number {
  let [probes, gain] = [randomProbes(A), 1];
  for (let step = 0; step < MOST_PROBED_STEPS; step++) {
    probes = multiplySparse(A, probes);
    const term = norm(probes.data) ** 2;
    gain += term;
    // The remaining steps could add at most as much again, if the terms keep falling.
    if (term * MOST_PROBED_STEPS < gain) return 2 * gain;
  }
  return Infinity;
}

/** An estimate of ‖Aᵏ‖ in the Frobenius norm, from its action on random vectors. */
export function normOfPower(A: SparseMatrix, steps: number): number {
  let probes = randomProbes(A);
  for (let step = 0; step < Math.min(steps, MOST_PROBED_STEPS); step++) {
    probes = multiplySparse(A, probes);
    if (step % 16 === 0 && norm(probes.data) < NEGLIGIBLE_POWER) break;
  }
  return norm(probes.data);
}
