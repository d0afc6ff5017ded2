// Eigenvalues of a general matrix: balancing, Householder reduction to Hessenberg form, then
// Francis's double-shift QR algorithm (Golub and Van Loan, Matrix Computations, §7.4 and §7.5).
import { maxAbs, scale } from './entrywise';
import { copy, type Matrix } from './matrix';
import { makeReflector, reflect } from './reflector';
import { symmetricEigenvalues } from './symmetric-eigen';
import { addScaled } from './vector';

/** A choice, ten times EISPACK's limit, since defective eigenvalues converge slowly. */
const MAX_STEPS_PER_VALUE = 300;
/** Balancing usually settles in a few passes. Stopping early costs only some of its benefit. */
const MAX_BALANCING_PASSES = 100;

export interface Eigenvalues {
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** The Hessenberg matrix that has them too. It is absent if the given matrix is symmetric. */
  readonly hessenberg?: Matrix;
}

/** The eigenvalues of a square matrix with finite entries, in no particular order. */
export function eigenvalues(matrix: Matrix): Eigenvalues {
  const n = matrix.rows;
  const im = new Float64Array(n);
  if (isSymmetric(matrix)) return { re: symmetricEigenvalues(matrix), im };
  const re = new Float64Array(n);
  const work = copy(matrix);
  const H = work.data;
  balance(work);
  const unit = maxAbs(work) || 1;
  for (let k = 0; k < H.length; k++) H[k] /= unit;
  toHessenberg(work);
  const hessenberg = scale(work, unit);
  for (let last = n - 1, steps = 0; last >= 0;) {
    const first = deflate(work, last, steps);
    if (first < last - 1) {
      if (++steps > MAX_STEPS_PER_VALUE) throw new RangeError('No eigenvalues found.');
      francisStep(work, first, last, steps);
      continue;
    }
    // A 1 × 1 or 2 × 2 submatrix has split off, and the quadratic formula gives its eigenvalues.
    const mean = (H[first * n + first] + H[last * n + last]) / 2;
    const coupling = first === last ? 0 : H[first * n + last] * H[last * n + first];
    const discriminant = ((H[first * n + first] - H[last * n + last]) / 2) ** 2 + coupling;
    re[first] = re[last] = mean * unit;
    const part = discriminant < 0 ? im : re;
    part[first] += Math.sqrt(Math.abs(discriminant)) * unit;
    part[last] -= Math.sqrt(Math.abs(discriminant)) * unit;
    last = first - 1;
    steps = 0;
  }
  return { re, im, hessenberg };
}

function isSymmetric({ rows: n, data }: Matrix): boolean {
  for (let r = 0; r < n; r++) {
    for (let c = 0; c < r; c++) if (data[r * n + c] !== data[c * n + r]) return false;
  }
  return true;
}

/**
 * Scales by powers of two, which is exact, until each row is about as large as its column. A step
 * must gain 5 %, as in Parlett and Reinsch (1969).
 */
function balance({ rows: n, data }: Matrix): void {
  for (let changed = true, pass = 0; changed && pass < MAX_BALANCING_PASSES; pass++) {
    changed = false;
    for (let k = 0; k < n; k++) {
      let row = 0;
      let column = 0;
      for (let j = 0; j < n; j++) {
        if (j === k) continue;
        row += Math.abs(data[k * n + j]);
        column += Math.abs(data[j * n + k]);
      }
      if (row === 0 && column === 0) continue;
      // With either one empty, the diagonal entry is an eigenvalue and the other has no effect.
      const isolated = row === 0 || column === 0;
      const factor = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2);
      if (!isolated && !(column * factor + row / factor < 0.95 * (column + row))) continue;
      changed = true;
      for (let j = 0; j < n; j++) {
        if (j === k) continue;
        data[k * n + j] = isolated ? 0 : data[k * n + j] / factor;
        data[j * n + k] = isolated ? 0 : data[j * n + k] * factor;
      }
    }
  }
}

