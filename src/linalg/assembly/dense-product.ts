// AssemblyScript. Addresses and strides are in bytes.

/** A packed 4 × DEPTH panel of each operand fits in the first-level cache, a block in the second. */
const DEPTH = 256;
const BLOCK = 128;

/** One panel of four lines. */
function packWhole(at: usize, line: usize, step: usize, depth: i32, to: usize): void {
  const end = to + <usize>depth * 32;
  if (line === 8) {
    for (; to < end; at += step, to += 32) {
      v128.store(to, v128.load(at));
      v128.store(to, v128.load(at, 16), 16);
    }
  }
  for (; to < end; at += step, to += 32) {
    v128.store(to, v128.load64_lane(at + line, v128.load64_zero(at), 1));
    v128.store(to, v128.load64_lane(at + 3 * line, v128.load64_zero(at + 2 * line), 1), 16);
  }
}

/** Copies `count` lines into panels of four, interleaved along the depth and padded with zeros. */
function pack(from: usize, line: usize, step: usize, count: i32, depth: i32, to: usize): void {
  for (let first = 0; first < count; first += 4) {
    let at = from + <usize>first * line;
    const left = count - first;
    if (left > 3) {
      packWhole(at, line, step, depth, to);
      to += <usize>depth * 32;
      continue;
    }
    for (let k = 0; k < depth; k++, at += step, to += 32) {
      store<f64>(to, load<f64>(at));
      store<f64>(to, left > 1 ? load<f64>(at + line) : 0, 8);
      store<f64>(to, left > 2 ? load<f64>(at + 2 * line) : 0, 16);
      store<f64>(to, 0, 24);
    }
  }
}

/** `plus` is the address of what to add, or 0 for nothing. */
function putRow(at: usize, plus: usize, left: v128, right: v128, cols: i32): void {
  if (plus !== 0) {
    left = f64x2.add(v128.load(plus), left);
    right = f64x2.add(v128.load(plus, 16), right);
  }
  if (cols > 1) v128.store(at, left);
  else v128.store64_lane(at, left, 0);
  if (cols > 3) v128.store(at, right, 16);
  else if (cols > 2) v128.store64_lane(at, right, 0, 16);
}

/** The product of two panels as a 4 × 4 tile, of which rows × cols lie inside the result. */
function tile(
  a: usize,
  b: usize,
  depth: i32,
  c: usize,
  plus: usize,
  line: usize,
  rows: i32,
  cols: i32,
): void {
  let c00 = f64x2.splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  const end = a + <usize>depth * 32;
  // One running address is 5 % faster than two. Unrolling is slower: V8 runs out of registers.
  const gap = b - a;
  do {
    const b0 = v128.load(a + gap);
    const b1 = v128.load(a + gap, 16);
    let x = v128.load64_splat(a);
    c00 = f64x2.add(c00, f64x2.mul(x, b0));
    c01 = f64x2.add(c01, f64x2.mul(x, b1));
    x = v128.load64_splat(a, 8);
    c10 = f64x2.add(c10, f64x2.mul(x, b0));
    c11 = f64x2.add(c11, f64x2.mul(x, b1));
    x = v128.load64_splat(a, 16);
    c20 = f64x2.add(c20, f64x2.mul(x, b0));
    c21 = f64x2.add(c21, f64x2.mul(x, b1));
    x = v128.load64_splat(a, 24);
    c30 = f64x2.add(c30, f64x2.mul(x, b0));
    c31 = f64x2.add(c31, f64x2.mul(x, b1));
    a += 32;
  } while (a < end);
  const plusLine = plus === 0 ? 0 : line;
  putRow(c, plus, c00, c01, cols);
  if (rows > 1) putRow(c + line, plus + plusLine, c10, c11, cols);
  if (rows > 2) putRow(c + 2 * line, plus + 2 * plusLine, c20, c21, cols);
  if (rows > 3) putRow(c + 3 * line, plus + 3 * plusLine, c30, c31, cols);
}

/** The doubles of scratch space that `denseProduct` needs. */
export function denseScratch(cols: i32, inner: i32): i32 {
  return (BLOCK + cols + 4) * min(DEPTH, inner);
}

/**
 * c = a·b + plus, where `plus` may be c, or 0 for nothing. `aLine` separates a's rows, `bLine` b's
 * columns, and the steps run along the inner dimension. When `symmetric`, only the lower triangle is
 * computed, and then mirrored.
 */
export function denseProduct(
  a: usize,
  aLine: usize,
  aStep: usize,
  b: usize,
  bLine: usize,
  bStep: usize,
  c: usize,
  plus: usize,
  rows: i32,
  cols: i32,
  inner: i32,
  symmetric: bool,
  scratch: usize,
): void {
  const line = <usize>cols * 8;
  const packedB = scratch + <usize>(BLOCK * min(DEPTH, inner)) * 8;
  for (let k = 0; k < inner; k += DEPTH, plus = c) {
    const depth = min(DEPTH, inner - k);
    pack(b + <usize>k * bStep, bLine, bStep, cols, depth, packedB);
    for (let top = 0; top < rows; top += BLOCK) {
      const height = min(BLOCK, rows - top);
      pack(a + <usize>top * aLine + <usize>k * aStep, aLine, aStep, height, depth, scratch);
      for (let j = 0; j < cols; j += 4) {
        const panel = packedB + <usize>(j * depth) * 8;
        for (let i = symmetric ? max(0, j - top) : 0; i < height; i += 4) {
          const rowPanel = scratch + <usize>(i * depth) * 8;
          const corner = <usize>(top + i) * line + <usize>j * 8;
          const added = plus === 0 ? 0 : plus + corner;
          tile(rowPanel, panel, depth, c + corner, added, line, height - i, cols - j);
        }
      }
    }
  }
  if (symmetric) mirror(c, rows);
}

function mirror(c: usize, size: i32): void {
  for (let band = 0; band < size; band += 8) {
    for (let i = band + 1; i < size; i++) {
      for (let j = band, end = min(band + 8, i); j < end; j++) {
        store<f64>(c + <usize>(j * size + i) * 8, load<f64>(c + <usize>(i * size + j) * 8));
      }
    }
  }
}
