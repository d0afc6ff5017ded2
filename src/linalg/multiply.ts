import { kernels } from './kernels';
import { rowOf, type Matrix } from './matrix';
import { runKernel } from './scratch';
import { addScaled, dot } from './vector';

export interface ProductOptions {
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
  /** The caller knows that the result is symmetric, so half of it is computed and then mirrored. */
  readonly symmetric?: boolean;
  /** A matrix to add to the product. */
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

/** ab + plus, with either operand transposed if the options say so. */
export function multiply(a: Matrix, b: Matrix, options: ProductOptions = {}): Matrix {
  const layout = productLayout(a, b, options);
  const { rows, cols, inner, aLine, aStep, bLine, bStep } = layout;
  if (!kernels || cols === 1 || rows * cols * inner < KERNEL_THRESHOLD) {
    return { rows, cols, data: byLoops(a.data, b.data, layout, options) };
  }
  const initial = options.plus?.data ?? rows * cols;
  const inputs = [a.data, b.data, kernels.denseScratch(cols, inner)];
  const data = runKernel(initial, inputs, (simd, c, [x, y, scratch]) => {
    // prettier-ignore
    simd.denseProduct(
      x.byteOffset, aLine * 8, aStep * 8, y.byteOffset, bLine * 8, bStep * 8, c.byteOffset,
      rows, cols, inner, options.symmetric ? 1 : 0, scratch.byteOffset,
    );
  });
  return { rows, cols, data };
}

function byLoops(
  a: Float64Array,
  b: Float64Array,
  { rows, cols, inner, aLine, aStep, bLine, bStep }: ProductLayout,
  { symmetric, plus }: ProductOptions,
): Float64Array {
  const c = plus ? plus.data.slice() : new Float64Array(rows * cols);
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
  return c;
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
