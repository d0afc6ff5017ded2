// The high powers of a well-mixed positive network are uvᵀ to the last digit, and a product with
// one then takes n² multiplications instead of n³.
import { zeros, type Matrix } from '../matrix';
import { multiply, type ProductOptions } from '../multiply';

/** The matrix is a sum of products uvᵀ, and these hold a row for each u and for each v. */
type Factors = readonly [Matrix, Matrix];

const known = new WeakMap<Matrix, Factors>();

/** Below this size the whole product is as quick. */
const SMALLEST = 40;
/** Each sum adds to the rank, and past this one the factors are dropped. */
const HIGHEST_RANK = 8;

function stacked(top: Matrix, bottom: Matrix): Matrix {
  const result = zeros(top.rows + bottom.rows, top.cols);
  result.data.set(top.data);
  result.data.set(bottom.data, top.data.length);
  return result;
}

function outer([u, v]: Factors, { symmetric, plus }: ProductOptions = {}): Matrix {
  const product = multiply(u, v, { transposeA: true, symmetric, plus });
  if (symmetric) return product;
  const added = plus && known.get(plus);
  if (!plus) known.set(product, [u, v]);
  else if (added && u.rows + added[0].rows <= HIGHEST_RANK) {
    known.set(product, [stacked(u, added[0]), stacked(v, added[1])]);
  }
  return product;
}

/** The rank-one matrix with the same row and column sums, if no entry is further off than this share. */
export function asRankOne(matrix: Matrix, tolerance: number): Matrix {
  const { rows: n, data } = matrix;
  const [minor, other] = [data[0] * data[n + 1], data[1] * data[n]];
  if (n < SMALLEST || known.has(matrix) || !(Math.abs(minor - other) <= 8 * tolerance * minor)) {
    return matrix;
  }
  const ones = zeros(1, n);
  ones.data.fill(1);
  const u = multiply(ones, matrix, { transposeB: true });
  const total = u.data.reduce((sum, entry) => sum + entry);
  for (let k = 0; k < n; k++) u.data[k] /= total;
  const fitted = outer([u, multiply(ones, matrix)]);
  for (let k = 0; k < data.length; k++) {
    if (!(Math.abs(fitted.data[k] - data[k]) <= tolerance * data[k])) return matrix;
  }
  return fitted;
}

/** `multiply`, by the factors of an operand that came from `asRankOne` or from a product with one. */
export function multiplyByFactors(a: Matrix, b: Matrix, options: ProductOptions = {}): Matrix {
  const { transposeA = false, transposeB = false } = options;
  const left = known.get(a);
  if (left) {
    const [u, v] = [left[+transposeA], left[+!transposeA]];
    return outer([u, multiply(v, b, { transposeB })], options);
  }
  const right = known.get(b);
  if (right) {
    const [u, v] = [right[+transposeB], right[+!transposeB]];
    return outer([multiply(u, a, { transposeB: !transposeA }), v], options);
  }
  return multiply(a, b, options);
}
