import { eigenvalues } from '../../linalg/eigenvalues';
import { frobenius, scale } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { digraphOf } from '../digraph';
import { growKrylov, hessenbergOf, isExhausted, startKrylov } from '../stability/arnoldi';
import { radiusOrAbscissa } from '../stability/spectral-radius';
import { product, sumOfSquares } from './small-gramian';

/** Up to this size the plain eigenvalues cost less than looking for structure. */
const TINY = 16;

/** Past this size a few dense products cost more than `radiusOrAbscissa`, which uses sparsity. */
const LARGE = 160;

const SQUARINGS = 6;
const FILTER_PASSES = 8;
const LARGEST_ORDER = 10;
const CONVERGED = 1e-12;

function denseGrowth(A: Matrix, time: Time): number {
  const { re, im } = eigenvalues(A);
  let growth = -Infinity;
  for (let k = 0; k < re.length; k++) {
    growth = Math.max(growth, time === 'discrete' ? Math.sqrt(re[k] ** 2 + im[k] ** 2) : re[k]);
  }
  return growth;
}

const scratch = [0, 1].map(() => new Float64Array(TINY * TINY));

/** ‖A³²‖^(1/32), which is at least the spectral radius and seldom far above it. */
function radiusBound({ rows, data }: Matrix): number {
  for (let k = 0, power = data; k < 5; power = scratch[k++ % 2]) {
    product(rows, scratch[k % 2], power, power);
  }
  return sumOfSquares(scratch[0].subarray(0, data.length)) ** (1 / 64);
}

/** A⁵¹² x holds only the outermost few modes, so a handful of Arnoldi steps exhausts it. */
function filteredRadius(A: Matrix): number | undefined {
  const unit = (M: Matrix): Matrix => scale(M, 1 / frobenius(M));
  const random = seededRandom(1);
  let power = A;
  let start: Matrix = { rows: A.rows, cols: 1, data: new Float64Array(A.rows).map(random) };
  for (let k = 0; k < SQUARINGS; k++) {
    power = multiply(power, power);
    if (k % 3 === 2) power = unit(power);
  }
  for (let k = 0; k < FILTER_PASSES; k++) start = unit(multiply(power, start));
  if (!start.data.every(Number.isFinite)) return undefined;

  const [graph, krylov] = [digraphOf(A), startKrylov(start.data)];
  let residual = 1;
  for (let order = 1; order <= LARGEST_ORDER; order++) {
    growKrylov(krylov, graph, order);
    const H = hessenbergOf(krylov);
    residual *= Math.min(1, krylov.columns[order - 1][order] / frobenius(H));
    if (isExhausted(krylov) || residual < CONVERGED) return denseGrowth(H, 'discrete');
  }
  return undefined;
}

/**
 * `radiusOrAbscissa` for the thousands of trials of a search; the last word is never this one's. A result
 * below `harmless` may be only an upper bound.
 */
export function quickGrowth(A: Matrix, time: Time, harmless: number): number {
  if (A.rows <= TINY) {
    const bound = time === 'discrete' ? radiusBound(A) : Infinity;
    return bound < harmless ? bound : denseGrowth(A, time);
  }
  const radius = time === 'discrete' && A.rows <= LARGE ? filteredRadius(A) : undefined;
  return radius ?? radiusOrAbscissa(A, time);
}
