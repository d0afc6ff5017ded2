import { columnsOf } from './arithmetic/operand';
import { copy, rowOf, zeros, type Matrix } from './matrix';
import { addScaled, dot, norm } from './vector';

/** Orthonormal vectors. Start with `emptyBasis`, and add to it with `extendBasis`. */
export interface Basis {
  readonly vectors: Float64Array[];
  /** The range of each vector's non-zero entries, which is very short on lines and rings. */
  readonly spans: [number, number][];
}

/** A pass that keeps this share of the length leaves w orthogonal (about 1/√2, Daniel et al., 1976). */
const LENGTH_KEPT = 0.7;
/**
 * Two passes are enough unless the remainder is below one rounding of w. Each further pass reaches
 * about 16 digits lower, so this choice sets how faint a true remainder may be.
 */
const MAX_PASSES = 5;

export function emptyBasis(): Basis {
  return { vectors: [], spans: [] };
}

/**
 * One step of modified Gram–Schmidt with reorthogonalization: w = Σ cₖqₖ + c_last·q, where the new
 * unit vector q joins the basis. Returns c and overwrites w. A tiny remainder counts, since it may
 * come from a faint entry. One that never stops shrinking is rounding error, and then c_last is 0
 * and the basis stays as it is.
 */
export function extendBasis({ vectors, spans }: Basis, w: Float64Array): Float64Array {
  const coefficients = new Float64Array(vectors.length + 1);
  for (let pass = 0, length = norm(w); pass < MAX_PASSES; pass++) {
    spans.forEach(([first, end], k) => {
      const along = dot(vectors[k], first, w, first, end - first);
      addScaled(w, first, -along, vectors[k], first, end - first);
      coefficients[k] += along;
    });
    const before = length;
    length = norm(w);
    if (length === 0 || vectors.length === w.length) break;
    if (length < LENGTH_KEPT * before) continue;
    coefficients[vectors.length] = length;
    const q = new Float64Array(w.length);
    for (let k = 0; k < w.length; k++) q[k] = w[k] / length;
    vectors.push(q);
    spans.push([w.findIndex((x) => x !== 0), w.findLastIndex((x) => x !== 0) + 1]);
    break;
  }
  return coefficients;
}

/** M ≈ coordinates × basis, where the rows of `basis` are orthonormal. */
export interface RowBasis {
  readonly basis: Matrix;
  readonly coordinates: Matrix;
  /** The rows of M in the order taken. In this order their coordinates are lower triangular. */
  readonly pivots: number[];
  /** The largest ratio of a pivot row's length to its remainder. Rounding errors grow by as much. */
  readonly cancellation: number;
}

/**
 * Gram–Schmidt with pivoting on the rows of M, which always takes the longest remainder next. It
 * stops at `maxRank` vectors, or once no remainder exceeds `tolerance` times the longest row.
 */
export function rowBasis(M: Matrix, maxRank: number, tolerance = 0): RowBasis {
  const work = copy(M);
  const remainders = Array.from({ length: M.rows }, (_, r) => rowOf(work, r));
  const lengths = remainders.map(norm);
  const longest = (): number =>
    lengths.reduce((best, size, r) => (size > lengths[best] ? r : best), 0);
  const floor = tolerance * lengths[longest()];
  const found = emptyBasis();
  const padded = zeros(M.rows, maxRank);
  const pivots: number[] = [];
  let cancellation = 1;
  for (let row = longest(); pivots.length < maxRank && lengths[row] > floor; row = longest()) {
    const k = pivots.length;
    const coefficients = extendBasis(found, remainders[row]);
    addScaled(padded.data, row * maxRank, 1, coefficients, 0, k + 1);
    lengths[row] = 0;
    if (coefficients[k] === 0) continue;
    pivots.push(row);
    cancellation = Math.max(cancellation, norm(rowOf(M, row)) / coefficients[k]);
    remainders.forEach((remainder, r) => {
      if (lengths[r] <= floor) return;
      const along = dot(remainder, 0, found.vectors[k], 0, M.cols);
      padded.data[r * maxRank + k] = along;
      lengths[r] = subtractAndMeasure(remainder, along, found.vectors[k]);
    });
  }
  const basis = zeros(pivots.length, M.cols);
  found.vectors.forEach((q, k) => basis.data.set(q, k * M.cols));
  return { basis, coordinates: columnsOf(padded, 0, pivots.length), pivots, cancellation };
}

/** w ← w − along·q, and returns ‖w‖. One pass does both, since the all-edges search waits on it. */
function subtractAndMeasure(w: Float64Array, along: number, q: Float64Array): number {
  let squares = 0;
  for (let k = 0; k < w.length; k++) {
    const entry = (w[k] -= along * q[k]);
    squares += entry * entry;
  }
  // Outside this range the squares may have underflowed or overflowed, which `norm` guards against.
  return squares > 1e-280 && squares < Infinity ? Math.sqrt(squares) : norm(w);
}
