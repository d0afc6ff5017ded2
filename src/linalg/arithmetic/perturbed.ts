// Perturbed arithmetic adds random errors that are like those of rounding but many times larger, as
// in Monte Carlo arithmetic (Parker, 1997). How far a result moves when it is rerun this way,
// divided by the magnification, estimates the rounding error of the ordinary run.
import { zeros } from '../matrix';
import type { Arithmetic } from './arithmetic';
import type { Operand } from './operand';
import { DOUBLE, ROUNDING } from './double';
import { outerSumBy } from './outer-sum';
import { wideArithmetic } from './wide';
import { BASE, HEADER, mantissaOf } from './wide-number';

/**
 * How many times larger than rounding the errors are. This is a choice: they must swamp the true
 * rounding errors, yet stay small enough for a result to move in proportion to them.
 */
export const DOUBLE_MAGNIFICATION = 4096;
/** Wide errors are placed in the last limb but one, which is at least this far above a rounding. */
export const WIDE_MAGNIFICATION = BASE / 10;

interface Perturbation {
  /** Adds random errors in proportion to `sizes`. It may overwrite the operand. */
  perturb(operand: Operand, sizes: Operand): Operand;
  /** The absolute values, roughly. It may return the operand itself if no entry is negative. */
  sizesOf(operand: Operand): Operand;
}

function perturbed(exact: Arithmetic, { perturb, sizesOf }: Perturbation): Arithmetic {
  const round: Arithmetic['round'] = (operand, sizes) => perturb(operand, sizes?.() ?? operand);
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
      const operand = exact.from(matrix);
      return round({ ...operand, data: operand.data.slice() });
    },
    multiply,
    outerSum: outerSumBy(multiply),
    simplified: (operand) => operand,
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
    scale: (operand, numerator, denominator) => round(exact.scale(operand, numerator, denominator)),
    combine: (operands, scalars) => round(exact.combine(operands, scalars)),
    inverse: (operand) => round(exact.inverse(operand)),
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
export function perturbedDouble(draw = 1): Arithmetic {
  const unit = (DOUBLE_MAGNIFICATION * ROUNDING) / 2 ** 31;
  let state = Math.imul(SEED, draw);
  return perturbed(DOUBLE, {
    perturb(operand, { data: sizes }) {
      const { data } = operand;
      let bits = state;
      for (let k = 0; k < data.length; k++) data[k] += unit * (bits = nextBits(bits)) * sizes[k];
      state = bits;
      return operand;
    },
    sizesOf(operand) {
      const { rows, cols, data } = operand;
      let first = 0;
      while (first < data.length && data[first] >= 0) first++;
      if (first === data.length) return operand;
      const sizes = zeros(rows, cols);
      for (let k = 0; k < data.length; k++) sizes.data[k] = Math.abs(data[k]);
      return sizes;
    },
  });
}

/** Perturbed wide arithmetic. */
export function perturbedWide(limbs: number): Arithmetic {
  const exact = wideArithmetic(limbs);
  const width = HEADER + limbs;
  let bits = SEED;

  /** Each non-zero entry times a factor and divided by BASE^down, kept to two limbs. */
  function shortened(
    operand: Operand,
    down: number,
    factorOf: (mantissa: number) => number,
  ): Operand {
    const data = new Float64Array(operand.data.length);
    for (let at = 0; at < data.length; at += width) {
      if (operand.data[at + 1] === 0) continue;
      let value = mantissaOf(operand.data, at);
      value *= factorOf(value);
      data[at] = operand.data[at] - down;
      for (; Math.abs(value) < 1; value *= BASE) data[at]--;
      data[at + 1] = 2;
      data[at + HEADER] = Math.round(value);
      data[at + HEADER + 1] = Math.round((value - Math.round(value)) * BASE);
    }
    return { ...operand, data };
  }

  return perturbed(exact, {
    perturb: (operand, sizes) =>
      exact.add(
        operand,
        shortened(sizes, limbs - 2, () => (bits = nextBits(bits)) / 2 ** 31),
      ),
    sizesOf: (operand) => shortened(operand, 0, Math.sign),
  });
}
