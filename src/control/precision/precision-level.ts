import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { DOUBLE } from '../../linalg/arithmetic/double';
import {
  DOUBLE_MAGNIFICATION,
  perturbedDouble,
  perturbedWide,
  WIDE_MAGNIFICATION,
} from '../../linalg/arithmetic/perturbed';
import { wideArithmetic, wideDigits } from '../../linalg/arithmetic/wide';
import { profileOf } from '../gramian/data-profile';
import { explicitForm, squareRootForm } from '../gramian/form';
import { MatrixFunctions } from '../metrics/matrix-functions/matrix-functions';
import { attempt, failed, type NumericalFailure } from '../numerical-failure';
import type { OnProgress } from '../outcome';
import type { System } from '../system';
import type { Approximation, Quantity } from './quantity';
import { solve, type Solution } from './solution';

/** Doubles that hold W, doubles that hold a factor of W, or wide arithmetic with this many limbs. */
export type Precision = 'double' | 'square-root' | number;

export function isWide(precision: Precision): precision is number {
  return typeof precision === 'number';
}

/** 0 is the solution itself. 1 and 2 are reruns whose rounding errors are magnified on purpose. */
type Rerun = 0 | 1 | 2;

/** One system at one precision. Each solution is computed when it is first needed, and is kept. */
export class PrecisionLevel {
  readonly digits: number;
  /** How many times larger the rounding errors of a perturbed rerun are. */
  readonly magnification: number;
  private readonly solved: (MatrixFunctions | NumericalFailure)[] = [];

  constructor(
    private readonly system: System,
    readonly precision: Precision,
    readonly profile = profileOf(system),
    private readonly onProgress?: OnProgress,
  ) {
    this.digits = isWide(precision) ? wideDigits(precision) : DOUBLE.digits;
    this.magnification = isWide(precision) ? WIDE_MAGNIFICATION : DOUBLE_MAGNIFICATION;
  }

  compute(quantity: Quantity, rerun: Rerun = 0): Approximation | NumericalFailure {
    const W = this.functions(rerun);
    return failed(W) ? W : attempt(() => quantity.compute(W));
  }

  /** Undefined if the Gramian itself fails at this precision. */
  solution(): Solution | undefined {
    const W = this.functions(0);
    return failed(W) ? undefined : W.solution;
  }

  private functions(rerun: Rerun): MatrixFunctions | NumericalFailure {
    return (this.solved[rerun] ??= attempt(() => new MatrixFunctions(this.solve(rerun))));
  }

  private solve(rerun: Rerun): Solution {
    const { precision, profile, onProgress } = this;
    const arithmetic = arithmeticOf(precision, rerun);
    const form = (precision === 'square-root' ? squareRootForm : explicitForm)(arithmetic);
    const manner = isWide(precision) ? ` in ${this.digits}-digit arithmetic` : '';
    const report: OnProgress | undefined =
      onProgress &&
      ((task, fraction) => onProgress(`${task}${manner}${rerun ? ', checking' : ''}`, fraction));
    return solve(this.system, { arithmetic, form, profile, report });
  }
}

function arithmeticOf(precision: Precision, rerun: Rerun): Arithmetic {
  if (isWide(precision)) return rerun ? perturbedWide(precision) : wideArithmetic(precision);
  return rerun ? perturbedDouble(rerun) : DOUBLE;
}
