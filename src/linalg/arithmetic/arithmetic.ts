import type { Matrix } from '../matrix';
import type { ProductOptions } from '../multiply';
import type { Block } from './block';

/** The operations from which the Gramian and its derivatives are built. A scalar is a 1 × 1 block. */
export interface Arithmetic {
  /** One rounding changes a number by at most 10^−digits of itself. */
  readonly digits: number;
  /** The doubles that one entry takes. */
  readonly width: number;
  /** Each number stands for the shortest decimal that reads back as it. */
  from(matrix: Matrix): Block;
  /** Entry (r, c) times 10^(rowPowers[r] + colPowers[c]). A column's power of −∞ makes it zero. */
  toDoubles(block: Block, rowPowers?: Float64Array, colPowers?: Float64Array): Matrix;
  /** log₁₀ of each entry's size. */
  logSizes(block: Block): Float64Array;
  multiply(a: Block, b: Block, options?: ProductOptions): Block;
  /** b ↦ a·b + plus, prepared for many calls. */
  operator(a: Block): (b: Block, plus?: Block) => Block;
  /** The dot product of each column of a with the same column of b, as a row. */
  columnDots(a: Block, b: Block): Block;
  /** a + factor·b. */
  add(a: Block, b: Block, factor?: number): Block;
  scale(block: Block, numerator: number, denominator?: number): Block;
  /** Σ scalars[k]·blocks[k]. */
  combine(blocks: readonly Block[], scalars: readonly Block[]): Block;
  inverseRoot(scalar: Block): Block;
  /** Of a diagonally dominant matrix. */
  inverse(block: Block): Block;
  /** Rounds, in place, a block that was computed by other means as this arithmetic would have. */
  round(block: Block): Block;
}

/** The same arithmetic, with `round` applied to every result. */
export function roundedBy(exact: Arithmetic, round: (block: Block) => Block): Arithmetic {
  return {
    ...exact,
    round,
    from(matrix) {
      const block = exact.from(matrix);
      return round({ ...block, data: block.data.slice() });
    },
    multiply: (a, b, options) => round(exact.multiply(a, b, options)),
    operator(a) {
      const times = exact.operator(a);
      return (b, plus) => round(times(b, plus));
    },
    columnDots: (a, b) => round(exact.columnDots(a, b)),
    add: (a, b, factor) => round(exact.add(a, b, factor)),
    scale: (block, numerator, denominator) => round(exact.scale(block, numerator, denominator)),
    combine: (blocks, scalars) => round(exact.combine(blocks, scalars)),
    inverse: (block) => round(exact.inverse(block)),
  };
}

export function scalar(value: number): Matrix {
  const data = new Float64Array(1);
  data[0] = value;
  return { rows: 1, cols: 1, data };
}

/** A repeatable stream of numbers spread evenly over (−1, 1), by Marsaglia's xorshift. */
export function noiseSource(): () => number {
  const state = Int32Array.of(0x2545f491);
  return () => {
    let bits = state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    state[0] = bits ^= bits << 5;
    return bits / 2 ** 31;
  };
}
