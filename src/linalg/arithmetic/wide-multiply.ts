import { kernels, workspace, type Kernels } from '../kernels';
import { productLayout, type ProductLayout, type ProductOptions } from '../multiply';
import type { Block } from './block';
import { carry, HEADER, store } from './wide-number';

/** Places above the largest term, for carries. */
const HEADROOM = 3;

/** Each entry is summed exactly, down to one limb below the precision of its largest term. */
export function multiplyWide(a: Block, b: Block, options: ProductOptions = {}): Block {
  const layout = productLayout(a, b, options);
  const width = a.data.length / (a.rows * a.cols);
  const data = kernels
    ? byKernel(kernels, a.data, b.data, width, layout, options)
    : byLoops(a.data, b.data, width, layout, options);
  return { rows: layout.rows, cols: layout.cols, data };
}

function byKernel(
  simd: Kernels,
  a: Float64Array,
  b: Float64Array,
  width: number,
  { rows, cols, inner, aLine, aStep, bLine, bStep }: ProductLayout,
  { symmetric, plus }: ProductOptions,
): Float64Array {
  // Memory: a, b, the result, and scratch space.
  const cAt = a.length + b.length;
  const scratchAt = cAt + rows * cols * width;
  const end = scratchAt + simd.wideScratch(cols, inner, width - HEADER);
  const heap = workspace(simd, end).fill(0, plus ? scratchAt : cAt, end);
  heap.set(a);
  heap.set(b, a.length);
  if (plus) heap.set(plus.data, cAt);
  const entry = width * 8;
  // prettier-ignore
  simd.wideProduct(
    0, aLine * entry, aStep * entry, a.length * 8, bLine * entry, bStep * entry, cAt * 8,
    rows, cols, inner, symmetric ? 1 : 0, width - HEADER, scratchAt * 8,
  );
  return heap.slice(cAt, scratchAt);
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
        // Doubles hold whole numbers exactly only up to 2⁵³.
        if (k % 32 === 31) carry(sum);
      }
      carry(sum);
      store(sum, top + HEADROOM, entry);
      if (symmetric) c.set(entry, (j * cols + i) * width);
    }
  }
  return c;
}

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
