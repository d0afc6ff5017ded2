// The Perron–Frobenius theorem. If M is strongly connected and has no negative entry off its
// diagonal, its rightmost eigenvalue r, the Perron root, is real. For every positive vector x,
//
//     min (Mx)ᵢ / xᵢ  ≤  r  ≤  max (Mx)ᵢ / xᵢ      (the Collatz–Wielandt bounds).
//
// So r is enclosed at every step, however ill conditioned the other eigenvalues are.
import { largestEntry } from '../../linalg/vector';
import { matrixOf, propagate, reweighted, selfLoops, type Digraph } from '../digraph';
import type { Estimate } from './boundary';

interface Bracket {
  low: number;
  high: number;
}

/** The bounds need x > 0, so its entries are kept this far above underflow. */
const SMALLEST_ENTRY = 1e-280;
/** The relative width at which bisection stops, chosen well past the 8 digits that are aimed for. */
const BISECTED = 1e-12;

/**
 * The relative error allowed for a sum over this many nodes. Rounding errors of random sign add up
 * to about √n ε, and the factor 8 is a safety margin. It is an estimate, and not a worst case.
 */
export function roundingOf(size: number): number {
  return 8 * Number.EPSILON * (Math.sqrt(size) + 2);
}

/** The Perron root r, to its own precision even where the diagonal is larger by many orders. */
export function perronRoot(M: Digraph): Estimate {
  const { low, high } = perronBracket(M);
  const value = (low + high) / 2;
  const loops = selfLoops(M);
  const rounding = 2 * roundingOf(M.size);
  const error = rounding * Math.max(Math.abs(value), -Math.min(...loops));
  // With fewer than 7 digits, r has cancelled against a negative self-loop.
  if (Math.abs(value) > 1e7 * error) return { value, error };
  if (loops.some((loop) => loop >= 0)) {
    // The root exceeds every self-loop, so it is positive however small.
    const root = Math.max(bisect(M, value - error, value + error), Number.MIN_VALUE);
    return { value: root, error: Math.min(error, root / 2) };
  }
  // Write M = N − D, with D diagonal. Then r = 0 exactly when ρ(D⁻¹N) = 1, and that involves no
  // cancellation. It tells a Laplacian from a stiff network that decays slowly.
  const relative = reweighted(M, (w, source, target) =>
    source === target ? 0 : -w / loops[target],
  );
  const gap = Math.abs(perronBracket(relative).high - 1);
  if (gap <= rounding) return { value: 0, error: 0 };
  const root = bisect(M, value - error, value + error);
  return { value: root, error: Math.abs(root) * Math.max(BISECTED, rounding / gap) };
}

/** Encloses r to within rounding error, or only until `isEnough`. */
export function perronBracket(M: Digraph, isEnough?: (bracket: Bracket) => boolean): Bracket {
  const loops = selfLoops(M);
  const decay = loops.reduce((most, loop) => Math.max(most, -loop), 0);
  const bracket = { low: Math.max(...loops), high: Infinity };
  const isDone = (): boolean =>
    bracket.high - bracket.low <= roundingOf(M.size) * Math.max(decay, Math.abs(bracket.high)) ||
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

  // The power method converges quickly on a well-mixed network. It gets about the time of a few
  // sparse factorisations. The shift keeps x positive and damps the other roots of a periodic M.
  let x: Float64Array = new Float64Array(M.size).fill(1);
  const steps = 50 + (10 * M.size ** 2) / (M.weights.length + 4 * M.size);
  for (let step = 0; step < steps; step++) {
    const y = tighten(x);
    if (isDone()) return bracket;
    const shift = decay + 0.25 * (bracket.high + decay);
    for (let k = 0; k < M.size; k++) y[k] += shift * x[k];
    x = normalised(y);
  }

  // Lines and lattices mix slowly but factor cheaply, so they go on to inverse iteration. Every
  // second shift is the middle of the bracket, which at least halves it.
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

/** At most 200 halvings, which resolve an r that is 10⁻⁴⁸ of the first interval. */
function bisect(M: Digraph, low: number, high: number): number {
  for (let step = 0; step < 200 && high - low > BISECTED * Math.abs(high); step++) {
    const middle = (low + high) / 2;
    if (factorIfAbove(M, middle)) high = middle;
    else low = middle;
  }
  return high;
}

function normalised(x: Float64Array): Float64Array {
  const largest = largestEntry(x);
  for (let k = 0; k < x.length; k++) x[k] = Math.max(SMALLEST_ENTRY, x[k] / largest);
  return x;
}

/**
 * The LU factors of shift·I − M in one array, or null unless shift > r. Exactly then it is an
 * M-matrix, and every pivot is positive with no row exchanged. Each row's trailing zeros are skipped.
 */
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

/** Solves LUx = b by forward and back substitution. */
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
