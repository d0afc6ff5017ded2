// AssemblyScript. Addresses are in bytes, and the matrices are square, in rows.

function dotOf(a: usize, b: usize, length: i32): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  const end = a + <usize>length * 8;
  for (; a + 32 <= end; a += 32, b += 32) {
    s0 = f64x2.add(s0, f64x2.mul(v128.load(a), v128.load(b)));
    s1 = f64x2.add(s1, f64x2.mul(v128.load(a, 16), v128.load(b, 16)));
  }
  let first = f64x2.extract_lane(s0, 0);
  for (; a < end; a += 8, b += 8) first += load<f64>(a) * load<f64>(b);
  const second = f64x2.extract_lane(s0, 1);
  return first + second + (f64x2.extract_lane(s1, 0) + f64x2.extract_lane(s1, 1));
}

/** Replaces the matrix by its lower triangular factor. False when a pivot is not positive. */
export function cholesky(matrix: usize, size: i32): bool {
  const line = <usize>size * 8;
  // The entries of a column do not wait for each other, as those of a row would.
  for (let j = 0, pivotRow = matrix; j < size; j++, pivotRow += line) {
    const column = <usize>j * 8;
    const pivot = load<f64>(pivotRow + column) - dotOf(pivotRow, pivotRow, j);
    if (!(pivot > 0 && pivot < Infinity)) return false;
    const root = sqrt(pivot);
    store<f64>(pivotRow + column, root);
    memory.fill(pivotRow + column + 8, 0, line - column - 8);
    for (let i = j + 1, row = pivotRow + line; i < size; i++, row += line) {
      store<f64>(row + column, (load<f64>(row + column) - dotOf(row, pivotRow, j)) / root);
    }
  }
  return true;
}

/** Writes L⁻ᵀ to the upper triangle of `result`. */
export function inverseTransposed(lower: usize, size: i32, result: usize): void {
  const line = <usize>size * 8;
  for (let i = 0; i < size; i++, lower += line) {
    const column = <usize>i * 8;
    const pivot = load<f64>(lower + column);
    let row = result;
    for (let j = 0; j < i; j++, row += line) {
      const from = <usize>j * 8;
      store<f64>(row + column, -dotOf(lower + from, row + from, i - j) / pivot);
    }
    store<f64>(row + column, 1 / pivot);
  }
}
