import { zeros, type Matrix } from '../matrix';
import { scalar, type Arithmetic } from './arithmetic';
import { columnsOf, sideBySide, transposed, type Operand } from './operand';
import { outerSumBy } from './outer-sum';
import { gaussJordan } from './gauss-jordan';
import { multiplyWide } from './wide-multiply';
import { doubleOf, HEADER, LIMB_DIGITS, mantissaOf } from './wide-number';
import { reciprocalOf, squareRootOf, storeDouble } from './wide-number';

/**
 * The decimal digits that so many limbs guarantee. The first limb may hold just one digit, so it is
 * not counted, and one more digit is given up for the truncated terms of long sums.
 */
export function wideDigits(limbs: number): number {
  return (limbs - 1) * LIMB_DIGITS - 1;
}

/** Wide (multiple-precision) decimal arithmetic of any length, with an unbounded exponent. */
export function wideArithmetic(limbs: number): Arithmetic {
  const width = HEADER + limbs;

  function from({ rows, cols, data: values }: Matrix): Operand {
    const data = new Float64Array(values.length * width);
    values.forEach((value, k) => {
      if (value !== 0) storeDouble(value, data.subarray(k * width, (k + 1) * width));
    });
    return { rows, cols, data };
  }

  /** factor·operand + plus, as the product of one long column and a scalar. */
  function scaled(operand: Operand, factor: Operand, plus?: Operand): Operand {
    const column = { rows: operand.rows * operand.cols, cols: 1, data: operand.data };
    return { ...operand, data: multiplyWide(column, factor, { plus }).data };
  }

  const reciprocal = (value: Operand): Operand => ({ ...value, data: reciprocalOf(value.data) });

  const arithmetic: Arithmetic = {
    digits: wideDigits(limbs),
    width,
    from,
    toDoubles({ rows, cols, data }, rowPowers, colPowers) {
      const result = zeros(rows, cols);
      for (let r = 0, k = 0; r < rows; r++) {
        for (let c = 0; c < cols; c++, k++) {
          if (colPowers?.[c] === -Infinity) continue;
          result.data[k] = doubleOf(data, k * width, (rowPowers?.[r] ?? 0) + (colPowers?.[c] ?? 0));
        }
      }
      return result;
    },
    logSizes: ({ rows, cols, data }) =>
      new Float64Array(rows * cols).map(
        (_, k) => data[k * width] * LIMB_DIGITS + Math.log10(Math.abs(mantissaOf(data, k * width))),
      ),
    multiply: multiplyWide,
    outerSum: outerSumBy(multiplyWide),
    simplified: (operand) => operand,
    operator: (a) => (b, plus) => multiplyWide(a, b, { plus }),
    columnDots: (a, b) =>
      sideBySide(
        Array.from({ length: a.cols }, (_, c) =>
          multiplyWide(columnsOf(a, c), columnsOf(b, c), { transposeA: true }),
        ),
      ),
    add: (a, b, factor = 1) => scaled(b, from(scalar(factor)), a),
    scale: (operand, numerator, denominator = 1) =>
      scaled(operand, multiplyWide(from(scalar(numerator)), reciprocal(from(scalar(denominator))))),
    combine(operands, scalars) {
      const columns = operands.map(({ data }) => ({ rows: data.length / width, cols: 1, data }));
      const { data } = multiplyWide(sideBySide(columns), transposed(sideBySide(scalars)));
      return { ...operands[0], data };
    },
    inverseRoot: (value) => reciprocal({ ...value, data: squareRootOf(value.data) }),
    inverse: (operand) => gaussJordan(arithmetic, operand, 'dominant').inverse!,
    round: (operand) => operand,
  };
  return arithmetic;
}
