import { Matrix, SingularValueDecomposition } from 'ml-matrix';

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

const DEGREE = 5;
export const FIT_COEFFICIENTS = 2 * DEGREE + 1;

/** Least squares on P(x) − y·Q(x), with Q monic. Undefined if x or y hardly varies. */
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

/** The x at which the fit is infinite, rising. */
export function polesOf({ x, denominator }: RationalFit): number[] {
  return realRoots(denominator).map((root) => x.mean + x.deviation * root);
}

/** A polynomial is monotonic between the roots of its derivative, so each stretch has at most one. */
function realRoots(coefficients: number[]): number[] {
  if (coefficients.length < 2) return [];
  const reach = 1 + Math.max(...coefficients.map((c) => Math.abs(c / coefficients.at(-1)!)));
  const turns = realRoots(coefficients.slice(1).map((c, power) => c * (power + 1)));
  const isPositive = (u: number): boolean => polynomial(coefficients, u) > 0;
  return [-reach, ...turns].flatMap((start, k) => {
    let [low, high] = [start, turns[k] ?? reach];
    if (isPositive(low) === isPositive(high)) return [];
    for (let step = 0; step < 80; step++) {
      const middle = (low + high) / 2;
      if (isPositive(middle) === isPositive(low)) low = middle;
      else high = middle;
    }
    return [low];
  });
}

function polynomial(coefficients: number[], u: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * u + coefficient, 0);
}

function standardised(values: readonly number[]): Standardised | undefined {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const deviation = Math.hypot(...values.map((v) => v - mean)) / Math.sqrt(values.length - 1);
  const varies = deviation > 1e-10 * Math.abs(mean) && deviation < Infinity;
  return varies ? { mean, deviation } : undefined;
}
