import { frobenius, transpose } from '../../linalg/entrywise';
import { rowOf, zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { withScratch } from '../../linalg/scratch';
import { compress, multiplySparse, type SparseMatrix } from '../../linalg/sparse';
import { addScaled, norm } from '../../linalg/vector';
import type { EdgeIndex, System } from '../system';
import {
  absoluteSum,
  applied,
  BASIS_TOLERANCE,
  basisOf,
  freeResponse,
  NEGLIGIBLE_POWER,
  normOfPower,
  rowsOf,
  signalsOf,
  stacked,
  unitVector,
  type Estimated,
  type GramianUpdate,
} from './feedback';

/**
 * The change in W at a finite horizon T in discrete time. It is exact, whether or not the network is
 * stable. With Xₜ = AᵗB, the open-loop signal hₜ = CᵀXₜ, the response rₖ = AᵏE and gₖ = Cᵀrₖ:
 *
 *     c₀ = wI,   cₖ = w Σ gₖ₋₁₋ₚ cₚ      the impulse response of the closed loop, w/(1 − wG)
 *     dₖ = Σ rₖ₋ₚ cₚ                     the response of the state to the signal
 *     W′ = W + DMᵀ + MDᵀ + DHDᵀ          with Mₖ = Σ Xₜ hₜ₋₁₋ₖᵀ and Hₖₗ = Σ hₜ₋₁₋ₖ hₜ₋₁₋ₗᵀ
 *
 * M and H do not depend on w. Here each vector is a row, so the code has the transposes of D and M.
 */
export function finiteHorizonUpdate(
  system: System,
  horizon: number,
  edge: EdgeIndex,
  W: Estimated,
): GramianUpdate {
  const n = system.A.rows;
  const A = compress(system.A);
  const signals = signalsOf(system, edge);
  const count = signals.length;
  const lags = horizon - 1;

  const E = signals.map(({ target }) => unitVector(n, target));
  const C = signals.map(({ source }) => unitVector(n, source));
  const r = freeResponse(A, E, lags);
  // gₖ[a][b], the signal a that follows an impulse on signal b, is at (k·count + b)·count + a.
  const g = Float64Array.from(r.flatMap((state) => signals.map(({ source }) => state[source])));
  const observed = stacked(freeResponse(compress(transpose(system.A)), C, horizon), n);
  const h = multiply(observed, system.B);
  const H = signalCorrelations(h, count);
  const { M, drift } = stateCorrelations(system, A, horizon, signals, W.matrix, h);

  const [ofR, ofM] = [basisOf(stacked(r, n)), basisOf(M)];
  const [sizeOfR, sizeOfM, sizeOfG] = [frobenius(ofR.coordinates), frobenius(M), absoluteSum(g)];
  // Each row may lose as much to its basis as the longest does.
  const truncation = BASIS_TOLERANCE * Math.sqrt(r.length);
  const errorOfM = (truncation + W.error / frobenius(W.matrix)) * sizeOfM + drift * Math.sqrt(lags);
  const convolution = zeros(r.length);

  const coreAt = (added: number): Estimated => {
    const c = closedLoopResponse(g, count, added);
    fillConvolution(convolution, c, count);
    const D = multiply(convolution, ofR.coordinates);
    const HD = multiply(H, D);
    const matrix = borderedCore(
      multiply(D, HD, { transposeA: true, symmetric: true }),
      multiply(D, ofM.coordinates, { transposeA: true }),
    );
    // A convolution magnifies an error by at most ‖c‖₁, and an error δg changes c by c ∗ δg ∗ c.
    const gain = absoluteSum(c);
    const errorOfD = sizeOfR * gain * (truncation + Number.EPSILON * gain * sizeOfG);
    const error = W.error + 2 * errorOfD * (sizeOfM + frobenius(HD)) + 2 * frobenius(D) * errorOfM;
    return { matrix, error };
  };
  return {
    basis: stacked([...rowsOf(ofR.basis), ...rowsOf(ofM.basis)], n),
    coreAt: (added) => withScratch(() => coreAt(added)),
  };
}

/** H, from its last row back: Hₖₗ = Hₖ₊₁,ₗ₊₁ + h_{T−2−k} h_{T−2−l}ᵀ. */
function signalCorrelations(h: Matrix, count: number): Matrix {
  const products = multiply(h, h, { transposeB: true, symmetric: true });
  const size = h.rows - count;
  const reversed = (index: number): number => size - count - index + 2 * (index % count);
  const H = zeros(size);
  for (let row = size - 1; row >= 0; row--) {
    const from = reversed(row) * h.rows;
    for (let col = 0; col < size; col++) {
      const later =
        Math.max(row, col) + count < size ? H.data[(row + count) * size + col + count] : 0;
      H.data[row * size + col] = later + products.data[from + reversed(col)];
    }
  }
  return H;
}

/**
 * Mₖ = AMₖ₋₁ − X_T h_{T−1−k}ᵀ, from M₋₁ = WC. The term M_{T−1} is an empty sum, so what the recursion
 * gives for it measures its rounding errors. They are large when A is unstable.
 */
function stateCorrelations(
  system: System,
  A: SparseMatrix,
  horizon: number,
  signals: readonly EdgeIndex[],
  W: Matrix,
  h: Matrix,
): { M: Matrix; drift: number } {
  const hasDecayed = normOfPower(A, horizon) < NEGLIGIBLE_POWER;
  const beyond = !hasDecayed && multiply(h, finalState(system, A, horizon), { transposeB: true });
  const rows: Float64Array[] = [];
  let latest = signals.map(({ source }) => rowOf(W, source));
  for (let t = horizon - 1; t >= 0; t--) {
    latest = latest.map((previous, signal) => {
      const next = applied(A, previous);
      if (beyond) addScaled(next, 0, -1, rowOf(beyond, t * signals.length + signal), 0, W.rows);
      return next;
    });
    if (t > 0) rows.push(...latest);
  }
  return { M: stacked(rows, W.rows), drift: Math.hypot(...latest.map(norm)) };
}

/** X_T, by time steps or by repeated squaring, whichever takes fewer multiplications. */
export function finalState({ A, B }: System, sparse: SparseMatrix, horizon: number): Matrix {
  let X = B;
  if (horizon * sparse.values.length * B.cols < Math.log2(horizon) * A.rows ** 3) {
    for (let t = 0; t < horizon; t++) X = multiplySparse(sparse, X);
    return X;
  }
  for (let power = A, rest = horizon; rest > 0; rest >>= 1) {
    if (rest & 1) X = multiply(power, X);
    if (rest > 1) power = multiply(power, power);
  }
  return X;
}

/** The series c, laid out like g. */
export function closedLoopResponse(g: Float64Array, count: number, added: number): Float64Array {
  const c = new Float64Array(g.length);
  const block = count * count;
  for (let at = 0; at < c.length; at++) {
    const [k, a, b] = [Math.floor(at / block), at % count, Math.floor(at / count) % count];
    let sum = k === 0 && a === b ? 1 : 0;
    for (let via = 0; via < count; via++) {
      let inG = (k - 1) * block + via * count + a;
      for (let inC = b * count + via; inG >= 0; inG -= block, inC += block) sum += g[inG] * c[inC];
    }
    c[at] = added * sum;
  }
  return c;
}

/** The block Toeplitz matrix that takes the rows of r to those of d. Its upper part stays zero. */
export function fillConvolution({ rows, data }: Matrix, c: Float64Array, count: number): void {
  const lags = rows / count;
  for (let b = 0; b < count; b++) {
    const lastRow = new Float64Array(rows).map((_, col) => {
      const lag = lags - 1 - Math.floor(col / count);
      return c[(lag * count + b) * count + (col % count)];
    });
    for (let k = 0; k < lags; k++) {
      data.set(lastRow.subarray((lags - 1 - k) * count), (k * count + b) * rows);
    }
  }
}

/** The symmetric matrix [[corner, border], [borderᵀ, 0]]. */
export function borderedCore(corner: Matrix, border: Matrix): Matrix {
  const core = zeros(border.rows + border.cols);
  for (let row = 0; row < border.rows; row++) {
    core.data.set(rowOf(corner, row), row * core.cols);
    rowOf(border, row).forEach((entry, k) => {
      const col = border.rows + k;
      core.data[row * core.cols + col] = core.data[col * core.cols + row] = entry;
    });
  }
  return core;
}
