import type { Matrix } from '../matrix';
import type { ProductOptions } from '../multiply';
import type { Operand } from './operand';

export type Operator = (b: Operand, plus?: Operand) => Operand;

/**
 * Matrix operations at one precision. An algorithm written with them runs unchanged in doubles, in
 * wide (multiple-precision) numbers, or with perturbed rounding. A scalar is a 1 × 1 operand.
 */
export interface Arithmetic {
  /** One rounding changes a number by at most 10^−digits of itself. */
  readonly digits: number;
  /** The doubles that one entry takes. */
  readonly width: number;
  /** Converts a matrix, taking each double as the shortest decimal that reads back as it. */
  from(matrix: Matrix): Operand;
  /** Entry (r, c) times 10^(rowPowers[r] + colPowers[c]). A column's power of −∞ makes it zero. */
  toDoubles(operand: Operand, rowPowers?: Float64Array, colPowers?: Float64Array): Matrix;
  /** log₁₀ of each entry's absolute value. */
  logSizes(operand: Operand): Float64Array;
  multiply(a: Operand, b: Operand, options?: ProductOptions): Operand;
  /** Σ lefts[k]·rights[k]ᵀ + plus, for terms of one shape. Pass one list twice for a symmetric sum. */
  outerSum(lefts: readonly Operand[], rights: readonly Operand[], plus?: Operand): Operand;
  /** A non-negative operand, or a rank-one one within so many roundings of it, which multiplies faster. */
  simplified(operand: Operand, roundings: number): Operand;
  /** b ↦ a·b + plus, prepared for many calls. */
  operator(a: Operand): Operator;
  /** The dot product of each column of a with the same column of b, as a row. */
  columnDots(a: Operand, b: Operand): Operand;
  /** a + factor·b. */
  add(a: Operand, b: Operand, factor?: number): Operand;
  scale(operand: Operand, numerator: number, denominator?: number): Operand;
  /** Σ scalars[k]·operands[k]. */
  combine(operands: readonly Operand[], scalars: readonly Operand[]): Operand;
  /** 1/√x. */
  inverseRoot(scalar: Operand): Operand;
  /** The inverse of a diagonally dominant matrix. */
  inverse(operand: Operand): Operand;
  /**
   * Declares that a result was computed by other means, from terms of these sizes (by default its
   * own). Perturbed arithmetic then adds its errors, in place, and the others do nothing.
   */
  round(operand: Operand, sizes?: () => Operand): Operand;
}

export function scalar(value: number): Matrix {
  const data = new Float64Array(1);
  data[0] = value;
  return { rows: 1, cols: 1, data };
}
