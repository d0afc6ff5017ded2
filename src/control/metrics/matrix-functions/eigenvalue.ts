import type { Operand } from '../../../linalg/arithmetic/operand';
import { PIVOT_MARGIN } from '../../../linalg/arithmetic/gauss-jordan';
import { maxAbs } from '../../../linalg/entrywise';
import { squaredSingularValues } from '../../../linalg/jacobi';
import { copy, zeros, type Matrix } from '../../../linalg/matrix';
import { symmetricSpectrum, type SymmetricSpectrum } from '../../../linalg/symmetric-eigen';
import { attempt, failed, memoized, NumericalFailure } from '../../numerical-failure';
import { roundings, type Errors, type Solution } from '../../precision/solution';
import type { Inverter, InverseWithErrors } from './inverse';

/** The eigenvalues of W or of W⁻¹, after the matrix is divided by 10^power and rounded to doubles. */
interface ScaledSpectrum extends SymmetricSpectrum {
  readonly matrix: Matrix;
  readonly power: number;
}

/** Where an eigenvalue of W is best found. */
interface Location {
  readonly within: ScaledSpectrum;
  readonly isOfInverse: boolean;
  readonly place: number;
  /** Its ratio to the largest eigenvalue there. */
  readonly ratio: number;
}

/** The errors are absolute. */
interface Eigenvalue extends Errors {
  readonly value: number;
  /** The relative error that comes from W alone, without that of the eigensolver. */
  readonly errorFromW: number;
}

/** The solver's error is about 1e-15 of the largest eigenvalue, so this ratio leaves ten digits. */
const SMALLEST_RATIO = 1e-5;
/** A choice: Jacobi's method takes several O(n³) sweeps, and doubles use it up to this order. */
const LARGEST_FOR_JACOBI = 200;

/**
 * The eigenvalues of W, each to high relative accuracy. A symmetric eigensolver gives that only for
 * the large ones. So the small ones are taken from W⁻¹, and those between from Jacobi's method.
 */
export class Spectrum {
  constructor(
    readonly solution: Solution,
    private readonly inverter: Inverter,
  ) {}

  /** The eigensolvers work in doubles. Their error is about √n roundings of the largest eigenvalue. */
  get solverError(): number {
    return (4 + Math.sqrt(this.solution.W.rows)) * Number.EPSILON;
  }

  /** `index` counts from 0 for the largest. */
  eigenvalue(index: number): Eigenvalue {
    const { isWide, W } = this.solution;
    const { within, isOfInverse, place, ratio } = this.locate(index);
    const { values, power } = within;
    let value = isOfInverse
      ? timesPower(1 / values[place], -power)
      : timesPower(values[place], power);
    let ownError = this.solverError / ratio;
    const isResolved = ratio >= SMALLEST_RATIO;
    if (!isResolved && (isWide || (W.rows <= LARGEST_FOR_JACOBI && this.inverse()))) {
      value = this.byJacobi(index);
      // Jacobi's error is relative to each eigenvalue. The factor is a margin for its several sweeps.
      ownError = 8 * this.solverError;
    } else if (!(ratio > this.solverError)) throw new NumericalFailure('singular');
    if (!(value < Infinity)) throw new NumericalFailure('overflow', isWide);
    if (!(value > 1e-307)) throw new NumericalFailure('underflow', isWide);

    const { bound, floor } = this.errorsFromW(value, isOfInverse || !isResolved);
    const total = (error: number): number => (error + ownError) * value;
    return { value, bound: total(bound), floor: total(floor), errorFromW: floor };
  }

  locate(index: number): Location {
    const fromSmallest = this.solution.W.rows - 1 - index;
    if (fromSmallest === 0 && index > 0) return this.locationIn(true, 0);
    const inW = this.locationIn(false, index);
    if (inW.ratio >= SMALLEST_RATIO || !this.inverse()) return inW;
    const inInverse = this.locationIn(true, fromSmallest);
    return inInverse.ratio > inW.ratio ? inInverse : inW;
  }

