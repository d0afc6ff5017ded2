// A browser takes longer to hand out a fresh 100 × 100 array than to multiply two, so work that is
// repeated many times borrows its arrays and gives them back.

/** Shorter arrays are cheap. */
const SHORTEST = 512;
/** In doubles: 16 MB. */
const CAPACITY = 2e6;

const spare = new Map<number, Float64Array[]>();
let owned = 0;
let lent: Float64Array[] | undefined;

/** An array with any contents. Inside `withScratch` it is valid only until that returns. */
export function allocate(length: number): Float64Array {
  if (!lent || length < SHORTEST) return new Float64Array(length);
  let array = spare.get(length)?.pop();
  if (!array) {
    array = new Float64Array(length);
    if (owned + length > CAPACITY) return array;
    owned += length;
  }
  lent.push(array);
  return array;
}

/** Runs work from which no array outlives the call, as its result or in a cache. */
export function withScratch<T>(work: () => T): T {
  const outer = lent;
  // Once full, the pool starts afresh, in case the sizes in use have changed.
  if (!outer && owned > 0.9 * CAPACITY) {
    spare.clear();
    owned = 0;
  }
  lent = [];
  try {
    return work();
  } finally {
    for (const array of lent) {
      if (!spare.has(array.length)) spare.set(array.length, []);
      spare.get(array.length)!.push(array);
    }
    lent = outer;
  }
}
