import { frobenius, maxAbs, scale } from './entrywise';
import { solve } from './lu';
import { identity, zeros, type Matrix } from './matrix';
import { makeReflector, reflect } from './reflector';

const MAX_SWEEPS_PER_VALUE = 60;

interface Tridiagonal {
  /** Both are of the matrix divided by `unit`, which keeps their squares in range. */
  readonly diagonal: Float64Array;
  readonly beside: Float64Array;
  readonly unit: number;
  /** Reflector k acts on the coordinates after k. */
  readonly reflectors: Float64Array[];
}

/** Reads the upper triangle only. */
function tridiagonalize(matrix: Matrix): Tridiagonal {
  const n = matrix.rows;
  const unit = maxAbs(matrix) || 1;
  const S = matrix.data.map((entry) => entry / unit);
  const diagonal = new Float64Array(n);
  const beside = new Float64Array(n);
  const reflectors: Float64Array[] = [];
  const w = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    diagonal[k] = S[k * n + k];
    if (k === n - 1) break;
    const v = S.subarray(k * n + k + 1, (k + 1) * n);
    beside[k] = makeReflector(v);
    reflectors.push(v);
    if (v[0] !== 0) reflectBothSides(S, (k + 1) * (n + 1), n, v, w.fill(0));
  }
  return { diagonal, beside, unit, reflectors };
}

/** S ← S − vwᵀ − wvᵀ with w = Sv − ½(vᵀSv)v, on the upper triangle of the block at `corner`. */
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

/** Implicit QR sweeps with Wilkinson's shift. The rotations are also applied to `basis`'s rows. */
function diagonalize({ diagonal: d, beside: e }: Tridiagonal, basis?: Matrix): void {
  const negligible = (k: number): boolean =>
    Math.abs(e[k]) <= (Number.EPSILON / 2) * (Math.abs(d[k]) + Math.abs(d[k + 1])) + 1e-40;
  for (let last = d.length - 1, sweeps = 0; last > 0; sweeps++) {
    if (sweeps > MAX_SWEEPS_PER_VALUE * d.length) throw new RangeError('No eigenvalues found.');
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
      if (basis) rotateRows(basis, k, k + 1, c, s);
    }
  }
}

/** (first, second) ← (c·first + s·second, c·second − s·first). */
export function rotateRows(
  rows: Matrix,
  first: number,
  second: number,
  c: number,
  s: number,
): void {
  const { cols, data } = rows;
  for (let p = first * cols, q = second * cols, end = p + cols; p < end; p++, q++) {
    const held = data[p];
    data[p] = c * held + s * data[q];
    data[q] = c * data[q] - s * held;
  }
}

export interface SymmetricSpectrum {
  /** Falling. Each is accurate to a few roundings of the largest. */
  readonly values: Float64Array;
  /** The unit eigenvector of one simple eigenvalue, in O(n²). */
  vector(index: number): Float64Array;
}

/** The entries must be finite. */
export function symmetricSpectrum(matrix: Matrix): SymmetricSpectrum {
  const form = tridiagonalize(matrix);
  const diagonal = form.diagonal.slice();
  diagonalize({ ...form, diagonal, beside: form.beside.slice() });
  diagonal.sort().reverse();
  return {
    values: diagonal.map((value) => value * form.unit),
    vector: (index) => inverseIteration(form, diagonal[index]),
  };
}

export function symmetricEigenvalues(matrix: Matrix): Float64Array {
  return symmetricSpectrum(matrix).values;
}

function inverseIteration(form: Tridiagonal, value: number): Float64Array {
  const { diagonal, beside, reflectors } = form;
  const n = diagonal.length;
  const shifted = zeros(n);
  for (let k = 0; k < n; k++) {
    shifted.data[k * n + k] = diagonal[k] - value;
    if (k > 0) shifted.data[k * n + k - 1] = shifted.data[(k - 1) * n + k] = beside[k - 1];
  }
  let x: Matrix = { rows: n, cols: 1, data: diagonal.map((_, k) => 1 + Math.sin(k * k + 1) / 2) };
  for (let solved = 0, nudge = Number.EPSILON; solved < 3 && nudge < 1;) {
    const next = solve(shifted, x);
    const norm = next ? frobenius(next) : NaN;
    if (next && norm < Infinity) {
      x = scale(next, 1 / norm);
      solved++;
    } else {
      // The shift is the eigenvalue to the last bit.
      for (let k = 0; k < n; k++) shifted.data[k * n + k] -= nudge;
      nudge *= 2;
    }
  }
  for (let k = n - 2; k >= 0; k--) reflect(reflectors[k], x.data, k + 1);
  return x.data;
}

/** Falling eigenvalues; ROW k of `vectors` is the unit eigenvector of value k. */
export function symmetricEigen(matrix: Matrix): { values: Float64Array; vectors: Matrix } {
  const n = matrix.rows;
  const form = tridiagonalize(matrix);
  const basis = identity(n);
  diagonalize(form, basis);
  const { diagonal, unit, reflectors } = form;
  const order = Array.from(diagonal.keys()).sort((a, b) => diagonal[b] - diagonal[a]);
  const vectors = zeros(n);
  order.forEach((from, row) => {
    vectors.data.set(basis.data.subarray(from * n, (from + 1) * n), row * n);
    for (let k = n - 2; k >= 0; k--) reflect(reflectors[k], vectors.data, row * n + k + 1);
  });
  return { values: Float64Array.from(order, (k) => diagonal[k] * unit), vectors };
}