  private locationIn(isOfInverse: boolean, place: number): Location {
    const within = this.scaledSpectrum(isOfInverse);
    return { within, isOfInverse, place, ratio: within.values[place] / within.values[0] };
  }

  private readonly scaledSpectrum = memoized((isOfInverse: boolean): ScaledSpectrum => {
    const { arithmetic, form, isWide, W } = this.solution;
    const G: Operand = isOfInverse ? this.inverter.inverse(0).matrix() : W;
    const explicit = form.explicit(G);
    const largest = Math.max(...arithmetic.logSizes(form.diagonal(G)));
    if (!Number.isFinite(largest)) throw new NumericalFailure('singular');
    const power = isWide ? Math.round(largest) : 0;
    const rowPowers = isWide ? new Float64Array(W.rows).fill(-power) : undefined;
    const matrix = arithmetic.toDoubles(explicit, rowPowers);
    // A perturbed rerun must imitate the eigensolver, whose errors are relative to the largest entry.
    const sizes = (): Matrix => ({ ...matrix, data: matrix.data.slice().fill(maxAbs(matrix)) });
    const solved = isWide ? matrix : arithmetic.round(copy(matrix), sizes);
    return { ...symmetricSpectrum(solved), matrix, power };
  });

  /**
   * By Weyl's inequality, entries of W that are off by a relative γ move an eigenvalue by at most
   * γ·tr W. For a small eigenvalue, the relative error of W⁻¹ is often the better bound.
   */
  private errorsFromW(value: number, isSmall: boolean): Errors {
    const { logDiagonal, logErrorGrowth } = this.solution;
    const logRatio = Math.max(...logDiagonal) - Math.log10(value);
    const inverse = isSmall ? this.inverse() : undefined;
    // An elimination that ran out of pivots has left out what remained of W.
    const logLeftOut = isSmall && !inverse ? PIVOT_MARGIN : 0;
    const floor = roundings(this.solution, logRatio + logErrorGrowth + logLeftOut);
    return {
      bound: Math.min(logDiagonal.length * floor, inverse?.bound ?? Infinity),
      floor: Math.min(floor, inverse?.floor ?? Infinity),
    };
  }

  private inverse(): InverseWithErrors | undefined {
    const inverse = attempt(() => this.inverter.inverse(0));
    return failed(inverse) ? undefined : inverse;
  }

  private byJacobi(index: number): number {
    if (!this.solution.isWide) return this.jacobiEigenvalues(0)[index];
    const pivot = this.inverter.elimination().pivots[index];
    if (!pivot) throw new NumericalFailure('singular');
    // The power is a multiple of 100, so that most eigenvalues share one run of the method.
    const power = Math.round(pivot.logSize / 100) * 100;
    return timesPower(this.jacobiEigenvalues(power)[index], power);
  }

  /**
   * The eigenvalues divided by 10^power. With pivoting, W = LDLᵀ has a well-conditioned L, so
   * rounding L√D to doubles changes each eigenvalue only in its own last digits (Demmel and Veselić,
   * 1992). Pivots far from 10^power have no effect on those near it, and are clamped to 120 decades.
   */
  private readonly jacobiEigenvalues = memoized((power: number): Float64Array => {
    const { arithmetic, isWide, W } = this.solution;
    const lower = isWide ? undefined : this.inverter.inverse(0).lower;
    if (lower) return squaredSingularValues(lower);
    const { pivots } = this.inverter.elimination();
    const factor = zeros(pivots.length, W.rows);
    pivots.forEach(({ value, logSize, multipliers }, k) => {
      const shift = Math.round(Math.max(-120, Math.min(120, logSize - power)) - logSize);
      const root = Math.sqrt(arithmetic.toDoubles(value, Float64Array.of(shift)).data[0]);
      const row = multipliers.map((entry) => entry * root);
      factor.data.set(row, k * W.rows);
    });
    return squaredSingularValues(factor);
  });
}

/** Multiplies in two halves, since 10^power alone may be out of range. */
function timesPower(value: number, power: number): number {
  const half = Math.round(power / 2);
  return value * 10 ** half * 10 ** (power - half);
}
