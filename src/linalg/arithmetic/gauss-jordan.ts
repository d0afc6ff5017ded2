import { scalar, type Arithmetic } from './arithmetic';
import { columnsOf, diagonalOf, place, rowOf, type Operand } from './operand';
import { multiplyWide } from './wide-multiply';
import { reciprocalOf } from './wide-number';

export interface Pivot {
  readonly row: number;
  readonly value: Operand;
  /** log₁₀ of its absolute value. */
  readonly logSize: number;
  readonly negative: boolean;
  /** Its column of L in matrix = LDLᵀ. No entry exceeds one if the matrix is semidefinite. */
  readonly multipliers: Float64Array;
}

export interface Elimination {
  /** In the order in which they were taken. */
  readonly pivots: Pivot[];
  /** Absent when the remaining pivots were lost in rounding error. */
  readonly inverse?: Operand;
}

/**
 * A semidefinite matrix's pivot must exceed one rounding of its diagonal entry by this many digits.
 * Each elimination step can add one such rounding, so three digits allow for 1,000 rows.
 */
export const PIVOT_MARGIN = 3;

/**
 * Gauss–Jordan elimination of a wide matrix, always on the largest diagonal entry left. Each pivot
 * d at p makes M ← M − M[·,p]M[p,·]/d, divides row and column p by d and puts −1/d where they
 * cross, which leaves −M⁻¹ in the end.
 */
export function gaussJordan(
  wide: Arithmetic,
  matrix: Operand,
  kind: 'semidefinite' | 'symmetric' | 'dominant',
  onPivot?: (fraction: number) => void,
): Elimination {
  const symmetric = kind !== 'dominant';
  const minusOne = wide.from(scalar(-1));
  const floors = wide
    .logSizes(diagonalOf(matrix))
    .map((size) => (kind === 'semidefinite' ? size - wide.digits + PIVOT_MARGIN : -Infinity));
  const pivots: Pivot[] = [];
  let M = matrix;
  while (pivots.length < matrix.rows) {
    const diagonal = diagonalOf(M);
    const sizes = wide.logSizes(diagonal);
    const signs = wide.toDoubles(
      diagonal,
      sizes.map((size) => -size),
    ).data;
    let row = -1;
    sizes.forEach((size, k) => {
      if (kind === 'semidefinite' && signs[k] < 0) return;
      if (size > floors[k] && (row < 0 || size > sizes[row])) row = k;
    });
    if (row < 0) return { pivots };

    const value = rowOf(diagonal, row);
    const reciprocal = { ...value, data: reciprocalOf(value.data) };
    const across = rowOf(M, row);
    const down = multiplyWide(columnsOf(M, row), reciprocal);
    M = multiplyWide(multiplyWide(down, minusOne), across, { symmetric, plus: M });
    place(M, 0, row, down);
    place(M, row, 0, symmetric ? { ...across, data: down.data } : multiplyWide(reciprocal, across));
    place(M, row, row, multiplyWide(reciprocal, minusOne));

    const multipliers = wide.toDoubles(down).data;
    for (const earlier of pivots) multipliers[earlier.row] = 0;
    pivots.push({ row, value, logSize: sizes[row], negative: signs[row] < 0, multipliers });
    floors[row] = Infinity;
    onPivot?.(pivots.length / matrix.rows);
  }
  return { pivots, inverse: wide.scale(M, -1) };
}
