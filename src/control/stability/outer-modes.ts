// The outermost eigenvalues with their gradients, for the thousands of trials of a search. Nothing
// estimates their error: `radiusGradient` does that for one eigenvalue, at ten times the cost.
import { eigenvalues } from '../../linalg/eigenvalues';
import { transpose } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { addScaled, dot, norm } from '../../linalg/vector';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { digraphOf, propagateInto, type Digraph } from '../digraph';
import { growKrylov, hessenbergOf, isExhausted, startKrylov, type Krylov } from './arnoldi';
import { modulus, modulusOrRealPart, type Complex } from './boundary';
import { radiusBound } from './radius-bound';

/** A real eigenvalue λ, or a conjugate pair. */
export interface Mode {
  readonly eigenvalue: Complex;
  /** |λ| in discrete time, and Re λ in continuous time. */
  readonly value: number;
  /** The derivative of `value` by the entry `target * n + source` of A. */
  slope(entry: number): number;
}

interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

// These three choices affect only the time taken.
/** Time steps from a random state, after which few modes are left for Arnoldi's method to find. */
const FILTER_STEPS = 48;
const FIRST_ORDER = 8;
/** Up to this size, the whole Hessenberg form costs less than the filter. */
const SMALL_SIZE = 12;
/** A Ritz pair has converged when its residual is this share of the largest eigenvalue. */
const CONVERGED = 1e-11;

/**
 * The outermost mode and every other whose value exceeds `from`, outermost first, and at most `most`
 * in all. With Av = λv and uᵀA = λuᵀ, the gradient is ∂λ/∂A = u vᵀ / (uᵀv). Arnoldi's method gives v
 * from A, and u from Aᵀ once a slope is asked for.
 */
export function outerModes(A: Matrix, time: Time, from: number, most: number): Mode[] {
  const timeStep = time === 'continuous' ? 1 / (radiusBound(A) || 1) : undefined;
  const graph = digraphOf(A);
  const right = startKrylov(filtered(graph, timeStep));
  for (let order = A.rows <= SMALL_SIZE ? A.rows : FIRST_ORDER; ; order *= 2) {
    growKrylov(right, graph, order);
    const { re, im } = eigenvalues(hessenbergOf(right));
    const all = Array.from(re, (_, k): Complex => ({ re: re[k], im: im[k] }));
    const outer = all
      .filter((eigenvalue) => eigenvalue.im >= 0)
      .map((eigenvalue) => ({ eigenvalue, value: modulusOrRealPart(eigenvalue, time) }))
      .sort((a, b) => b.value - a.value)
      .filter(({ value }, k) => k === 0 || (k < most && value > from));
    const tolerance = CONVERGED * Math.max(...all.map(modulus));
    const isConverged = ({ eigenvalue }: { eigenvalue: Complex }): boolean =>
      residualOf(right, eigenvalue) <= tolerance;
    if (!isExhausted(right) && !outer.every(isConverged)) continue;

    let left: Krylov | undefined;
    return outer.map(({ eigenvalue, value }) => {
      let slopeAt: Mode['slope'] | undefined;
      function slope(entry: number): number {
        if (!slopeAt) {
          left ??= leftKrylov(A, timeStep, order);
          const phase = time === 'discrete' ? Math.atan2(eigenvalue.im, eigenvalue.re) : 0;
          slopeAt = slopeOf(ritzVector(left, eigenvalue), ritzVector(right, eigenvalue), phase);
        }
        return slopeAt(entry);
      }
      return { eigenvalue, value, slope };
    });
  }
}

function leftKrylov(A: Matrix, timeStep: number | undefined, order: number): Krylov {
  const reversed = digraphOf(transpose(A));
  const krylov = startKrylov(filtered(reversed, timeStep));
  growKrylov(krylov, reversed, order);
  return krylov;
}

