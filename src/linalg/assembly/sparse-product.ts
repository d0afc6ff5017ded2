// The SIMD form of ../sparse.ts, in AssemblyScript. Addresses are in bytes.

/**
 * c += ab, eight columns of b at a time and then the rest singly. a is in compressed sparse rows,
 * and its column indices follow its row starts in memory.
 */
export function sparseProduct(
  starts: usize,
  values: usize,
  b: usize,
  c: usize,
  rows: i32,
  cols: i32,
): void {
  const columns = starts + <usize>(rows + 1) * 4;
  const line = <usize>cols * 8;
  for (let row: usize = 0; row < <usize>rows; row++, c += line) {
    const first = <usize>load<i32>(starts + row * 4);
    const end = <usize>load<i32>(starts + row * 4, 4);
    let j: usize = 0;
    for (; j + 64 <= line; j += 64) {
      let c0 = v128.load(c + j);
      let c1 = v128.load(c + j, 16);
      let c2 = v128.load(c + j, 32);
      let c3 = v128.load(c + j, 48);
      for (let k = first; k < end; k++) {
        const x = v128.load64_splat(values + k * 8);
        const at = b + <usize>load<i32>(columns + k * 4) * line + j;
        c0 = f64x2.add(c0, f64x2.mul(x, v128.load(at)));
        c1 = f64x2.add(c1, f64x2.mul(x, v128.load(at, 16)));
        c2 = f64x2.add(c2, f64x2.mul(x, v128.load(at, 32)));
        c3 = f64x2.add(c3, f64x2.mul(x, v128.load(at, 48)));
      }
      v128.store(c + j, c0);
      v128.store(c + j, c1, 16);
      v128.store(c + j, c2, 32);
      v128.store(c + j, c3, 48);
    }
    for (; j < line; j += 8) {
      let sum = load<f64>(c + j);
      for (let k = first; k < end; k++) {
        sum +=
          load<f64>(values + k * 8) * load<f64>(b + <usize>load<i32>(columns + k * 4) * line + j);
      }
      store<f64>(c + j, sum);
    }
  }
}
