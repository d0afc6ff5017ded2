import type { Arithmetic } from './arithmetic/arithmetic';
import type { Operand } from './arithmetic/operand';
import { DOUBLE } from './arithmetic/double';
import { frobenius, scale } from './entrywise';
import { identity, type Matrix } from './matrix';
import { multiply } from './multiply';

/** For ‖M‖ ≤ ½ the first term left out is at most 2⁻¹⁶/16! < 1e-18, far below one rounding. */
const DEGREE = 15;
/** 2¹⁰²³ is the largest power of two that a double holds. */
const MAX_SQUARINGS = 1023;

/** e^M ≈ Σ Mᵏ/k! for k ≤ degree, by Horner's rule. M must be small, or the terms cancel. */
export function taylorExponential(arithmetic: Arithmetic, M: Operand, degree: number): Operand {
  const timesM = arithmetic.operator(M);
  const I = arithmetic.from(identity(M.rows));
  let sum = I;
  for (let k = degree; k > 0; k--) sum = timesM(arithmetic.scale(sum, 1, k), I);
  return sum;
}

/** e^A = (e^(A/2ˢ))^(2ˢ), by scaling and squaring, with s chosen so that ‖A/2ˢ‖ ≤ ½. */
export function expm(A: Matrix): Matrix {
  const squarings = Math.min(MAX_SQUARINGS, Math.max(0, Math.ceil(Math.log2(frobenius(A))) + 1));
  let result = taylorExponential(DOUBLE, scale(A, 2 ** -squarings), DEGREE);
  for (let k = 0; k < squarings; k++) result = multiply(result, result);
  return result;
}
