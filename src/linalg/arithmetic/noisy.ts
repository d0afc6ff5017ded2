// Perturbed arithmetic adds random errors that are like those of rounding but many times larger, as
// in Monte Carlo arithmetic (Parker, 1997). How far a result moves when it is rerun this way,
// divided by the magnification, estimates the rounding error of the ordinary run.
import { zeros } from '../matrix';
import type { Arithmetic } from './arithmetic';
import type { Block } from './block';
import { DOUBLE, ROUNDING } from './double';
import { outerSumBy } from './outer-sum';
import { wideArithmetic } from './wide';
import { BASE, HEADER, mantissaOf } from './wide-number';

/**
 * How many times larger than rounding the errors are. This is a choice: they must swamp the true
 * rounding errors, yet stay small enough for a result to move in proportion to them.
 */
export const DOUBLE_NOISE = 4096;
/** Wide errors are placed in the last limb but one, which is at least this far above a rounding. */
export const WIDE_NOISE = BASE / 10;

interface Perturbation {
  /** Adds random errors in proportion to `sizes`. It may overwrite the block. */
  perturb(block: Block, sizes: Block): Block;
  /** The absolute values, roughly. It may return the block itself if no entry is negative. */
  sizesOf(block: Block): Block;
}

function perturbed(exact: Arithmetic, { perturb, sizesOf }: Perturbation): Arithmetic {
  const round: Arithmetic['round'] = (block, sizes) => perturb(block, sizes?.() ?? block);
  // The rounding error of ab is proportional to |a||b|, not to ab. Where terms cancel it is far
  // larger than the result suggests, which is what ruins the powers of a non-normal matrix.
  const multiply: Arithmetic['multiply'] = (a, b, options) => {
    const product = exact.multiply(a, b, options);
    const x = sizesOf(a);
    const y = a === b ? x : sizesOf(b);
    const plus = options?.plus && sizesOf(options.plus);
    const positive = x === a && y === b && plus === options?.plus;
    return perturb(product, positive ? product : exact.multiply(x, y, { ...options, plus }));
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
        return perturb(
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

/** Any non-zero seed will do. It is fixed so that every run gives the same digits. */
const SEED = 0x2545f491;

/** Marsaglia's xorshift. Divided by 2³¹, its states are spread evenly over (−1, 1). */
function nextBits(bits: number): number {
  bits ^= bits << 13;
  bits ^= bits >>> 17;
  return bits ^ (bits << 5);
}

/** Perturbed double precision. Each `draw` makes different errors. */
export function noisyDouble(draw = 1): Arithmetic {
  const unit = (DOUBLE_NOISE * ROUNDING) / 2 ** 31;
  let state = Math.imul(SEED, draw);
  return perturbed(DOUBLE, {
    perturb(block, { data: sizes }) {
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

/** Perturbed wide arithmetic. */
export function noisyWide(limbs: number): Arithmetic {
  const exact = wideArithmetic(limbs);
  const width = HEADER + limbs;
  let bits = SEED;

  /** Each non-zero entry times a factor and divided by BASE^down, kept to two limbs. */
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

  return perturbed(exact, {
    perturb: (block, sizes) =>
      exact.add(
        block,
        shortened(sizes, limbs - 2, () => (bits = nextBits(bits)) / 2 ** 31),
      ),
    sizesOf: (block) => shortened(block, 0, Math.sign),
  });
}
