import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { SAMPLING_ERROR, type Formula, type Gain } from './formula';
import { lowRank, type LowRank } from './low-rank';
import { columnOf, samplerOf, type Circle } from './unit-circle';
import type { Whitened } from './whitening';

/** What a node's basis may leave out of its samples, as a share of the largest. */
const TRUNCATION = 1e-7;
/** Sparse networks need about as many vectors as nodes, and then brute force is as quick. */
const MOST_VECTORS = 32;
const MOST_STORED_NUMBERS = 4e7;
const NO_GAIN: Gain = { gain: 0, error: Infinity };

interface Target extends LowRank {
  /** Its first row in the stack of all targets' bases. */
  readonly start: number;
  /** Re(aaᴴ) of its coordinates a: a row of samples for each entry of the lower triangle. */
  readonly products: Float64Array;
}

/**
 * Where W = I, W′ − W = ⟨c r vᴴ + c̄ v rᴴ + |c|² ‖row i of RB‖² r rᴴ⟩ with r = R e_j, v = R A W e_i.
 * With r = Ua and v = Vb in small bases that is UCVᵀ + VCᵀUᵀ + UDUᵀ, so an edge costs a determinant
 * of the order of U. Undefined where the bases are not small.
 */
export function logdetFormula(whitened: Whitened, circle: Circle): Formula | undefined {
  const { A, injections, echoes, rounding } = whitened;
  const { points, shares } = circle;
  const sample = samplerOf(A, circle);
  const targets: Target[] = [];
  let [stacked, stored] = [0, 0];
  for (let node = 0; node < A.rows; node++) {
    const factors = lowRank(sample(columnOf(injections, node)), TRUNCATION, MOST_VECTORS);
    if (!factors) return undefined;
    targets.push({ ...factors, start: stacked, products: outerProducts(factors.coordinates) });
    stacked += factors.basis.rows;
    stored += targets[node].products.length;
    if (stored > MOST_STORED_NUMBERS) return undefined;
  }
  const bases = zeros(stacked, A.rows);
  for (const { basis, start } of targets) bases.data.set(basis.data, start * A.rows);
  const modulated = zeros(stacked, 2 * points);
  const power = new Float64Array(points);
  const schur = new Float64Array(MOST_VECTORS ** 2);

  return (source, drive) => {
    const echo = lowRank(sample(columnOf(echoes, source)), TRUNCATION, MOST_VECTORS);
    if (!echo) return () => () => NO_GAIN;
    const b = echo.coordinates;
    for (let at = 0; at < b.data.length; at++) b.data[at] *= shares[(at % b.cols) >> 1];
    const G = multiply(bases, echo.basis, { transposeB: true });

    return ({ c: { data: c }, aliasing }) => {
      targets.forEach((target, node) => modulate(target, c, node, modulated.data));
      const C = multiply(modulated, b, { transposeB: true });
      return (node) => {
        for (let k = 0, at = 2 * points * node; k < points; k++, at += 2) {
          power[k] = (c[at] * c[at] + c[at + 1] * c[at + 1]) * drive[k];
        }
        const target = targets[node];
        const added = fillAdded(schur, target, power);
        addCrossTerms(schur, target, C, G);
        const { logdet, smallestPivot } = factorise(schur, target.basis.rows);
        if (!(smallestPivot > 0)) return NO_GAIN;
        const size = 1 + Math.sqrt(added);
        const relative = 64 * aliasing[node] + 8 * (TRUNCATION + SAMPLING_ERROR) * size + rounding;
        return { gain: logdet, error: relative / Math.min(1, smallestPivot) };
      };
    };
  };
}

function outerProducts({ rows, cols, data: a }: Matrix): Float64Array {
  const products = new Float64Array((rows * (rows + 1) * cols) / 4);
  for (let r = 0, out = 0; r < rows; r++) {
    for (let s = 0; s <= r; s++) {
      for (let x = r * cols, y = s * cols; x < (r + 1) * cols; x += 2, y += 2) {
        products[out++] = a[x] * a[y] + a[x + 1] * a[y + 1];
      }
    }
  }
  return products;
}

/** Writes c·a into the target's rows of the stack. */
function modulate(target: Target, c: Float64Array, node: number, out: Float64Array): void {
  const { rows, cols, data: a } = target.coordinates;
  const offset = target.start * cols;
  for (let r = 0, at = 0; r < rows; r++) {
    for (let k = node * cols; k < (node + 1) * cols; k += 2, at += 2) {
      const re = a[at];
      const im = a[at + 1];
      out[offset + at] = c[k] * re - c[k + 1] * im;
      out[offset + at + 1] = c[k] * im + c[k + 1] * re;
    }
  }
}

/** Writes the lower triangle of D, and returns its trace. */
function fillAdded(schur: Float64Array, { basis, products }: Target, power: Float64Array): number {
  const order = basis.rows;
  const last = power.length - 1;
  let trace = 0;
  for (let r = 0, at = 0; r < order; r++) {
    for (let s = 0; s <= r; s++, at += last + 1) {
      // Two running sums keep the processor's adders busy.
      let even = products[at + last] * power[last];
      let odd = 0;
      for (let k = 0; k < last; k += 2) {
        even += products[at + k] * power[k];
        odd += products[at + k + 1] * power[k + 1];
      }
      schur[r * order + s] = even + odd;
    }
    trace += schur[r * order + r];
  }
  return trace;
}

const turned = new Float64Array(MOST_VECTORS ** 2);

/**
 * Outside the span of U the Gramian is still I. With G = UᵀV the Schur complement of that block is
 * D + (I + CGᵀ)(I + CGᵀ)ᵀ − CCᵀ.
 */
function addCrossTerms(schur: Float64Array, target: Target, C: Matrix, G: Matrix): void {
  const order = target.basis.rows;
  const { cols, data: c } = C;
  const g = G.data;
  const first = target.start * cols;
  for (let r = 0; r < order; r++) {
    const row = first + r * cols;
    for (let s = 0; s < order; s++) {
      let sum = r === s ? 1 : 0;
      for (let k = 0, other = first + s * cols; k < cols; k++) sum += c[row + k] * g[other + k];
      turned[r * order + s] = sum;
    }
    for (let s = 0; s <= r; s++) {
      let sum = 0;
      for (let k = 0; k < order; k++) sum += turned[r * order + k] * turned[s * order + k];
      for (let k = 0, other = first + s * cols; k < cols; k++) sum -= c[row + k] * c[other + k];
      schur[r * order + s] += sum;
    }
  }
}

/** Cholesky in place: it runs once per edge, on a dozen rows, so it must not allocate. */
function factorise(S: Float64Array, order: number): { logdet: number; smallestPivot: number } {
  let logdet = 0;
  let smallestPivot = Infinity;
  for (let r = 0; r < order; r++) {
    for (let s = 0; s <= r; s++) {
      let sum = S[r * order + s];
      for (let k = 0; k < s; k++) sum -= S[r * order + k] * S[s * order + k];
      S[r * order + s] = s < r ? sum / S[s * order + s] : Math.sqrt(sum);
      if (s < r) continue;
      logdet += Math.log(sum);
      smallestPivot = Math.min(smallestPivot, sum);
    }
  }
  return { logdet, smallestPivot };
}
