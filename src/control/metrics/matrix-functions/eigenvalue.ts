import type { Block } from '../../../linalg/arithmetic/block';
import { PIVOT_MARGIN } from '../../../linalg/arithmetic/sweep';
import { maxAbs } from '../../../linalg/entrywise';
import { squaredSingularValues } from '../../../linalg/jacobi';
import { copy, zeros, type Matrix } from '../../../linalg/matrix';
import { symmetricSpectrum, type SymmetricSpectrum } from '../../../linalg/symmetric-eigen';
import type { Conditioned, Run, Whitened } from '../../analysis/run';
import { attempt, remembered, Setback } from '../../numerical-failure';

/** The eigenvalues of W or of W⁻¹, rounded to doubles after division by 10^power. */
export interface End extends SymmetricSpectrum {
  readonly matrix: Matrix;
  readonly power: number;
}

export interface Eigenvalue {
  readonly value: number;
  /** Absolute errors, as in `Whitened`. */
  readonly bound: number;
  readonly floor: number;
  /** The relative error that W alone accounts for, without the eigensolver's. */
  readonly blur: number;
}

/** An end of the spectrum resolves values down to this share of its largest well enough. */
const WITHIN_REACH = 1e-5;
/** Jacobi's method is too slow beyond this many nodes. */
const MOST_ROTATED = 200;

export class Spectrum {
  private readonly size: number;
  /** The relative error of the eigensolvers, which always work in doubles. */
  readonly solverError: number;

  constructor(readonly run: Run) {
    this.size = run.system.A.rows;
    this.solverError = (4 + Math.sqrt(this.size)) * Number.EPSILON;
  }

  readonly top = remembered<void, End>(() => this.endOf(this.run.flow.gramian));

  readonly bottom = remembered<void, End>(() => this.endOf(this.run.inverse(0).gram()));

  /** Which end sees this eigenvalue best, its place there, and its share of that end's largest. */
  locate(index: number): { end: End; place: number; share: number; inverted: boolean } {
    const view = (end: End, place: number, inverted: boolean): ReturnType<Spectrum['locate']> => ({
      end,
      place,
      inverted,
      share: end.values[place] / end.values[0],
    });
    const fromBelow = this.size - 1 - index;
    if (fromBelow === 0 && index > 0) return view(this.bottom(), 0, true);
    const above = view(this.top(), index, false);
    if (above.share >= WITHIN_REACH || !this.inverse()) return above;
    const below = view(this.bottom(), fromBelow, true);
    return below.share > above.share ? below : above;
  }

  /** The eigenvalue at this place in falling order. */
  eigenvalue(index: number): Eigenvalue {
    const { run, solverError } = this;
    const { end, place, share, inverted } = this.locate(index);
    const seen = end.values[place];
    let value = inverted ? timesPower(1 / seen, -end.power) : timesPower(seen, end.power);
    let ownError = solverError / share;
    if (!(share >= WITHIN_REACH) && (run.isWide || (this.size <= MOST_ROTATED && this.inverse()))) {
      value = this.byRotations(index);
      ownError = 8 * solverError;
    } else if (!(share > solverError)) throw new Setback('singular');
    if (!(value < Infinity)) throw new Setback('overflow', run.isWide);
    if (!(value > 1e-307)) throw new Setback('underflow', run.isWide);

    const { bound, floor } = this.errorsOf(value, inverted || !(share >= WITHIN_REACH));
    const total = (error: number): number => (error + ownError) * value;
    return { value, bound: total(bound), floor: total(floor), blur: floor };
  }

  /** Entries of W off by a relative γ move an eigenvalue by γ·tr W at most, and a small one by less. */
  private errorsOf(value: number, isSmall: boolean): Whitened {
    const { run, size } = this;
    const logShare = Math.max(...run.flow.sizes) - Math.log10(value);
    const inverse = isSmall ? this.inverse() : undefined;
    // A sweep that ran out of pivots left out what remained of W.
    const floor = run.rounding(logShare + run.logGrowth + (isSmall && !inverse ? PIVOT_MARGIN : 0));
    return {
      bound: Math.min(size * floor, inverse?.bound ?? Infinity),
      floor: Math.min(floor, inverse?.floor ?? Infinity),
    };
  }

  private inverse(): Conditioned | undefined {
    const inverse = attempt(() => this.run.inverse(0));
    return inverse instanceof Setback ? undefined : inverse;
  }

  private endOf(G: Block): End {
    const { arithmetic, form } = this.run.setting;
    const explicit = form.explicit(G);
    const largest = Math.max(...arithmetic.logSizes(form.diagonal(G)));
    if (!Number.isFinite(largest)) throw new Setback('singular');
    const power = this.run.isWide ? Math.round(largest) : 0;
    const rows = this.run.isWide ? new Float64Array(this.size).fill(-power) : undefined;
    const matrix = arithmetic.toDoubles(explicit, rows);
    // The eigensolver's errors are relative to the largest entry, not to each.
    const sizes = (): Matrix => ({ ...matrix, data: matrix.data.slice().fill(maxAbs(matrix)) });
    const solved = this.run.isWide ? matrix : arithmetic.round(copy(matrix), sizes);
    return { ...symmetricSpectrum(solved), matrix, power };
  }

  private byRotations(index: number): number {
    if (!this.run.isWide) return this.rotated(0)[index];
    const pivot = this.run.sweep().pivots[index];
    if (!pivot) throw new Setback('singular');
    // A multiple of 100, so that most eigenvalues share one set of rotations.
    const power = Math.round(pivot.logSize / 100) * 100;
    return timesPower(this.rotated(power)[index], power);
  }

  /**
   * The eigenvalues divided by 10^power. With pivoting, W = LDLᵀ has a well-conditioned L, so
   * rounding L√D to doubles changes each eigenvalue only in its own last digits. Pivots far from
   * 10^power have no effect on those near it, and are brought within the range of doubles.
   */
  private readonly rotated = remembered((power: number): Float64Array => {
    if (!this.run.isWide) return squaredSingularValues(this.run.inverse(0).lower!);
    const { pivots } = this.run.sweep();
    const G = zeros(pivots.length, this.size);
    pivots.forEach(({ value, logSize, multipliers }, k) => {
      const shift = Math.round(Math.max(-120, Math.min(120, logSize - power)) - logSize);
      const { data } = this.run.setting.arithmetic.toDoubles(value, Float64Array.of(shift));
      G.data.set(
        multipliers.map((entry) => entry * Math.sqrt(data[0])),
        k * this.size,
      );
    });
    return squaredSingularValues(G);
  });
}

/** In two halves, since 10^power alone may be out of range. */
function timesPower(value: number, power: number): number {
  const half = Math.round(power / 2);
  return value * 10 ** half * 10 ** (power - half);
}
