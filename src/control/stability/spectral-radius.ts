import { eigenvalues } from '../../linalg/eigenvalues';
import { frobenius, scale } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { componentsOf, digraphOf } from '../digraph';
import { growKrylov, hessenbergOf, isExhausted, startKrylov } from './arnoldi';
import { outermostOfComponent } from './component';

// These two sizes choose among three methods. They affect the time taken, and not the result.
/** Up to this size, the QR algorithm costs less than looking for structure. */
const SMALL_SIZE = 16;
/** Past this size, dense products cost more than the checked method, which uses sparsity. */
const LARGE_SIZE = 160;

/** The spectral radius max |λ| in discrete time, and the abscissa max Re λ in continuous time. */
export function radiusOrAbscissa(A: Matrix, time: Time): number {
  const values = componentsOf(A).map((part) => outermostOfComponent(part, time, 'value').value);
  return A.rows === 0 ? 0 : Math.max(...values);
}

/**
 * The same number with no estimate of its error, for the thousands of trials of a search. Confirm
 * what matters with `radiusOrAbscissa`. A result below `exactFrom` may be only an upper bound.
 */
export function uncheckedRadiusOrAbscissa(A: Matrix, time: Time, exactFrom = -Infinity): number {
  if (A.rows <= SMALL_SIZE) {
    // Gelfand's formula: ρ ≤ ‖Aᵏ‖^(1/k), and at k = 32 the two are seldom far apart.
    const bound = time === 'discrete' ? frobenius(squared(A, 5)) ** (1 / 32) : Infinity;
    return bound < exactFrom ? bound : byQrAlgorithm(A, time);
  }
  const radius = time === 'discrete' && A.rows <= LARGE_SIZE ? byFilteredArnoldi(A) : undefined;
  return radius ?? radiusOrAbscissa(A, time);
}

function squared(A: Matrix, times: number): Matrix {
  return times === 0 ? A : squared(multiply(A, A), times - 1);
}

function byQrAlgorithm(A: Matrix, time: Time): number {
  const { re, im } = eigenvalues(A);
  return Math.max(...(time === 'discrete' ? re.map((x, k) => Math.sqrt(x * x + im[k] ** 2)) : re));
}

/**
 * A⁵¹² x holds only the outermost few modes, so a few Arnoldi steps from it span an invariant
 * subspace. Undefined if ten steps do not bring the residual down to 10⁻¹².
 */
function byFilteredArnoldi(A: Matrix): number | undefined {
  const unit = (M: Matrix): Matrix => scale(M, 1 / frobenius(M));
  const power64 = unit(squared(unit(squared(A, 3)), 3));
  let x: Matrix = { rows: A.rows, cols: 1, data: new Float64Array(A.rows).map(seededRandom(1)) };
  for (let k = 0; k < 8; k++) x = unit(multiply(power64, x));
  if (!x.data.every(Number.isFinite)) return undefined;

  const [graph, krylov] = [digraphOf(A), startKrylov(x.data)];
  for (let order = 1, residual = 1; order <= 10; order++) {
    growKrylov(krylov, graph, order);
    const H = hessenbergOf(krylov);
    residual *= Math.min(1, krylov.columns[order - 1][order] / frobenius(H));
    if (isExhausted(krylov) || residual < 1e-12) return byQrAlgorithm(H, 'discrete');
  }
  return undefined;
}
