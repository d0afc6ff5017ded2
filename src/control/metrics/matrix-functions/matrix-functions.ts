import type { Operand } from '../../../linalg/arithmetic/operand';
import { NumericalFailure } from '../../numerical-failure';
import { inDoubles, roundings, type Errors, type Solution } from '../../precision/solution';
import { Spectrum } from './eigenvalue';
import { eigenvector } from './eigenvector';
import { Inverter } from './inverse';

/** A number with its absolute errors. */
export class Scalar {
  constructor(
    readonly value: number,
    readonly errors: Errors,
    /** Whether it is known to be the logarithm of an integer. */
    readonly isLogOfInteger = false,
  ) {}

  times(factor: number): Scalar {
    return new Scalar(factor * this.value, scaled(this.errors, factor));
  }
}

/** P = ∂f/∂W, with its relative errors. */
export interface Gradient extends Errors {
  /** In the form of W. Undefined stands for the identity. */
  readonly P: Operand | undefined;
  /** Roughly tr(PW), which is the size to expect of the ECM. */
  readonly typicalSize: number;
}

/** With W's diagonal past 10^this, W⁻² is below 1e-280 and too near to underflow in doubles. */
const LOG_LARGEST_SQUARABLE = 140;

/**
 * The small rows of W⁻² inherit the errors of the large rows of W⁻¹. In 5,600 hard systems, that
 * broke the ECM's bound only where W⁻¹'s diagonal spanned over 14 decades. Past 10, none is claimed.
 */
const MOST_DECADES_FOR_BOUND = 10;

/**
 * The functions of W in which the metrics are written. Each result carries its errors, so that a
 * metric's formula does not have to. Each throws a NumericalFailure if this precision cannot give it.
 */
export class MatrixFunctions {
  constructor(
    readonly solution: Solution,
    private readonly epsilon = 0,
    private readonly inverter = new Inverter(solution),
    private readonly spectrum = new Spectrum(solution, inverter),
  ) {}

  get order(): number {
    return this.solution.W.rows;
  }

  /** The same functions of W + εI. They share the factorizations that are already made. */
  shifted(epsilon = 0): MatrixFunctions {
    return new MatrixFunctions(this.solution, epsilon, this.inverter, this.spectrum);
  }

  trace(): Scalar {
    const { form, W } = this.solution;
    const trace = this.sum(form.diagonal(W), this.epsilon * W.rows);
    return new Scalar(trace, scaled(this.entryErrors(), trace));
  }

  /** d(log det W) = tr(W⁻¹dW), so the relative errors of W⁻¹ are the absolute errors of this. */
  logDeterminant(): Scalar {
    const { logDet, logDetError, bound, floor } = this.inverter.inverse(this.epsilon);
    const errors = { bound: bound + logDetError, floor: floor + logDetError };
    return new Scalar(logDet, errors, this.solution.profile.isInteger && this.epsilon % 1 === 0);
  }

  traceOfInverse(): Scalar {
    const inverse = this.inverter.inverse(this.epsilon);
    const trace = this.sum(inverse.diagonal);
    return new Scalar(trace, scaled(inverse, trace));
  }

  /** `index` counts from 0 for the largest. */
  eigenvalue(index: number): Scalar {
    const { value, bound, floor } = this.spectrum.eigenvalue(index);
    return new Scalar(value + this.epsilon, { bound, floor });
  }

  identity(): Gradient {
    const typicalSize = 10 ** Math.max(...this.solution.logDiagonal);
    return { P: undefined, typicalSize, ...this.entryErrors() };
  }

  inverse(): Gradient & { readonly P: Operand } {
    const { matrix, bound, floor } = this.inverter.inverse(this.epsilon);
    return { P: matrix(), typicalSize: 1, bound, floor };
  }

  inverseSquared(): Gradient {
    const { arithmetic, form, isWide, logDiagonal } = this.solution;
    const { matrix, diagonal, bound, floor } = this.inverter.inverse(this.epsilon);
    if (!isWide && Math.max(Math.log10(this.epsilon), ...logDiagonal) > LOG_LARGEST_SQUARABLE) {
      throw new NumericalFailure('underflow');
    }
    const exponents = arithmetic.logSizes(diagonal);
    const isGraded = Math.max(...exponents) - Math.min(...exponents) > MOST_DECADES_FOR_BOUND;
    const typicalSize = this.sum(diagonal);
    const P = form.sum([form.explicit(matrix())]);
    return { P, typicalSize, bound: isGraded ? Infinity : 2 * bound, floor };
  }

  /** vvᵀ for the unit eigenvector v. Adding εI moves no eigenvector. */
  eigenprojector(index: number): Gradient {
    const { value, floor } = this.spectrum.eigenvalue(index);
    const P = this.solution.form.sum([eigenvector(this.spectrum, index)]);
    return { P, typicalSize: value, bound: Infinity, floor: floor / value };
  }

  /** The relative errors of each entry of W. */
  entryErrors(): Errors {
    const error = roundings(this.solution, this.solution.logErrorGrowth);
    return { bound: error, floor: error };
  }

  private sum(column: Operand, start = 0): number {
    const { solution } = this;
    // Beside a start that is itself far from underflow, an underflow in the column does no harm.
    const { data } =
      start > 1e-250 ? solution.arithmetic.toDoubles(column) : inDoubles(solution, column);
    const sum = data.reduce((total, entry) => total + entry, start);
    if (!(sum < Infinity)) throw new NumericalFailure('overflow', solution.isWide);
    return sum;
  }
}

export function scaled({ bound, floor }: Errors, factor: number): Errors {
  return { bound: bound * Math.abs(factor), floor: floor * Math.abs(factor) };
}
