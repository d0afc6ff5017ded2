import type { Block } from '../../../linalg/arithmetic/block';
import { doublesOf } from '../../analysis/range';
import type { Run, Whitened } from '../../analysis/run';
import { Setback } from '../../numerical-failure';
import type { Spectrum } from './eigenvalue';
import { eigenvector } from './eigenvector';

/** A number with its absolute errors. */
export class Scalar {
  constructor(
    readonly value: number,
    readonly errors: Whitened,
  ) {}

  times(factor: number): Scalar {
    return new Scalar(factor * this.value, magnified(this.errors, factor));
  }
}

/** P = ∂f/∂W, with its relative errors. */
export interface Gradient extends Whitened {
  /** In the form of W. Undefined stands for the identity. */
  readonly P: Block | undefined;
  /** Roughly tr(PW), which is the size of an ordinary ECM. */
  readonly unit: number;
}

/** Past 10^this on W's diagonal, W⁻² underflows in doubles. */
const LARGEST_SQUARABLE = 140;

/**
 * The weak rows of W⁻² inherit the errors of W⁻¹'s strong ones. In 5,600 hard systems that broke the
 * bound on the ECM only where W⁻¹'s diagonal spanned over 14 decades; past these many, no bound is given.
 */
const MOST_GRADING = 10;

/** The functions of W + εI from which the metrics are written. Each result carries its errors. */
export class MatrixFunctions {
  readonly order: number;

  constructor(
    private readonly run: Run,
    private readonly epsilon: number,
    private readonly spectrum: () => Spectrum,
  ) {
    this.order = run.flow.sizes.length;
  }

  trace(): Scalar {
    const { run, epsilon, order } = this;
    const trace = this.sum(run.setting.form.diagonal(run.flow.gramian), epsilon * order);
    return new Scalar(trace, magnified(this.entryErrors(), trace));
  }

  logDeterminant(): Scalar {
    const { logDet, logDetError, bound, floor } = this.run.inverse(this.epsilon);
    return new Scalar(logDet, { bound: bound + logDetError, floor: floor + logDetError });
  }

  traceOfInverse(): Scalar {
    const inverse = this.run.inverse(this.epsilon);
    const trace = this.sum(inverse.diagonal);
    return new Scalar(trace, magnified(inverse, trace));
  }

  eigenvalue(index: number): Scalar {
    const { value, bound, floor } = this.spectrum().eigenvalue(index);
    return new Scalar(value + this.epsilon, { bound, floor });
  }

  identity(): Gradient {
    return { P: undefined, unit: 10 ** Math.max(...this.run.flow.sizes), ...this.entryErrors() };
  }

  inverse(): Gradient {
    const { gram, bound, floor } = this.run.inverse(this.epsilon);
    return { P: gram(), unit: 1, bound, floor };
  }

  inverseSquared(): Gradient {
    const { run, epsilon } = this;
    const { squared, diagonal, bound, floor } = run.inverse(epsilon);
    const largest = Math.max(Math.log10(epsilon), ...run.flow.sizes);
    if (!run.isWide && largest > LARGEST_SQUARABLE) throw new Setback('underflow');
    const sizes = run.setting.arithmetic.logSizes(diagonal);
    const isGraded = Math.max(...sizes) - Math.min(...sizes) > MOST_GRADING;
    const unit = this.sum(diagonal);
    return { P: squared(), unit, bound: isGraded ? Infinity : 2 * bound, floor };
  }

  /** vvᵀ for the unit eigenvector v. Adding εI moves no eigenvector. */
  eigenprojector(index: number): Gradient {
    const { value, floor } = this.spectrum().eigenvalue(index);
    const P = this.run.setting.form.sum([eigenvector(this.spectrum(), index)]);
    return { P, unit: value, bound: Infinity, floor: floor / value };
  }

  private entryErrors(): Whitened {
    const error = this.run.rounding(this.run.logGrowth);
    return { bound: error, floor: error };
  }

  private sum(column: Block, extra = 0): number {
    const { run } = this;
    const { data } =
      extra > 1e-250 ? run.setting.arithmetic.toDoubles(column) : doublesOf(run, column);
    let sum = extra;
    for (let k = 0; k < data.length; k++) sum += data[k];
    if (!(sum < Infinity)) throw new Setback('overflow', run.isWide);
    return sum;
  }
}

function magnified({ bound, floor }: Whitened, factor: number): Whitened {
  return { bound: bound * Math.abs(factor), floor: floor * Math.abs(factor) };
}
