import type { Matrix } from '../matrix';
import type { ProductOptions } from '../multiply';
import type { Block } from './block';

export type Operator = (b: Block, plus?: Block) => Block;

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
  from(matrix: Matrix): Block;
  /** Entry (r, c) times 10^(rowPowers[r] + colPowers[c]). A column's power of −∞ makes it zero. */
  toDoubles(block: Block, rowPowers?: Float64Array, colPowers?: Float64Array): Matrix;
  /** log₁₀ of each entry's absolute value. */
  logSizes(block: Block): Float64Array;
  multiply(a: Block, b: Block, options?: ProductOptions): Block;
  /** Σ lefts[k]·rights[k]ᵀ + plus, for terms of one shape. Pass one list twice for a symmetric sum. */
  outerSum(lefts: readonly Block[], rights: readonly Block[], plus?: Block): Block;
  /** A non-negative operand, or a rank-one one within so many roundings of it, which multiplies faster. */
  simplified(block: Block, roundings: number): Block;
  /** b ↦ a·b + plus, prepared for many calls. */
  operator(a: Block): Operator;
  /** The dot product of each column of a with the same column of b, as a row. */
  columnDots(a: Block, b: Block): Block;
  /** a + factor·b. */
  add(a: Block, b: Block, factor?: number): Block;
  scale(block: Block, numerator: number, denominator?: number): Block;
  /** Σ scalars[k]·blocks[k]. */
  combine(blocks: readonly Block[], scalars: readonly Block[]): Block;
  /** 1/√x. */
  inverseRoot(scalar: Block): Block;
  /** The inverse of a diagonally dominant matrix. */
  inverse(block: Block): Block;
  /**
   * Declares that a result was computed by other means, from terms of these sizes (by default its
   * own). Perturbed arithmetic then adds its errors, in place, and the others do nothing.
   */
  round(block: Block, sizes?: () => Block): Block;
}

export function scalar(value: number): Matrix {
  const data = new Float64Array(1);
  data[0] = value;
  return { rows: 1, cols: 1, data };
}
