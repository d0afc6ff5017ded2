// The SIMD form of ../arithmetic/wide-multiply.ts, in AssemblyScript. Addresses and strides are in
// bytes, and ../arithmetic/wide-number.ts gives the layout of an entry.

const BASE: f64 = 1e6;
/** Places kept above the largest term, for carries. */
const HEADROOM = 3;
/** A product of two limbs is at most BASE²/4, and this many of them stay below 2⁵³, so add exactly. */
const EXACT_TERMS = 30000;
/** b's limbs get seven zeros on each side, so that a window of eight can slide over them. */
const PADDED = 14;

/** The doubles of scratch space that `wideProduct` needs. */
export function wideScratch(cols: i32, inner: i32, limbs: i32): i32 {
  return cols * inner * (limbs + 2 + PADDED) + inner + limbs + 16;
}

function carry(sum: usize, places: i32): void {
  let over: f64 = 0;
  for (let at = sum + <usize>(places - 1) * 8; at > sum; at -= 8) {
    const total = load<f64>(at) + over;
    over = nearest(total * (1 / BASE));
    store<f64>(at, total - over * BASE);
  }
  store<f64>(sum, load<f64>(sum) + over);
}

/** Adds places first…first + 7 of some terms. A term is two addresses: of a's and of b's entry. */
function addPlaces(terms: usize, end: usize, top: f64, first: i32, to: usize): void {
  let s0 = v128.load(to);
  let s1 = v128.load(to, 16);
  let s2 = v128.load(to, 32);
  let s3 = v128.load(to, 48);
  for (; terms < end; terms += 8) {
    const a = <usize>load<u32>(terms);
    const b = <usize>load<u32>(terms, 4);
    const below = top - load<f64>(a) - load<f64>(b);
    if (below > <f64>(first + 7)) continue;
    const place = first - <i32>below;
    const from = max(0, place - load<i32>(b, 8) + 1);
    const until = min(<i32>load<f64>(a, 8), place + 8);
    let window = b + <usize>(9 + place - from) * 8;
    for (let p = from; p < until; p++, window -= 8) {
      const x = v128.load64_splat(a + <usize>p * 8, 16);
      s0 = f64x2.add(s0, f64x2.mul(x, v128.load(window)));
      s1 = f64x2.add(s1, f64x2.mul(x, v128.load(window, 16)));
      s2 = f64x2.add(s2, f64x2.mul(x, v128.load(window, 32)));
      s3 = f64x2.add(s3, f64x2.mul(x, v128.load(window, 48)));
    }
  }
  v128.store(to, s0);
  v128.store(to, s1, 16);
  v128.store(to, s2, 32);
  v128.store(to, s3, 48);
}

/** Adds some terms, the largest with exponent `top`, to the entry at c. */
function addTerms(terms: usize, end: usize, top: f64, c: usize, limbs: i32, sum: usize): void {
  const held = <i32>load<f64>(c, 8);
  if (held > 0) top = max(top, load<f64>(c));
  const depth = (limbs + 8) & ~7;
  const places = HEADROOM + depth;
  for (let p = 0; p < places; p++) store<f64>(sum + <usize>p * 8, 0);
  const shift = <i32>min(top - load<f64>(c), <f64>depth);
  for (let p = 0; p < held && p + shift < depth; p++) {
    store<f64>(sum + <usize>(HEADROOM + shift + p) * 8, load<f64>(c + <usize>p * 8, 16));
  }
  const batch = <usize>(EXACT_TERMS / limbs) * 8;
  for (; terms < end; terms += batch) {
    for (let first = 0; first < depth; first += 8) {
      addPlaces(terms, min(terms + batch, end), top, first, sum + <usize>(HEADROOM + first) * 8);
    }
    carry(sum, places);
  }
  let lead = 0;
  while (lead < places && load<f64>(sum + <usize>lead * 8) === 0) lead++;
  let length = 0;
  for (let p = 0; p < limbs; p++) {
    const limb = lead + p < places ? load<f64>(sum + <usize>(lead + p) * 8) : 0;
    store<f64>(c + <usize>p * 8, limb, 16);
    if (limb !== 0) length = p + 1;
  }
  store<f64>(c, length > 0 ? top + <f64>(HEADROOM - lead) : 0);
  store<f64>(c, <f64>length, 8);
}

/** c += a·b on wide entries, with the arguments of `denseProduct`. `scratch` must hold zeros. */
export function wideProduct(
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
  limbs: i32,
  scratch: usize,
): void {
  const entry = <usize>(limbs + 2) * 8;
  const padded = entry + PADDED * 8;
  let terms = scratch;
  for (let j = 0; j < cols; j++) {
    for (let k = 0; k < inner; k++, terms += padded) {
      const from = b + <usize>j * bLine + <usize>k * bStep;
      const length = <i32>load<f64>(from, 8);
      store<f64>(terms, load<f64>(from));
      store<i32>(terms, length, 8);
      for (let p: usize = 0; p < <usize>length * 8; p += 8) {
        store<f64>(terms + p, load<f64>(from + p, 16), 72);
      }
    }
  }
  const sum = terms + <usize>inner * 8;
  for (let i = 0; i < rows; i++) {
    for (let j = 0, last = symmetric ? i : cols - 1; j <= last; j++) {
      let x = a + <usize>i * aLine;
      let y = scratch + <usize>(j * inner) * padded;
      let end = terms;
      let top = -Infinity;
      for (let k = 0; k < inner; k++, x += aStep, y += padded) {
        if (load<u64>(x, 8) === 0 || load<i32>(y, 8) === 0) continue;
        const exponent = load<f64>(x) + load<f64>(y);
        if (exponent > top) top = exponent;
        store<u32>(end, <u32>x);
        store<u32>(end, <u32>y, 4);
        end += 8;
      }
      const target = c + <usize>(i * cols + j) * entry;
      if (end > terms) addTerms(terms, end, top, target, limbs, sum);
      if (symmetric) memory.copy(c + <usize>(j * cols + i) * entry, target, entry);
    }
  }
}
