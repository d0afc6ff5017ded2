// A browser takes longer to hand out a fresh 100 × 100 array than to multiply two, so work that is
// repeated many times borrows its arrays from an arena. That is the memory of a second set of
// kernels, which can therefore use them in place. It never grows, since that would detach them.
import { loadKernels, type Kernels } from './kernels';

/** Shorter arrays are cheap. */
const SHORTEST = 512;
/** In doubles: 16 MB. */
const CAPACITY = 2e6;
/** In doubles: a cache line, on which each array starts. The first is left free, as address 0. */
const LINE = 8;

let arena: { simd?: Kernels; buffer: ArrayBuffer } | undefined;
let depth = 0;
let used = LINE;

function newArena(): NonNullable<typeof arena> {
  const simd = loadKernels(CAPACITY);
  return { simd, buffer: simd?.memory.buffer ?? new ArrayBuffer(CAPACITY * 8) };
}

/** However short. The caller has made sure that there is room. */
export function borrow(length: number): Float64Array {
  const array = new Float64Array(arena!.buffer, used * 8, length);
  used += Math.ceil(length / LINE) * LINE;
  return array;
}

/** An array with any contents. Inside `withScratch` it is valid only until that returns. */
export function allocate(length: number): Float64Array {
  const isLent = depth > 0 && length >= SHORTEST && used + length <= CAPACITY;
  return isLent ? borrow(length) : new Float64Array(length);
}

/** A kernel's result, taken out of its memory. */
export function resultIn(heap: Float64Array, start: number, end: number): Float64Array {
  const result = allocate(end - start);
  result.set(heap.subarray(start, end));
  return result;
}

/** The arena's kernels, inside `withScratch` and while it has room for a few arrays of this total. */
export function arenaKernels(length: number): Kernels | undefined {
  return depth > 0 && used + length + 8 * LINE <= CAPACITY ? arena!.simd : undefined;
}

/** The array's address for the arena's kernels, or that of a borrowed copy. */
export function arenaAddress(array: Float64Array): number {
  if (array.buffer === arena!.buffer) return array.byteOffset;
  const copy = borrow(array.length);
  copy.set(array);
  return copy.byteOffset;
}

/** Runs work from which no array outlives the call, as its result or in a cache. */
export function withScratch<T>(work: () => T): T {
  arena ??= newArena();
  const usedBefore = used;
  depth++;
  try {
    return work();
  } finally {
    depth--;
    used = usedBefore;
  }
}
