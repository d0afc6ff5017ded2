import { matrixOf, propagate, selfLoops, type Digraph } from '../digraph';

// The rightmost eigenvalue r of a strongly connected M with no negative entry off its diagonal is
// real, and for every positive x it lies between the least and the greatest (Mx)ᵢ / xᵢ.

export interface Bracket {
  low: number;
  high: number;
}

const TINY = 1e-280;

/** The relative error that rounding leaves in a sum over this many nodes. */
export function roundingOf(size: number): number {
  return 8 * Number.EPSILON * (Math.sqrt(size) + 2);
}

/** Encloses r to rounding error, or only until `isEnough`. */
export function perronBracket(M: Digraph, isEnough?: (bracket: Bracket) => boolean): Bracket {
  const loops = selfLoops(M);
  const leak = loops.reduce((most, loop) => Math.max(most, -loop), 0);
  const bracket = { low: Math.max(...loops), high: Infinity };
  const isDone = (): boolean =>
    bracket.high - bracket.low <= roundingOf(M.size) * Math.max(leak, Math.abs(bracket.high)) ||
    isEnough?.(bracket) === true;
  const tighten = (x: Float64Array): Float64Array => {
    const y = propagate(M, x);
    let low = Infinity;
    let high = -Infinity;
    for (let k = 0; k < M.size; k++) {
      low = Math.min(low, y[k] / x[k]);
      high = Math.max(high, y[k] / x[k]);
    }
    if (low > bracket.low) bracket.low = low;
    if (high < bracket.high) bracket.high = high;
    return y;
  };

  // Power steps settle a well-mixed network. The shift damps the other roots of a periodic one.
  let x: Float64Array = new Float64Array(M.size).fill(1);
  const steps = 50 + (10 * M.size ** 2) / (M.weights.length + 4 * M.size);
  for (let step = 0; step < steps; step++) {
    const y = tighten(x);
    if (isDone()) return bracket;
    const shift = leak + 0.25 * (bracket.high + leak);
    for (let k = 0; k < M.size; k++) y[k] += shift * x[k];
    x = normalised(y);
  }

  // Lines and lattices mix slowly, but factor cheaply: inverse iteration, guarded by bisection.
  for (let atTop = true; !isDone(); atTop = !atTop) {
    const shift = atTop ? bracket.high : (bracket.low + bracket.high) / 2;
    const factors = factorIfAbove(M, shift);
    if (!factors) {
      bracket.low = shift;
      continue;
    }
    bracket.high = shift;
    for (let step = 0; step < 4; step++) {
      const y = solve(factors, x);
      if (y.every(Number.isFinite)) tighten((x = normalised(y)));
    }
  }
  return bracket;
}

/** Finds r to its own precision, even where the diagonal is larger by many orders. */
export function bisectRoot(M: Digraph, { low, high }: Bracket): number {
  for (let step = 0; step < 200 && high - low > 1e-12 * Math.abs(high); step++) {
    const middle = (low + high) / 2;
    if (factorIfAbove(M, middle)) high = middle;
    else low = middle;
  }
  return high;
}

function normalised(x: Float64Array): Float64Array {
  let largest = 0;
  for (let k = 0; k < x.length; k++) largest = Math.max(largest, x[k]);
  for (let k = 0; k < x.length; k++) x[k] = Math.max(TINY, x[k] / largest);
  return x;
}

/** L and U of shift·I − M in one array. Every pivot is positive exactly when shift > r. */
function factorIfAbove(M: Digraph, shift: number): Float64Array | null {
  const n = M.size;
  const lu = matrixOf(M).data;
  const ends = new Int32Array(n);
  for (let i = 0, row = 0; i < n; i++, row += n) {
    for (let j = 0; j < n; j++) lu[row + j] = -lu[row + j];
    lu[row + i] += shift;
    for (let k = 0; k < i; k++) {
      if (lu[row + k] === 0) continue;
      const factor = (lu[row + k] /= lu[k * n + k]);
      for (let j = k + 1; j < ends[k]; j++) lu[row + j] -= factor * lu[k * n + j];
    }
    if (!(lu[row + i] > 0)) return null;
    ends[i] = n;
    while (lu[row + ends[i] - 1] === 0) ends[i]--;
  }
  return lu;
}

function solve(lu: Float64Array, b: Float64Array): Float64Array {
  const n = b.length;
  const x = b.slice();
  for (let i = 0; i < n; i++) {
    let sum = x[i];
    for (let k = 0; k < i; k++) sum -= lu[i * n + k] * x[k];
    x[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = x[i];
    for (let k = i + 1; k < n; k++) sum -= lu[i * n + k] * x[k];
    x[i] = sum / lu[i * n + i];
  }
  return x;
}
