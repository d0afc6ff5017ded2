import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';

/** y = P(x)/Q(x), on data moved to mean 0 and scaled to deviation 1. Lowest power first. */
export interface RationalFit {
  readonly x: Standardised;
  readonly y: Standardised;
  readonly numerator: number[];
  readonly denominator: number[];
}

interface Standardised {
  readonly mean: number;
  readonly deviation: number;
}

/** The paper's degree, for both P and Q. */
const DEGREE = 5;
export const FIT_COEFFICIENTS = 2 * DEGREE + 1;

/** Linearised least squares on P(x) − y·Q(x), with Q monic. Undefined if x or y hardly varies. */
export function fitRational(xs: readonly number[], ys: readonly number[]): RationalFit | undefined {
  const [x, y] = [standardised(xs), standardised(ys)];
  if (!x || !y) return undefined;
  const rows: number[][] = [];
  const sides: number[] = [];
  xs.forEach((value, k) => {
    const [u, v] = [(value - x.mean) / x.deviation, (ys[k] - y.mean) / y.deviation];
    const powers = Array.from({ length: DEGREE + 1 }, (_, power) => u ** power);
    rows.push([...powers, ...powers.slice(0, DEGREE).map((power) => -v * power)]);
    sides.push(v * powers[DEGREE]);
  });
  const solution = new SingularValueDecomposition(new Matrix(rows))
    .solve(Matrix.columnVector(sides))
    .to1DArray();
  const numerator = solution.slice(0, DEGREE + 1);
  return { x, y, numerator, denominator: [...solution.slice(DEGREE + 1), 1] };
}

export function fittedValue({ x, y, numerator, denominator }: RationalFit, at: number): number {
  const u = (at - x.mean) / x.deviation;
  return y.mean + (y.deviation * polynomial(numerator, u)) / polynomial(denominator, u);
}

/** The x at which the fit is infinite, rising. They are the real eigenvalues of Q's companion matrix. */
export function polesOf({ x, denominator }: RationalFit): number[] {
  const companion = Matrix.zeros(DEGREE, DEGREE);
  for (let k = 0; k < DEGREE; k++) {
    companion.set(k, DEGREE - 1, -denominator[k]);
    if (k > 0) companion.set(k, k - 1, 1);
  }
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(companion);
  const roots = realEigenvalues.filter((_, k) => imaginaryEigenvalues[k] === 0);
  return roots.map((root) => x.mean + x.deviation * root).sort((a, b) => a - b);
}

function polynomial(coefficients: number[], u: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * u + coefficient, 0);
}

function standardised(values: readonly number[]): Standardised | undefined {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const deviation = Math.hypot(...values.map((v) => v - mean)) / Math.sqrt(values.length - 1);
  // Values that agree to ten digits would be fitted on their rounding errors.
  const varies = deviation > 1e-10 * Math.abs(mean) && deviation < Infinity;
  return varies ? { mean, deviation } : undefined;
}
