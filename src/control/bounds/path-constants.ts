import { rowOf, type Matrix } from '../../linalg/matrix';
import { multiply, times } from '../../linalg/multiply';
import { dot } from '../../linalg/vector';
import { refusal, type Outcome } from '../outcome';
import { undirectedMaxWeight } from '../stable-range/definiteness';
import { pathSums } from '../stable-range/guaranteed';
import type { EdgeIndex, System } from '../system';

/** What the paper's bounds are made of, with X = (I − |A|)⁻¹ and H = X|B||B|ᵀXᵀ. */
export interface PathConstants {
  readonly X: Matrix;
  /** X|B|, so that H = XB · XBᵀ. */
  readonly XB: Matrix;
  /** tr H. */
  readonly pathTrace: number;
  /** The largest X[i][j] off the diagonal: the reciprocal of w_max. */
  readonly largestPathSum: number;
  /** β = x + max(x, √γ), where x is `largestPathSum`. */
  readonly beta: number;
  /** γ, the largest squared length of a column of X. */
  readonly gamma: number;
  /** γ̄, the largest diagonal entry of H. */
  readonly gammaBar: number;
}

export const DISCRETE_ONLY = refusal('not-applicable', 'The bound is for discrete time only.');
export const DIRECTED_ONLY = refusal(
  'not-applicable',
  'The bound is for a change in one direction, and an undirected edge changes in both.',
);

export function pathConstantsOf({ A, B, time }: System): Outcome<PathConstants> {
  if (time !== 'discrete') return DISCRETE_ONLY;
  const X = pathSums(A);
  if (!X) {
    return refusal('not-applicable', 'The bound assumes ρ(|A|) < 1, which fails for this network.');
  }
  const n = X.rows;
  const XB = multiply(X, { ...B, data: B.data.map(Math.abs) });
  let [pathTrace, largestPathSum, gamma, gammaBar] = [0, 0, 0, 0];
  for (let k = 0; k < n; k++) {
    const diagonal = dot(XB.data, k * XB.cols, XB.data, k * XB.cols, XB.cols);
    pathTrace += diagonal;
    gammaBar = Math.max(gammaBar, diagonal);
    gamma = Math.max(gamma, squaredColumn(X, k));
    for (let other = 0; other < n; other++) {
      if (other !== k) largestPathSum = Math.max(largestPathSum, X.data[k * n + other]);
    }
  }
  const beta = largestPathSum + Math.max(largestPathSum, Math.sqrt(gamma));
  if (!Number.isFinite(pathTrace + beta)) {
    return refusal('overflow', 'The bound is too large to be represented.');
  }
  return { ok: true, X, XB, pathTrace, largestPathSum, beta, gamma, gammaBar };
}

/** w_max, below which a weight is safe on every edge. Undefined where it is not finite. */
export function maxWeightOf(system: System): number | undefined {
  if (system.symmetric) return undirectedMaxWeight(system.A, system.time);
  const constants = pathConstantsOf(system);
  const weight = constants.ok ? 1 / constants.largestPathSum : NaN;
  return Number.isFinite(weight) ? weight : undefined;
}

/** α = |w| / (1 − |w| x) where x sums the walks that return along the edge. Undefined where |w| x ≥ 1. */
export function alphaOf(weight: number, returnSum: number): number | undefined {
  const slack = 1 - Math.abs(weight) * returnSum;
  return slack > 0 ? Math.abs(weight) / slack : undefined;
}

/** X[i][j], the sum of the walks that return from the edge's target to its source. */
export function returnSumOf({ X }: PathConstants, { source, target }: EdgeIndex): number {
  return X.data[source * X.cols + target];
}

/** τ = (1 + αβ) tr H + α²γγ̄. */
export function tauOf({ pathTrace, beta, gamma, gammaBar }: PathConstants, alpha: number): number {
  return (1 + alpha * beta) * pathTrace + alpha ** 2 * gamma * gammaBar;
}

/** tr H of the changed network as a function of α_ij, by the Sherman–Morrison formula. */
export function changedPathTrace(
  { X, XB, pathTrace }: PathConstants,
  { source, target }: EdgeIndex,
): (alpha: number) => number {
  const columnOfH = times(XB, rowOf(XB, source));
  const linear = 2 * columnOfH.reduce((sum, h, k) => sum + h * X.data[k * X.cols + target], 0);
  const quadratic = squaredColumn(X, target) * columnOfH[source];
  return (alpha) => pathTrace + alpha * linear + alpha ** 2 * quadratic;
}

function squaredColumn({ rows, cols, data }: Matrix, column: number): number {
  let sum = 0;
  for (let r = 0; r < rows; r++) sum += data[r * cols + column] ** 2;
  return sum;
}
