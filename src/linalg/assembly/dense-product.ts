// The dense matrix product, in AssemblyScript, after Goto and van de Geijn (2008): the operands are
// copied into panels that fit the caches, and each 4 × 4 tile of the result is summed in registers.
// A "line" is a row of a or a column of b. Addresses and strides are in bytes.

/** A 4 × DEPTH panel takes 8 kB, so one of each operand fits in the first-level cache. */
const DEPTH = 256;
/** This many packed rows of a take 256 kB, and fit in the second-level cache. */
const HEIGHT = 128;

/** Copies one full panel of four lines. Adjacent lines allow wider loads. */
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

/** Adds the first `cols` of four numbers to the result. */
function addRow(at: usize, left: v128, right: v128, cols: i32): void {
  left = f64x2.add(v128.load(at), left);
  right = f64x2.add(v128.load(at, 16), right);
  if (cols > 1) v128.store(at, left);
  else v128.store64_lane(at, left, 0);
  if (cols > 3) v128.store(at, right, 16);
  else if (cols > 2) v128.store64_lane(at, right, 0, 16);
}

/** Adds the product of two panels as a 4 × 4 tile, of which rows × cols lie inside the result. */
function tile(a: usize, b: usize, depth: i32, c: usize, line: usize, rows: i32, cols: i32): void {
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
  addRow(c, c00, c01, cols);
  if (rows > 1) addRow(c + line, c10, c11, cols);
  if (rows > 2) addRow(c + 2 * line, c20, c21, cols);
  if (rows > 3) addRow(c + 3 * line, c30, c31, cols);
}

/** The doubles of scratch space that `denseProduct` needs. */
export function denseScratch(cols: i32, inner: i32): i32 {
  return (HEIGHT + cols + 4) * min(DEPTH, inner);
}

/**
 * c += ab. `aLine` is the distance between a's rows and `bLine` that between b's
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
  rows: i32,
  cols: i32,
  inner: i32,
  symmetric: bool,
  scratch: usize,
): void {
  const line = <usize>cols * 8;
  const packedB = scratch + <usize>(HEIGHT * min(DEPTH, inner)) * 8;
  for (let k = 0; k < inner; k += DEPTH) {
    const depth = min(DEPTH, inner - k);
    pack(b + <usize>k * bStep, bLine, bStep, cols, depth, packedB);
    for (let top = 0; top < rows; top += HEIGHT) {
      const height = min(HEIGHT, rows - top);
      pack(a + <usize>top * aLine + <usize>k * aStep, aLine, aStep, height, depth, scratch);
      for (let j = 0; j < cols; j += 4) {
        const panel = packedB + <usize>(j * depth) * 8;
        for (let i = symmetric ? max(0, j - top) : 0; i < height; i += 4) {
          const rowPanel = scratch + <usize>(i * depth) * 8;
          const corner = <usize>(top + i) * line + <usize>j * 8;
          tile(rowPanel, panel, depth, c + corner, line, height - i, cols - j);
        }
      }
    }
  }
  if (symmetric) mirror(c, rows);
}

/** Copies the lower triangle to the upper, in bands of one cache line. */
function mirror(c: usize, size: i32): void {
  for (let band = 0; band < size; band += 8) {
    for (let i = band + 1; i < size; i++) {
      for (let j = band, end = min(band + 8, i); j < end; j++) {
        store<f64>(c + <usize>(j * size + i) * 8, load<f64>(c + <usize>(i * size + j) * 8));
      }
    }
  }
}
