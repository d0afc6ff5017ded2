import { add, scale } from '../entrywise';
import { solve } from '../lu';
import { identity, zeros, type Matrix } from '../matrix';
import { multiply } from '../multiply';
import { compress, countNonZeros, multiplySparse } from '../sparse';
import { addScaled } from '../vector';
import { scalar, type Arithmetic } from './arithmetic';
import { doubleOuterSum } from './outer-sum';
import { asRankOne, multiplyByFactors, operatorByFactors, outerSumByFactors } from './rank-one';

/** The unit roundoff of a double: the largest relative error of one rounding. */
export const ROUNDING = 2 ** -53;

/** The sparse kernel is the faster one below this share of non-zero entries. */
export const SPARSE_SHARE = 0.4;

function rescaled(matrix: Matrix, rowPowers?: Float64Array, colPowers?: Float64Array): Matrix {
  if (!rowPowers) return matrix;
  const { rows, cols, data } = matrix;
  const result = zeros(rows, cols);
  const colFactors = colPowers?.map((power) => 10 ** power);
  for (let r = 0; r < rows; r++) {
    const factor = 10 ** rowPowers[r];
    for (let c = 0; c < cols; c++) {
      const entry = data[r * cols + c] * (colFactors ? colFactors[c] : 1);
      if (entry !== 0) result.data[r * cols + c] = entry * factor;
    }
  }
  return result;
}

/** Ordinary double precision, in which an operand is a plain matrix. */
export const DOUBLE: Arithmetic = {
  digits: -Math.log10(ROUNDING),
  width: 1,
  from: (matrix) => matrix,
  toDoubles: rescaled,
  logSizes({ data }) {
    const logs = new Float64Array(data.length);
    for (let k = 0; k < data.length; k++) logs[k] = Math.log10(Math.abs(data[k]));
    return logs;
  },
  multiply: multiplyByFactors,
  outerSum: outerSumByFactors(doubleOuterSum),
  simplified: (operand, roundings) => asRankOne(operand, roundings * ROUNDING),
  operator(a) {
    // A tiny matrix is not worth compressing.
    if (a.rows <= 8 || countNonZeros(a) > SPARSE_SHARE * a.data.length) {
      return operatorByFactors((b, plus) => multiply(a, b, { plus }));
    }
    const sparse = compress(a);
    return operatorByFactors((b, plus) => multiplySparse(sparse, b, plus));
  },
  columnDots({ rows, cols, data }, b) {
    const dots = zeros(1, cols);
    for (let r = 0, k = 0; r < rows; r++) {
      for (let c = 0; c < cols; c++, k++) dots.data[c] += data[k] * b.data[k];
    }
    return dots;
  },
  add,
  scale: (operand, numerator, denominator = 1) => scale(operand, numerator / denominator),
  combine(operands, scalars) {
    const sum = zeros(operands[0].rows, operands[0].cols);
    operands.forEach(({ data }, k) =>
      addScaled(sum.data, 0, scalars[k].data[0], data, 0, data.length),
    );
    return sum;
  },
  inverseRoot: ({ data }) => scalar(1 / Math.sqrt(data[0])),
  inverse: (operand) => solve(operand, identity(operand.rows), { pivoting: false })!,
  round: (operand) => operand,
};
