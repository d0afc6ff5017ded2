// Vector operations for the other kernels, in AssemblyScript. Addresses are in bytes.

export function dot(a: usize, b: usize, length: i32): f64 {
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

/** to += factor·from. */
export function addScaled(to: usize, factor: f64, from: usize, length: i32): void {
  const x = f64x2.splat(factor);
  const end = to + <usize>length * 8;
  for (; to + 32 <= end; to += 32, from += 32) {
    v128.store(to, f64x2.add(v128.load(to), f64x2.mul(x, v128.load(from))));
    v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(x, v128.load(from, 16))), 16);
  }
  for (; to < end; to += 8, from += 8) store<f64>(to, load<f64>(to) + factor * load<f64>(from));
}