/** A random state after some time. Continuous time advances by the midpoint rule with `timeStep`. */
function filtered(graph: Digraph, timeStep?: number): Float64Array {
  const { size } = graph;
  let x: Float64Array = new Float64Array(size).map(seededRandom(1));
  let next: Float64Array = new Float64Array(size);
  const midpoint = new Float64Array(size);
  for (let step = 0; step < FILTER_STEPS && size > SMALL_SIZE; step++) {
    propagateInto(next, graph, x);
    if (timeStep) {
      for (let k = 0; k < size; k++) midpoint[k] = x[k] + (timeStep / 2) * next[k];
      propagateInto(next, graph, midpoint);
      for (let k = 0; k < size; k++) next[k] = x[k] + timeStep * next[k];
    }
    const length = norm(next);
    if (!(length > 0 && length < Infinity)) break;
    for (let k = 0; k < size; k++) next[k] /= length;
    [x, next] = [next, x];
  }
  return x;
}

/**
 * The eigenvector of Arnoldi's Hessenberg matrix, by back substitution from its last entry (Hyman's
 * method). That direction is stable, since a converged vector's entries grow toward the first.
 */
function hessenbergEigenvector({ columns }: Krylov, z: Complex): ComplexVector {
  const order = columns.length;
  const [re, im] = [new Float64Array(order), new Float64Array(order)];
  re[order - 1] = 1;
  for (let row = order - 1; row > 0; row--) {
    let sumRe = z.re * re[row] - z.im * im[row];
    let sumIm = z.re * im[row] + z.im * re[row];
    for (let k = row; k < order; k++) {
      sumRe -= columns[k][row] * re[k];
      sumIm -= columns[k][row] * im[k];
    }
    // Scaling the later entries, in place of dividing this one, keeps them all from overflowing.
    const below = columns[row - 1][row];
    const size = Math.max(below, Math.abs(sumRe), Math.abs(sumIm));
    for (let k = row; k < order; k++) {
      re[k] *= below / size;
      im[k] *= below / size;
    }
    [re[row - 1], im[row - 1]] = [sumRe / size, sumIm / size];
  }
  return { re, im };
}

/** ‖Av − zv‖ for the Ritz vector v, to within a small factor. */
function residualOf(krylov: Krylov, z: Complex): number {
  const last = krylov.columns.length - 1;
  const { re, im } = hessenbergEigenvector(krylov, z);
  return krylov.columns[last][last + 1] * Math.hypot(re[last], im[last]);
}

function ritzVector(krylov: Krylov, z: Complex): ComplexVector {
  const { vectors } = krylov;
  const { re, im } = hessenbergEigenvector(krylov, z);
  const combined = (weights: Float64Array): Float64Array => {
    const sum = new Float64Array(vectors[0].length);
    weights.forEach((weight, k) => addScaled(sum, 0, weight, vectors[k], 0, sum.length));
    return sum;
  };
  return { re: combined(re), im: combined(im) };
}

/** The entries of Re(e^(−i·phase) u vᵀ / (uᵀv)). A defective eigenvalue has none, and gets zeros. */
function slopeOf(u: ComplexVector, v: ComplexVector, phase: number): Mode['slope'] {
  const n = u.re.length;
  const inner = (a: Float64Array, b: Float64Array): number => dot(a, 0, b, 0, n);
  const re = inner(u.re, v.re) - inner(u.im, v.im);
  const im = inner(u.re, v.im) + inner(u.im, v.re);
  const [size, angle] = [1 / Math.hypot(re, im), -Math.atan2(im, re) - phase];
  if (!Number.isFinite(size)) return () => 0;
  const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
  const turnedRe = u.re.map((x, k) => cos * x - sin * u.im[k]);
  const turnedIm = u.re.map((x, k) => sin * x + cos * u.im[k]);
  return (entry) => {
    const source = entry % n;
    const target = (entry - source) / n;
    return turnedRe[target] * v.re[source] - turnedIm[target] * v.im[source];
  };
}
