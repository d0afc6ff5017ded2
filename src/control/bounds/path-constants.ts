import type { Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { refusal, type Outcome } from '../outcome';
import { pathSums } from '../stable-range/guaranteed';
import type { EdgeIndex, System } from '../system';

/** What the paper's bounds are made of, with X = (I − |A|)⁻¹ and H = X|B||B|ᵀXᵀ. */
export interface PathConstants {
  readonly X: Matrix;
  /** X|B|, so that H = reach · reachᵀ. */
  readonly reach: Matrix;
  /** tr H. */
  readonly pathTrace: number;
  /** The largest X[i][j] off the diagonal: the reciprocal of w_max. */
  readonly largestPathSum: number;
  readonly beta: number;
  readonly gamma: number;
  readonly gammaBar: number;
}

export const DISCRETE_ONLY = refusal('not-applicable', 'The bound is for discrete time only.');

export function pathConstantsOf({ A, B, time }: System): Outcome<PathConstants> {
  if (time !== 'discrete') return DISCRETE_ONLY;
  const X = pathSums(A);
  if (!X) {
    return refusal('not-applicable', 'The bound assumes ρ(|A|) < 1, which fails for this network.');
  }
  const n = X.rows;
  const reach = multiply(X, { ...B, data: B.data.map(Math.abs) });
  let [pathTrace, largestPathSum, gamma, gammaBar] = [0, 0, 0, 0];
  for (let k = 0; k < n; k++) {
    const diagonal = rowProduct(reach, k, k);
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
  return { ok: true, X, reach, pathTrace, largestPathSum, beta, gamma, gammaBar };
}

/** w_max, below which a weight is safe on every edge. Undefined where it is not finite. */
export function maxWeightOf(system: System): number | undefined {
  const constants = pathConstantsOf(system);
  const weight = constants.ok ? 1 / constants.largestPathSum : NaN;
  return Number.isFinite(weight) ? weight : undefined;
}

/** α = |w| / (1 − |w| x) for a return path of strength x. Undefined where |w| x ≥ 1. */
export function alphaOf(weight: number, returnPath: number): number | undefined {
  const slack = 1 - Math.abs(weight) * returnPath;
  return slack > 0 ? Math.abs(weight) / slack : undefined;
}

export function returnPathOf({ X }: PathConstants, { source, target }: EdgeIndex): number {
  return X.data[source * X.cols + target];
}

/** τ = (1 + αβ) tr H + α²γγ̄. */
export function tauOf({ pathTrace, beta, gamma, gammaBar }: PathConstants, alpha: number): number {
  return (1 + alpha * beta) * pathTrace + alpha ** 2 * gamma * gammaBar;
}

/** tr H of the changed network against α_ij, by Sherman–Morrison: τ before its terms are capped. */
export function changedPathTrace(
  { X, reach, pathTrace }: PathConstants,
  { source, target }: EdgeIndex,
): (alpha: number) => number {
  let linear = 0;
  for (let k = 0; k < X.rows; k++) {
    linear += 2 * rowProduct(reach, source, k) * X.data[k * X.cols + target];
  }
  const quadratic = squaredColumn(X, target) * rowProduct(reach, source, source);
  return (alpha) => pathTrace + alpha * linear + alpha ** 2 * quadratic;
}

function rowProduct({ cols, data }: Matrix, first: number, second: number): number {
  let sum = 0;
  for (let c = 0; c < cols; c++) sum += data[first * cols + c] * data[second * cols + c];
  return sum;
}

function squaredColumn({ rows, cols, data }: Matrix, column: number): number {
  let sum = 0;
  for (let r = 0; r < rows; r++) sum += data[r * cols + column] ** 2;
  return sum;
}
