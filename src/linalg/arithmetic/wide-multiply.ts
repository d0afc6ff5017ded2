import { kernels } from '../kernels';
import { productLayout, type ProductLayout, type ProductOptions } from '../multiply';
import { runKernel } from '../scratch';
import type { Operand } from './operand';
import { carry, HEADER, store } from './wide-number';

/** Places kept above the largest term. A sum of k terms is below k·BASE², so it fits in them. */
const HEADROOM = 3;

/** ab + plus in wide numbers. Each entry is summed exactly, down to one limb below the precision of its largest term. */
export function multiplyWide(a: Operand, b: Operand, options: ProductOptions = {}): Operand {
  const layout = productLayout(a, b, options);
  const { rows, cols, inner, aLine, aStep, bLine, bStep } = layout;
  const width = a.data.length / (a.rows * a.cols);
  if (!kernels) return { rows, cols, data: byLoops(a.data, b.data, width, layout, options) };
  const [limbs, entry] = [width - HEADER, width * 8];
  const initial = options.plus?.data ?? rows * cols * width;
  const inputs = [a.data, b.data, kernels.wideScratch(cols, inner, limbs)];
  const data = runKernel(initial, inputs, (simd, c, [x, y, scratch]) => {
    // prettier-ignore
    simd.wideProduct(
      x.byteOffset, aLine * entry, aStep * entry, y.byteOffset, bLine * entry, bStep * entry,
      c.byteOffset, rows, cols, inner, options.symmetric ? 1 : 0, limbs, scratch.fill(0).byteOffset,
    );
  });
  return { rows, cols, data };
}

function byLoops(
  a: Float64Array,
  b: Float64Array,
  width: number,
  { rows, cols, inner, aLine, aStep, bLine, bStep }: ProductLayout,
  { symmetric, plus }: ProductOptions,
): Float64Array {
  const c = plus ? plus.data.slice() : new Float64Array(rows * cols * width);
  const sum = new Float64Array(HEADROOM + width - HEADER + 1);
  const one = Float64Array.of(0, 1, 1);
  for (let i = 0; i < rows; i++) {
    for (let j = 0, end = symmetric ? i + 1 : cols; j < end; j++) {
      const entry = c.subarray((i * cols + j) * width, (i * cols + j + 1) * width);
      const x = (k: number): number => (i * aLine + k * aStep) * width;
      const y = (k: number): number => (j * bLine + k * bStep) * width;
      let top = entry[1] > 0 ? entry[0] : -Infinity;
      for (let k = 0; k < inner; k++) {
        if (a[x(k) + 1] > 0 && b[y(k) + 1] > 0) top = Math.max(top, a[x(k)] + b[y(k)]);
      }
      addProduct(sum.fill(0), top, entry, 0, one, 0);
      for (let k = 0; k < inner; k++) {
        addProduct(sum, top, a, x(k), b, y(k));
        // A term adds up to limbs·BASE²/4 to a place, so 32 stay below 2⁵³ for 1,100 limbs.
        if (k % 32 === 31) carry(sum);
      }
      carry(sum);
      store(sum, top + HEADROOM, entry);
      if (symmetric) c.set(entry, (j * cols + i) * width);
    }
  }
  return c;
}

/** Long multiplication of the numbers at a[x] and b[y], into a sum whose top term has exponent `top`. */
function addProduct(
  sum: Float64Array,
  top: number,
  a: Float64Array,
  x: number,
  b: Float64Array,
  y: number,
): void {
  const first = HEADROOM + top - a[x] - b[y];
  for (let p = 0; p < a[x + 1]; p++) {
    const limb = a[x + HEADER + p];
    const count = Math.min(b[y + 1], sum.length - first - p);
    for (let q = 0; q < count; q++) sum[first + p + q] += limb * b[y + HEADER + q];
  }
}