function toHessenberg({ rows: n, data: H }: Matrix): void {
  const w = new Float64Array(n);
  for (let k = 1; k < n - 1; k++) {
    const v = new Float64Array(n - k);
    for (let r = k; r < n; r++) {
      v[r - k] = H[r * n + k - 1];
      H[r * n + k - 1] = 0;
    }
    H[k * n + k - 1] = makeReflector(v);
    if (v[0] === 0) continue;
    w.fill(0);
    for (let r = k; r < n; r++) addScaled(w, 0, v[r - k], H, r * n + k, n - k);
    for (let r = k; r < n; r++) addScaled(H, r * n + k, -v[r - k], w, 0, n - k);
    for (let r = 0; r < n; r++) reflect(v, H, r * n + k);
  }
}

/**
 * Zeroes the last negligible subdiagonal entry, and returns the first row of the submatrix that this
 * splits off. An entry is judged against its diagonal neighbours. After 30 steps without a split it
 * is judged against the whole matrix, whose largest entry is about 1, and ever more leniently.
 */
function deflate({ rows: n, data: H }: Matrix, last: number, steps: number): number {
  const floor = steps > 30 ? steps : 1e-30;
  for (let k = last; k > 0; k--) {
    const around = Math.abs(H[k * n + k]) + Math.abs(H[(k - 1) * n + k - 1]);
    if (Math.abs(H[k * n + k - 1]) <= Number.EPSILON * Math.max(around, floor)) {
      H[k * n + k - 1] = 0;
      return k;
    }
  }
  return 0;
}

/** One double-shift QR step on rows and columns first…last, by chasing a bulge down the diagonal. */
function francisStep(matrix: Matrix, first: number, last: number, steps: number): void {
  const { rows: n, data: H } = matrix;
  const at = (r: number, c: number): number => H[r * n + c];
  // The shifts are the eigenvalues of [[a, ·], [·, d]] with this product off the diagonal.
  let a = at(last - 1, last - 1);
  let d = at(last, last);
  let coupling = at(last, last - 1) * at(last - 1, last);
  if (steps % 10 === 0) {
    // The usual shifts can stall, as on a cyclic permutation. These are EISPACK's exceptional shifts.
    const size = Math.abs(at(last, last - 1)) + Math.abs(at(last - 1, last - 2));
    a = d += 0.75 * size;
    coupling = -0.4375 * size * size;
  }
  const corner = at(first, first);
  const below = at(first + 1, first);
  const v = Float64Array.of(
    (corner - a) * (corner - d) - coupling + at(first, first + 1) * below,
    below * (corner - a + (at(first + 1, first + 1) - d)),
    below * at(first + 2, first + 1),
  );
  for (let k = first; k < last; k++) {
    // The last reflector has only two entries. Its third is zero, so any row will do for it.
    const third = Math.min(k + 2, last);
    if (k > first) {
      v[0] = at(k, k - 1);
      v[1] = at(k + 1, k - 1);
      v[2] = k + 2 <= last ? at(third, k - 1) : 0;
      H[(k + 1) * n + k - 1] = H[third * n + k - 1] = 0;
    }
    const image = makeReflector(v);
    if (k > first) H[k * n + k - 1] = image;
    reflectTriples(H, v, k * n + k, n, (third - k) * n, 1, last - k + 1);
    reflectTriples(H, v, first * n + k, 1, third - k, n, Math.min(k + 3, last) - first + 1);
  }
}

/** Reflects `count` triples (at, at + second, at + third), which lie `step` apart. */
function reflectTriples(
  H: Float64Array,
  v: Float64Array,
  at: number,
  second: number,
  third: number,
  step: number,
  count: number,
): void {
  const v0 = v[0];
  const v1 = v[1];
  const v2 = v[2];
  for (let k = 0; k < count; k++, at += step) {
    const along = v0 * H[at] + v1 * H[at + second] + v2 * H[at + third];
    H[at] -= along * v0;
    H[at + second] -= along * v1;
    H[at + third] -= along * v2;
  }
}
