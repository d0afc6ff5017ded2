// AssemblyScript. Addresses are in bytes, and a row's length is a multiple of four doubles.

function dot(a: usize, b: usize, line: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  for (let k: usize = 0; k < line; k += 32) {
    s0 = f64x2.add(s0, f64x2.mul(v128.load(a + k), v128.load(b + k)));
    s1 = f64x2.add(s1, f64x2.mul(v128.load(a + k, 16), v128.load(b + k, 16)));
  }
  s0 = f64x2.add(s0, s1);
  return f64x2.extract_lane(s0, 0) + f64x2.extract_lane(s0, 1);
}

function subtract(row: usize, factor: f64, unit: usize, line: usize): void {
  const x = f64x2.splat(factor);
  for (const end = row + line; row < end; row += 32, unit += 32) {
    v128.store(row, f64x2.sub(v128.load(row), f64x2.mul(x, v128.load(unit))));
    v128.store(row, f64x2.sub(v128.load(row, 16), f64x2.mul(x, v128.load(unit, 16))), 16);
  }
}

/** Makes the rows orthonormal, and writes the coefficients to the lower triangle of `factor`. */
export function gramSchmidt(rows: usize, count: i32, line: usize, factor: usize): void {
  // Eight rows at a time stay in the cache while all the earlier ones pass by.
  for (let band = 0; band < count; band += 8) {
    const end = min(band + 8, count);
    for (let k = 0; k < end; k++) {
      const unit = rows + <usize>k * line;
      if (k >= band) {
        const norm = sqrt(dot(unit, unit, line));
        store<f64>(factor + <usize>(k * count + k) * 8, norm);
        for (let at = unit; norm > 0 && at < unit + line; at += 16) {
          v128.store(at, f64x2.div(v128.load(at), f64x2.splat(norm)));
        }
      }
      for (let r = max(band, k + 1); r < end; r++) {
        const row = rows + <usize>r * line;
        const along = dot(row, unit, line);
        store<f64>(factor + <usize>(r * count + k) * 8, along);
        if (along !== 0) subtract(row, along, unit, line);
      }
    }
  }
}
