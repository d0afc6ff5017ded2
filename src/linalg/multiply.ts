import { kernels, workspace, type Kernels } from './kernels';
import { copy, rowOf, zeros, type Matrix } from './matrix';
import { arenaAddress, arenaKernels, borrow, resultIn, withScratch } from './scratch';
import { addScaled, dot } from './vector';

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
  if (!kernels || cols === 1 || rows * cols * inner < KERNEL_THRESHOLD) {
    return byLoops(a.data, b.data, layout, options);
  }
  const scratch = kernels.denseScratch(cols, inner);
  const inPlace = arenaKernels(a.data.length + b.data.length + 2 * rows * cols + scratch);
  const data = inPlace
    ? inArena(inPlace, a.data, b.data, layout, options)
    : inWorkspace(kernels, a.data, b.data, layout, options);
  return { rows, cols, data };
}

/** The addresses, in bytes, of the operands, the result and the scratch space. */
type Addresses = Record<'a' | 'b' | 'c' | 'plus' | 'scratch', number>;

function run(simd: Kernels, at: Addresses, layout: ProductLayout, symmetric = false): void {
  const { rows, cols, inner, aLine, aStep, bLine, bStep } = layout;
  // prettier-ignore
  simd.denseProduct(
    at.a, aLine * 8, aStep * 8, at.b, bLine * 8, bStep * 8, at.c, at.plus,
    rows, cols, inner, +symmetric, at.scratch,
  );
}

function inArena(
  simd: Kernels,
  a: Float64Array,
  b: Float64Array,
  layout: ProductLayout,
  { symmetric, plus }: ProductOptions,
): Float64Array {
  const result = borrow(layout.rows * layout.cols);
  withScratch(() => {
    const at = {
      a: arenaAddress(a),
      b: arenaAddress(b),
      c: result.byteOffset,
      plus: plus ? arenaAddress(plus.data) : 0,
      scratch: borrow(simd.denseScratch(layout.cols, layout.inner)).byteOffset,
    };
    run(simd, at, layout, symmetric);
  });
  return result;
}

function inWorkspace(
  simd: Kernels,
  a: Float64Array,
  b: Float64Array,
  layout: ProductLayout,
  { symmetric, plus }: ProductOptions,
): Float64Array {
  // Memory: a, b unless it is a, the result, and scratch space on a cache line's boundary.
  const bAt = a === b ? 0 : a.length;
  const cAt = bAt + b.length;
  const cEnd = cAt + layout.rows * layout.cols;
  const scratchAt = (cEnd + 7) & ~7;
  const heap = workspace(simd, scratchAt + simd.denseScratch(layout.cols, layout.inner));
  heap.set(a);
  if (a !== b) heap.set(b, bAt);
  if (plus) heap.set(plus.data, cAt);
  const at = { a: 0, b: bAt * 8, c: cAt * 8, plus: plus ? cAt * 8 : 0, scratch: scratchAt * 8 };
  run(simd, at, layout, symmetric);
  return resultIn(heap, cAt, cEnd);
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

/** The product Mx of a matrix and a vector. */
export function times({ rows, cols, data }: Matrix, x: Float64Array): Float64Array {
  return new Float64Array(rows).map((_, r) => dot(data, r * cols, x, 0, cols));
}

/** The product Mᵀx. */
export function transposedTimes(M: Matrix, x: Float64Array): Float64Array {
  const result = new Float64Array(M.cols);
  x.forEach((entry, r) => addScaled(result, 0, entry, rowOf(M, r), 0, M.cols));
  return result;
}
