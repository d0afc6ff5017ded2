import { kernels, workspace, type Kernels } from './kernels';
import { copy, zeros, type Matrix } from './matrix';
import { resultIn } from './scratch';

/** Compressed rows: row r's entries are those from `starts[r]` up to `starts[r + 1]`. */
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
  if (kernels && b.cols >= 8) return byKernel(kernels, a, b, plus);
  const { starts, columns, values } = a;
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

function byKernel(simd: Kernels, a: SparseMatrix, b: Matrix, plus?: Matrix): Matrix {
  const { starts, columns, values } = a;
  const rows = starts.length - 1;
  // Memory: b, the result, a's values, and then its two lists of 32-bit integers.
  const cAt = b.data.length;
  const valuesAt = cAt + rows * b.cols;
  const listsAt = valuesAt + values.length;
  const heap = workspace(simd, listsAt + starts.length + columns.length);
  heap.set(b.data);
  if (plus) heap.set(plus.data, cAt);
  else heap.fill(0, cAt, valuesAt);
  heap.set(values, valuesAt);
  const lists = new Int32Array(heap.buffer, listsAt * 8);
  lists.set(starts);
  lists.set(columns, starts.length);
  const columnsAt = listsAt * 8 + starts.byteLength;
  simd.sparseProduct(listsAt * 8, columnsAt, valuesAt * 8, 0, cAt * 8, rows, b.cols);
  return { rows, cols: b.cols, data: resultIn(heap, cAt, valuesAt) };
}
