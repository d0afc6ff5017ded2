import { scalar } from '../../linalg/arithmetic/arithmetic';
import { diagonalOf, type Block } from '../../linalg/arithmetic/block';
import { sweep, type Pivot, type Sweep } from '../../linalg/arithmetic/sweep';
import { cholesky, inverseTransposed } from '../../linalg/cholesky';
import { zeros, type Matrix } from '../../linalg/matrix';
import { triangularFactor } from '../../linalg/qr';
import { dot } from '../../linalg/vector';
import type { Setting } from '../gramian/setting';
import { Setback } from '../numerical-failure';

export interface Inverse {
  readonly logDet: number;
  /** The error of adding up logarithms in doubles, apart from any in W. */
  readonly logDetError: number;
  /** Of W⁻¹, as a column. */
  readonly diagonal: Block;
  /** W⁻¹ and W⁻², in the setting's form. */
  gram(): Block;
  squared(): Block;
  /** L with LLᵀ = W, in double precision only. */
  readonly lower?: Matrix;
}

/** By Cholesky's factor, which the root form holds already. */
export function doubleInverse({ arithmetic, form }: Setting, W: Block): Inverse {
  const n = W.rows;
  const lower = form.isRoot ? triangularFactor(W) : cholesky(W);
  if (!lower) throw new Setback('singular');
  const Y = arithmetic.round(inverseTransposed(lower));
  const diagonal = zeros(n, 1);
  let logDet = 0;
  let logDetError = 0;
  for (let k = 0; k < n; k++) {
    const logPivot = 2 * Math.log(lower.data[k * n + k]);
    logDet += logPivot;
    logDetError += Number.EPSILON * Math.abs(logPivot);
    diagonal.data[k] = dot(Y.data, k * n + k, Y.data, k * n + k, n - k);
  }
  let P: Block | undefined;
  const gram = (): Block => (P ??= form.sum([Y]));
  const squared = (): Block => form.sum([form.explicit(gram())]);
  return { logDet, logDetError, diagonal, lower, gram, squared };
}

export function wideSweep({ arithmetic, report }: Setting, W: Block): Sweep {
  return sweep(arithmetic, W, 'semidefinite', (fraction) => report?.('Inverse', fraction));
}

export function wideInverse(setting: Setting, W: Block, { pivots, inverse }: Sweep): Inverse {
  const { arithmetic, form } = setting;
  if (!inverse) {
    const wanted = digitsForTheRest(pivots, arithmetic.logSizes(diagonalOf(W)), arithmetic.digits);
    throw new Setback('singular', false, wanted);
  }
  const P = arithmetic.round(inverse);
  const determinant = pivots.map(({ value }) => value).reduce((a, b) => arithmetic.multiply(a, b));
  const excess = arithmetic.toDoubles(arithmetic.add(determinant, arithmetic.from(scalar(-1))));
  const logDet =
    Math.abs(excess.data[0]) < 0.9
      ? Math.log1p(excess.data[0])
      : arithmetic.logSizes(determinant)[0] * Math.LN10;
  const squared = (): Block => form.sum([P]);
  return { logDet, logDetError: 0, diagonal: diagonalOf(P), gram: () => P, squared };
}

/** The pivots of a Krylov matrix fall about geometrically, so the last ones found foretell the rest. */
function digitsForTheRest(pivots: Pivot[], sizes: Float64Array, digits: number): number {
  const half = Math.floor(pivots.length / 2);
  if (half < 3) return 2 * digits;
  const depth = ({ row, logSize }: Pivot): number => sizes[row] - logSize;
  const slope = (depth(pivots[pivots.length - 1]) - depth(pivots[pivots.length - 1 - half])) / half;
  return digits + 15 + 1.15 * slope * (sizes.length - pivots.length);
}
