// Eigenvalues of a symmetric matrix: Householder reduction to tridiagonal form, then the implicit
// QR algorithm (Golub and Van Loan, Matrix Computations, §8.3).
import { frobenius, maxAbs, scale } from './entrywise';
import { solve } from './lu';
import { zeros, type Matrix } from './matrix';
import { makeReflector, reflect } from './reflector';

/** Twice LAPACK's limit. Two or three steps for each eigenvalue are usual. */
const MAX_STEPS_PER_VALUE = 60;
/** An off-diagonal entry this far below the largest entry counts as zero, even between zeros. */
const NEGLIGIBLE = 1e-40;
/** A choice: each inverse iteration shrinks the error by about one rounding over the relative gap. */
const INVERSE_ITERATIONS = 3;

interface Tridiagonal {
  /** Both are of the matrix divided by `unit`, which keeps their squares in range. */
  readonly diagonal: Float64Array;
  readonly offDiagonal: Float64Array;
  readonly unit: number;
  /** Reflector k acts on the coordinates after k. */
  readonly reflectors: Float64Array[];
}

/** Householder reduction, which reads the upper triangle only. */
function tridiagonalize(matrix: Matrix): Tridiagonal {
  const n = matrix.rows;
  const unit = maxAbs(matrix) || 1;
  const S = matrix.data.map((entry) => entry / unit);
  const diagonal = new Float64Array(n);
  const offDiagonal = new Float64Array(n);
  const reflectors: Float64Array[] = [];
  const w = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    diagonal[k] = S[k * n + k];
    if (k === n - 1) break;
    const v = S.subarray(k * n + k + 1, (k + 1) * n);
    offDiagonal[k] = makeReflector(v);
    reflectors.push(v);
    if (v[0] !== 0) reflectBothSides(S, (k + 1) * (n + 1), n, v, w.fill(0));
  }
  return { diagonal, offDiagonal, unit, reflectors };
}

/** S ← S − vwᵀ − wvᵀ with w = Sv − ½(vᵀSv)v, on the upper triangle of the submatrix at `corner`. */
function reflectBothSides(
  S: Float64Array,
  corner: number,
  n: number,
  v: Float64Array,
  w: Float64Array,
): void {
  const size = v.length;
  let half = 0;
  for (let i = 0, row = corner; i < size; i++, row += n) {
    const vi = v[i];
    let sum = S[row + i] * vi;
    for (let j = i + 1; j < size; j++) {
      sum += S[row + j] * v[j];
      w[j] += S[row + j] * vi;
    }
    w[i] += sum;
    half += (w[i] * vi) / 2;
  }
  for (let i = 0; i < size; i++) w[i] -= half * v[i];
  for (let i = 0, row = corner; i < size; i++, row += n) {
    const vi = v[i];
    const wi = w[i];
    for (let j = i; j < size; j++) S[row + j] -= vi * w[j] + wi * v[j];
  }
}

/** The eigenvalues of a tridiagonal matrix, by implicit QR steps with Wilkinson's shift. */
function tridiagonalEigenvalues({ diagonal, offDiagonal }: Tridiagonal): Float64Array {
  const [d, e] = [diagonal.slice(), offDiagonal.slice()];
  const negligible = (k: number): boolean =>
    Math.abs(e[k]) <= (Number.EPSILON / 2) * (Math.abs(d[k]) + Math.abs(d[k + 1])) + NEGLIGIBLE;
  for (let last = d.length - 1, steps = 0; last > 0; steps++) {
    if (steps > MAX_STEPS_PER_VALUE * d.length) throw new RangeError('No eigenvalues found.');
    if (negligible(last - 1)) {
      last--;
      continue;
    }
    let first = last - 1;
    while (first > 0 && !negligible(first - 1)) first--;
    const half = (d[last - 1] - d[last]) / 2;
    const square = e[last - 1] ** 2;
    const shift = d[last] - square / (half + (half < 0 ? -1 : 1) * Math.sqrt(half ** 2 + square));
    let x = d[first] - shift;
    let bulge = e[first];
    for (let k = first; k < last; k++) {
      const r = Math.sqrt(x * x + bulge * bulge);
      const c = r > 0 ? x / r : 1;
      const s = r > 0 ? bulge / r : 0;
      if (k > first) e[k - 1] = r;
      const t = s * (d[k + 1] - d[k]) + 2 * c * e[k];
      d[k] += s * t;
      d[k + 1] -= s * t;
      x = e[k] = c * t - e[k];
      if (k + 1 < last) {
        bulge = s * e[k + 1];
        e[k + 1] *= c;
      }
    }
  }
  return d;
}

export interface SymmetricSpectrum {
  /** In decreasing order. Each is accurate to a few roundings of the largest. */
  readonly values: Float64Array;
  /** The unit eigenvector of one simple eigenvalue, in O(n²). */
  vector(index: number): Float64Array;
}

/** The eigenvalues of a symmetric matrix with finite entries, and its eigenvectors on demand. */
export function symmetricSpectrum(matrix: Matrix): SymmetricSpectrum {
  const form = tridiagonalize(matrix);
  const scaled = tridiagonalEigenvalues(form).sort().reverse();
  return {
    values: scaled.map((value) => value * form.unit),
    vector: (index) => inverseIteration(form, scaled[index]),
  };
}

export function symmetricEigenvalues(matrix: Matrix): Float64Array {
  return symmetricSpectrum(matrix).values;
}

/** Solves (T − λI)x′ = x a few times, and maps x back through the reflectors. */
function inverseIteration(form: Tridiagonal, value: number): Float64Array {
  const { diagonal, offDiagonal, reflectors } = form;
  const n = diagonal.length;
  const shifted = zeros(n);
  for (let k = 0; k < n; k++) {
    shifted.data[k * n + k] = diagonal[k] - value;
    if (k > 0) shifted.data[k * n + k - 1] = shifted.data[(k - 1) * n + k] = offDiagonal[k - 1];
  }
  // An irregular start is not orthogonal to the eigenvectors that a symmetry of the matrix causes.
  let x: Matrix = { rows: n, cols: 1, data: diagonal.map((_, k) => 1 + Math.sin(k * k + 1) / 2) };
  for (let solved = 0, nudge = Number.EPSILON; solved < INVERSE_ITERATIONS && nudge < 1;) {
    const next = solve(shifted, x);
    const norm = next ? frobenius(next) : NaN;
    if (next && norm < Infinity) {
      x = scale(next, 1 / norm);
      solved++;
    } else {
      // The shift is the eigenvalue to the last bit, so move it a little to make the matrix regular.
      for (let k = 0; k < n; k++) shifted.data[k * n + k] -= nudge;
      nudge *= 2;
    }
  }
  for (let k = n - 2; k >= 0; k--) reflect(reflectors[k], x.data, k + 1);
  return x.data;
}
