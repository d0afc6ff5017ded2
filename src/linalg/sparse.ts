import { kernels } from './kernels';
import { copy, zeros, type Matrix } from './matrix';
import { runKernel } from './scratch';

/** Compressed sparse rows (CSR): row r's entries are those from `starts[r]` up to `starts[r + 1]`. */
export interface SparseMatrix {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export function countNonZeros({ data }: Matrix): number {
  let count = 0;
  for (let k = 0; k < data.length; k++) if (data[k] !== 0) count++;
  return count;
}

export function compress(matrix: Matrix): SparseMatrix {
  const { rows, cols, data } = matrix;
  const values = new Float64Array(countNonZeros(matrix));
  const columns = new Int32Array(values.length);
  const starts = new Int32Array(rows + 1);
  for (let r = 0, count = 0; r < rows; r++) {
    for (let c = 0; c < cols; c++) {
      if (data[r * cols + c] === 0) continue;
      columns[count] = c;
      values[count++] = data[r * cols + c];
    }
    starts[r + 1] = count;
  }
  return { starts, columns, values };
}

/** a·b + plus. */
export function multiplySparse(a: SparseMatrix, b: Matrix, plus?: Matrix): Matrix {
  // The kernel gains only where it can take eight columns at once.
  return kernels && b.cols >= 8 ? byKernel(a, b, plus) : byLoops(a, b, plus);
}

function byLoops({ starts, columns, values }: SparseMatrix, b: Matrix, plus?: Matrix): Matrix {
  const { cols, data } = b;
  const result = plus ? copy(plus) : zeros(starts.length - 1, cols);
  for (let r = 0; r < result.rows; r++) {
    for (let c = 0; c < cols; c++) {
      let sum = result.data[r * cols + c];
      for (let k = starts[r], end = starts[r + 1]; k < end; k++) {
        sum += values[k] * data[columns[k] * cols + c];
      }
      result.data[r * cols + c] = sum;
    }
  }
  return result;
}

function byKernel({ starts, columns, values }: SparseMatrix, b: Matrix, plus?: Matrix): Matrix {
  const [rows, cols] = [starts.length - 1, b.cols];
  const inputs = [values, b.data, starts.length + columns.length];
  const data = runKernel(plus?.data ?? rows * cols, inputs, (simd, c, [x, y, space]) => {
    const indices = new Int32Array(space.buffer, space.byteOffset);
    indices.set(starts);
    indices.set(columns, starts.length);
    simd.sparseProduct(indices.byteOffset, x.byteOffset, y.byteOffset, c.byteOffset, rows, cols);
  });
  return { rows, cols, data };
}
