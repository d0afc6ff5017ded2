import { frobenius, scale } from './entrywise';
import { identity, type Matrix } from './matrix';
import { multiply } from './multiply';

/** With a norm of at most ½, the next term is below 1e-18. */
const TERMS = 15;

/** e^A, by Taylor's series on A/2^s and s squarings. */
export function expm(A: Matrix): Matrix {
  const squarings = Math.min(1023, Math.max(0, Math.ceil(Math.log2(frobenius(A))) + 1));
  const small = scale(A, 2 ** -squarings);
  const plus = identity(A.rows);
  let result = plus;
  for (let k = TERMS; k > 0; k--) result = multiply(scale(small, 1 / k), result, { plus });
  for (let k = 0; k < squarings; k++) result = multiply(result, result);
  return result;
}
