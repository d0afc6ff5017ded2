// By the Perron–Frobenius theorem, the powers Aᵏ of a primitive non-negative matrix tend to a
// matrix uvᵀ of rank one, and so does AᵏB. Once they equal it to within rounding, a product with
// one takes n² multiplications instead of n³. This file remembers the factors of such matrices.
import { transpose } from '../entrywise';
import { rowOf, zeros, type Matrix } from '../matrix';
import { multiply, type ProductOptions } from '../multiply';
import type { Arithmetic, Operator } from './arithmetic';

/** The matrix is UᵀV, so each pair of rows of U and V gives one term uvᵀ. */
type Factors = readonly [Matrix, Matrix];

const factorsOf = new WeakMap<Matrix, Factors>();

// These three are choices that affect speed only: the factors of a small matrix, or many factors,
// cost more to handle than they save.
const MIN_ROWS = 40;
const MIN_COLS = 8;
const MAX_RANK = 8;

function stacked(parts: readonly Matrix[]): Matrix {
  const rows = parts.flatMap((part) => Array.from({ length: part.rows }, (_, r) => rowOf(part, r)));
  const result = zeros(rows.length, parts[0].cols);
  rows.forEach((row, r) => result.data.set(row, r * result.cols));
  return result;
}

/** UᵀV + plus, whose factors are remembered while its rank is known to be low. */
function expand([U, V]: Factors, { symmetric, plus }: ProductOptions = {}): Matrix {
  const product = multiply(U, V, { transposeA: true, symmetric, plus });
  if (symmetric) return product;
  const added = plus && factorsOf.get(plus);
  if (!plus) factorsOf.set(product, [U, V]);
  else if (added && U.rows + added[0].rows <= MAX_RANK) {
    factorsOf.set(product, [stacked([U, added[0]]), stacked([V, added[1]])]);
  }
  return product;
}

/**
 * The rank-one matrix with the same row and column sums, provided that it matches every entry to
 * this relative tolerance. Otherwise the matrix itself.
 */
export function asRankOne(matrix: Matrix, tolerance: number): Matrix {
  const { rows, cols, data } = matrix;
  if (rows < MIN_ROWS || cols < MIN_COLS || factorsOf.has(matrix)) return matrix;
  // The leading 2 × 2 determinant rules out most matrices at once. Its four entries can change it
  // by 4 tolerances, and as much again is allowed for rounding.
  const [diagonal, crossed] = [data[0] * data[cols + 1], data[1] * data[cols]];
  if (!(Math.abs(diagonal - crossed) <= 8 * tolerance * diagonal)) return matrix;
  const ones = (cols: number): Matrix => ({ rows: 1, cols, data: new Float64Array(cols).fill(1) });
  const u = multiply(ones(cols), matrix, { transposeB: true });
  const total = u.data.reduce((sum, entry) => sum + entry);
  for (let k = 0; k < rows; k++) u.data[k] /= total;
  const fitted = expand([u, multiply(ones(rows), matrix)]);
  for (let k = 0; k < data.length; k++) {
    if (!(Math.abs(fitted.data[k] - data[k]) <= tolerance * data[k])) return matrix;
  }
  return fitted;
}

/** `multiply`, through the factors of an operand that came from `asRankOne` or a product with one. */
export function multiplyByFactors(a: Matrix, b: Matrix, options: ProductOptions = {}): Matrix {
  const { transposeA = false, transposeB = false } = options;
  const left = factorsOf.get(a);
  if (left) {
    const [U, V] = [left[+transposeA], left[+!transposeA]];
    return expand([U, multiply(V, b, { transposeB })], options);
  }
  const right = factorsOf.get(b);
  if (right) {
    const [U, V] = [right[+transposeB], right[+!transposeB]];
    return expand([multiply(U, a, { transposeB: !transposeA }), V], options);
  }
  return multiply(a, b, options);
}

/** Wraps b ↦ ab + plus so that the image of b = UᵀV keeps its factors, as (aUᵀ)V. */
export function operatorByFactors(times: Operator): Operator {
  return (b, plus) => {
    const factors = factorsOf.get(b);
    if (!factors) return times(b, plus);
    return expand([transpose(times(transpose(factors[0]))), factors[1]], { plus });
  };
}

/** Wraps an outer sum so that a term LRᵀ with R = UᵀV is taken as the much thinner (VLᵀ)ᵀU. */
export function outerSumByFactors(outerSum: Arithmetic['outerSum']): Arithmetic['outerSum'] {
  return (lefts, rights, plus) => {
    const symmetric = lefts === rights;
    const isDense = (_: Matrix, k: number): boolean => !factorsOf.has(rights[k]);
    const thin = rights.flatMap((right, k) => {
      const factors = factorsOf.get(right);
      return factors ? [[multiply(factors[1], lefts[k], { transposeB: true }), factors[0]]] : [];
    });
    if (thin.length === 0) return outerSum(lefts, rights, plus);
    const [L, R] = [0, 1].map((side) => stacked(thin.map((pair) => pair[side])));
    const sum = multiply(L, R, { transposeA: true, symmetric, plus });
    const dense = lefts.filter(isDense);
    return dense.length > 0
      ? outerSum(dense, symmetric ? dense : rights.filter(isDense), sum)
      : sum;
  };
}
