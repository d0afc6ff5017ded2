import type { Matrix } from '../../linalg/matrix';

/** samples ≈ basisᵀ · coordinates. The rows of `basis` are orthonormal. */
export interface LowRank {
  readonly basis: Matrix;
  readonly coordinates: Matrix;
}

/**
 * Gram–Schmidt on the columns, longest first, until what is left of each is below `tolerance`
 * times the longest. Undefined if that takes more than `most` vectors. Overwrites `samples`.
 */
export function lowRank(samples: Matrix, tolerance: number, most: number): LowRank | undefined {
  const { rows, cols, data } = samples;
  const basis = new Float64Array(most * rows);
  const coordinates = new Float64Array(most * cols);
  const left = new Float64Array(cols);
  for (let r = 0, at = 0; r < rows; r++) {
    for (let c = 0; c < cols; c++, at++) left[c] += data[at] * data[at];
  }
  const floor = tolerance ** 2 * left[longest(left)];
  let rank = 0;
  for (let pivot = longest(left); left[pivot] > floor; pivot = longest(left), rank++) {
    if (rank === most) return undefined;
    const u = basis.subarray(rank * rows, (rank + 1) * rows);
    for (let r = 0; r < rows; r++) u[r] = data[r * cols + pivot];
    orthonormalise(basis, rank, rows);
    const along = coordinates.subarray(rank * cols, (rank + 1) * cols);
    project(data, u, along, left);
  }
  return {
    basis: { rows: rank, cols: rows, data: basis.slice(0, rank * rows) },
    coordinates: { rows: rank, cols, data: coordinates.slice(0, rank * cols) },
  };
}

function longest(squares: Float64Array): number {
  let best = 0;
  for (let k = 1; k < squares.length; k++) if (squares[k] > squares[best]) best = k;
  return best;
}

/** A remainder is small, so rounding has tilted it towards the earlier vectors. */
function orthonormalise(basis: Float64Array, index: number, length: number): void {
  const start = index * length;
  for (let other = 0; other <= start; other += length) {
    let dot = 0;
    for (let k = 0; k < length; k++) dot += basis[start + k] * basis[other + k];
    if (other < start) for (let k = 0; k < length; k++) basis[start + k] -= dot * basis[other + k];
    else for (let k = 0; k < length; k++) basis[start + k] /= Math.sqrt(dot);
  }
}

/** Moves each column's part along u into `along`, and leaves its remaining square in `left`. */
function project(
  data: Float64Array,
  u: Float64Array,
  along: Float64Array,
  left: Float64Array,
): void {
  const cols = along.length;
  // Columns come in (re, im) pairs; taking two at a time halves the passes over the rows.
  for (let c = 0; c < cols; c += 2) {
    let re = 0;
    let im = 0;
    for (let r = 0, at = c; r < u.length; r++, at += cols) {
      re += u[r] * data[at];
      im += u[r] * data[at + 1];
    }
    let leftRe = 0;
    let leftIm = 0;
    for (let r = 0, at = c; r < u.length; r++, at += cols) {
      const x = (data[at] -= u[r] * re);
      const y = (data[at + 1] -= u[r] * im);
      leftRe += x * x;
      leftIm += y * y;
    }
    along[c] = re;
    along[c + 1] = im;
    left[c] = leftRe;
    left[c + 1] = leftIm;
  }
}
