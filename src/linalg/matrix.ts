/** A dense matrix in row-major order: entry (r, c) is `data[r * cols + c]`. */
export interface Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

export function zeros(rows: number, cols: number = rows): Matrix {
  return { rows, cols, data: new Float64Array(rows * cols) };
}

export function identity(size: number): Matrix {
  const result = zeros(size);
  for (let k = 0; k < size; k++) result.data[k * size + k] = 1;
  return result;
}

export function copy({ rows, cols, data }: Matrix): Matrix {
  return { rows, cols, data: data.slice() };
}

/** A view of one row: writing to it changes the matrix. */
export function rowOf({ cols, data }: Matrix, row: number): Float64Array {
  return data.subarray(row * cols, (row + 1) * cols);
}

export function fromRows(rows: readonly (readonly number[])[]): Matrix {
  const result = zeros(rows.length, rows[0]?.length ?? 0);
  rows.forEach((row, r) => result.data.set(row, r * result.cols));
  return result;
}

export function toRows({ rows, cols, data }: Matrix): number[][] {
  return Array.from({ length: rows }, (_, r) => {
    // This loop is several times faster than Array.from, which goes through an iterator.
    const row = new Array<number>(cols);
    for (let c = 0; c < cols; c++) row[c] = data[r * cols + c];
    return row;
  });
}
