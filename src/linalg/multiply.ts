import { kernels, resultAt, workspace, type Kernels } from './kernels';
import { copy, zeros, type Matrix } from './matrix';

export interface ProductOptions {
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
  /** The caller knows the result to be symmetric: half is computed, and mirrored. */
  readonly symmetric?: boolean;
  /** Added to the product. */
  readonly plus?: Matrix;
}

/** Term k of entry (i, j) is a[i·aLine + k·aStep] · b[j·bLine + k·bStep]. */
export interface ProductLayout {
  readonly rows: number;
  readonly cols: number;
  readonly inner: number;
  readonly aLine: number;
  readonly aStep: number;
  readonly bLine: number;
  readonly bStep: number;
}

/** Below this many multiplications, copying into the kernels' memory costs more than it saves. */
const KERNEL_THRESHOLD = 300;

export function productLayout(a: Matrix, b: Matrix, options: ProductOptions): ProductLayout {
  const { transposeA, transposeB } = options;
  const inner = transposeA ? a.rows : a.cols;
  if (inner !== (transposeB ? b.cols : b.rows)) {
    throw new RangeError(`Cannot multiply ${a.rows}×${a.cols} by ${b.rows}×${b.cols}.`);
  }
  return {
    rows: transposeA ? a.cols : a.rows,
    cols: transposeB ? b.rows : b.cols,
    inner,
    aLine: transposeA ? 1 : a.cols,
    aStep: transposeA ? a.cols : 1,
    bLine: transposeB ? b.cols : 1,
    bStep: transposeB ? 1 : b.cols,
  };
}

export function multiply(a: Matrix, b: Matrix, options: ProductOptions = {}): Matrix {
  const layout = productLayout(a, b, options);
  const { rows, cols, inner } = layout;
  return kernels && cols > 1 && rows * cols * inner >= KERNEL_THRESHOLD
    ? byKernel(kernels, a.data, b.data, layout, options)
    : byLoops(a.data, b.data, layout, options);
}

function byKernel(
  simd: Kernels,
  a: Float64Array,
  b: Float64Array,
  { rows, cols, inner, aLine, aStep, bLine, bStep }: ProductLayout,
  { symmetric, plus }: ProductOptions,
): Matrix {
  // Memory: a, b unless it is a, the result, and scratch space on a cache line's boundary.
  const bAt = a === b ? 0 : a.length;
  const cAt = bAt + b.length;
  const cEnd = cAt + rows * cols;
  const scratchAt = (cEnd + 7) & ~7;
  const heap = workspace(simd, scratchAt + simd.denseScratch(cols, inner));
  heap.set(a);
  if (a !== b) heap.set(b, bAt);
  if (plus) heap.set(plus.data, cAt);
  else heap.fill(0, cAt, cEnd);
  // prettier-ignore
  simd.denseProduct(
    0, aLine * 8, aStep * 8, bAt * 8, bLine * 8, bStep * 8, cAt * 8,
    rows, cols, inner, symmetric ? 1 : 0, scratchAt * 8,
  );
  return { rows, cols, data: resultAt(cAt, cEnd) };
}

function byLoops(
  a: Float64Array,
  b: Float64Array,
  { rows, cols, inner, aLine, aStep, bLine, bStep }: ProductLayout,
  { symmetric, plus }: ProductOptions,
): Matrix {
  const result = plus ? copy(plus) : zeros(rows, cols);
  const c = result.data;
  for (let i = 0; i < rows; i++) {
    for (let j = 0, end = symmetric ? i + 1 : cols; j < end; j++) {
      let sum = 0;
      for (let k = 0, p = i * aLine, q = j * bLine; k < inner; k++, p += aStep, q += bStep) {
        sum += a[p] * b[q];
      }
      c[i * cols + j] += sum;
      if (symmetric) c[j * cols + i] = c[i * cols + j];
    }
  }
  return result;
}
