// Arithmetic that makes the errors of rounding on purpose, at random and many times larger. How far
// a result then moves shows how much of the true run's result is rounding.
import { zeros } from '../matrix';
import type { Arithmetic } from './arithmetic';
import type { Block } from './block';
import { DOUBLE, ROUNDING } from './double';
import { outerSumBy } from './outer-sum';
import { wideArithmetic } from './wide';
import { BASE, HEADER, mantissaOf } from './wide-number';

/** How many times larger the errors are, at least. */
export const DOUBLE_NOISE = 4096;
export const WIDE_NOISE = BASE / 10;

interface Noise {
  /** Adds noise in proportion to `sizes`. It may overwrite the block. */
  disturb(block: Block, sizes: Block): Block;
  /** Absolute values, roughly; the block itself if it has no negative entry. */
  sizesOf(block: Block): Block;
}

function noisy(exact: Arithmetic, { disturb, sizesOf }: Noise): Arithmetic {
  const round: Arithmetic['round'] = (block, sizes) => disturb(block, sizes?.() ?? block);
  // Where terms cancel, rounding is relative to the terms and has none of the result's structure.
  // That, and not any error in the operands, is what ruins the powers of a non-normal matrix.
  const multiply: Arithmetic['multiply'] = (a, b, options) => {
    const product = exact.multiply(a, b, options);
    const x = sizesOf(a);
    const y = a === b ? x : sizesOf(b);
    const plus = options?.plus && sizesOf(options.plus);
    const positive = x === a && y === b && plus === options?.plus;
    return disturb(product, positive ? product : exact.multiply(x, y, { ...options, plus }));
  };
  return {
    ...exact,
    round,
    from(matrix) {
      const block = exact.from(matrix);
      return round({ ...block, data: block.data.slice() });
    },
    multiply,
    outerSum: outerSumBy(multiply),
    simplified: (block) => block,
    operator(a) {
      const times = exact.operator(a);
      const x = sizesOf(a);
      const sizesTimes = x === a ? times : exact.operator(x);
      return (b, plus) => {
        const product = times(b, plus);
        const y = sizesOf(b);
        return disturb(
          product,
          x === a && y === b ? product : sizesTimes(y, plus && sizesOf(plus)),
        );
      };
    },
    columnDots: (a, b) => round(exact.columnDots(a, b)),
    add: (a, b, factor) => round(exact.add(a, b, factor)),
    scale: (block, numerator, denominator) => round(exact.scale(block, numerator, denominator)),
    combine: (blocks, scalars) => round(exact.combine(blocks, scalars)),
    inverse: (block) => round(exact.inverse(block)),
  };
}

const SEED = 0x2545f491;

/** Marsaglia's xorshift. Divided by 2³¹, its states are spread evenly over (−1, 1). */
function nextBits(bits: number): number {
  bits ^= bits << 13;
  bits ^= bits >>> 17;
  return bits ^ (bits << 5);
}

/** Each `draw` makes other errors. */
export function noisyDouble(draw = 1): Arithmetic {
  const unit = (DOUBLE_NOISE * ROUNDING) / 2 ** 31;
  let state = Math.imul(SEED, draw);
  return noisy(DOUBLE, {
    disturb(block, { data: sizes }) {
      const { data } = block;
      let bits = state;
      for (let k = 0; k < data.length; k++) data[k] += unit * (bits = nextBits(bits)) * sizes[k];
      state = bits;
      return block;
    },
    sizesOf(block) {
      const { rows, cols, data } = block;
      let first = 0;
      while (first < data.length && data[first] >= 0) first++;
      if (first === data.length) return block;
      const sizes = zeros(rows, cols);
      for (let k = 0; k < data.length; k++) sizes.data[k] = Math.abs(data[k]);
      return sizes;
    },
  });
}

export function noisyWide(limbs: number): Arithmetic {
  const exact = wideArithmetic(limbs);
  const width = HEADER + limbs;
  let bits = SEED;

  /** Each non-zero entry times a factor, in two limbs, and moved down by some limbs. */
  function shortened(block: Block, down: number, factorOf: (mantissa: number) => number): Block {
    const data = new Float64Array(block.data.length);
    for (let at = 0; at < data.length; at += width) {
      if (block.data[at + 1] === 0) continue;
      let value = mantissaOf(block.data, at);
      value *= factorOf(value);
      data[at] = block.data[at] - down;
      for (; Math.abs(value) < 1; value *= BASE) data[at]--;
      data[at + 1] = 2;
      data[at + HEADER] = Math.round(value);
      data[at + HEADER + 1] = Math.round((value - Math.round(value)) * BASE);
    }
    return { ...block, data };
  }

  return noisy(exact, {
    disturb: (block, sizes) =>
      exact.add(
        block,
        shortened(sizes, limbs - 2, () => (bits = nextBits(bits)) / 2 ** 31),
      ),
    sizesOf: (block) => shortened(block, 0, Math.sign),
  });
}
