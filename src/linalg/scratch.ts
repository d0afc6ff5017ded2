// Where the kernels' arrays live. A browser takes longer to allocate a 100 × 100 array than to
// multiply two, so inside `withScratch` arrays are borrowed from an arena. The arena is the memory
// of a second instance of the kernels, which can therefore work on its arrays without copying them.
import { kernels, loadKernels, reserve, type Kernels } from './kernels';

/** A choice: shorter arrays are cheap enough to allocate. */
const MIN_BORROWED = 512;
/** In doubles: 16 MB, or 200 matrices of 100 × 100. Growing would detach the arrays on loan. */
const CAPACITY = 2e6;

let arena: Kernels | undefined;
let depth = 0;
let used = 0;

/** Rounds up to whole cache lines of eight doubles, so that each array starts on one. */
function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}

function arenaWithRoom(length: number): Kernels | undefined {
  return depth > 0 && used + length <= CAPACITY ? arena : undefined;
}

/** An array with arbitrary contents. Inside `withScratch` it is valid only until that returns. */
export function allocate(length: number): Float64Array {
  const lender = length >= MIN_BORROWED && arenaWithRoom(length);
  if (!lender) return new Float64Array(length);
  const array = new Float64Array(lender.memory.buffer, used * 8, length);
  used += padded(length);
  return array;
}

/** Runs work whose products use the arena. None may outlive the call, as a result or in a cache. */
export function withScratch<T>(work: () => T): T {
  arena ??= kernels && loadKernels(CAPACITY);
  const usedBefore = used;
  depth++;
  try {
    return work();
  } finally {
    depth--;
    used = usedBefore;
  }
}

/** An array to pass to a kernel, or the length of one. */
type Argument = Float64Array | number;

function lengthOf(argument: Argument): number {
  return typeof argument === 'number' ? argument : argument.length;
}

/**
 * Lays arrays out in the kernels' memory, lets `call` update the result, and returns it. The result
 * starts as a copy of `initial`, or as that many zeros. A length among `inputs` asks for working
 * space with arbitrary contents. An array's address is its `byteOffset`. The caller checks
 * that `kernels` have loaded.
 */
export function runKernel(
  initial: Argument,
  inputs: readonly Argument[],
  call: (simd: Kernels, result: Float64Array, inputs: Float64Array[]) => void,
): Float64Array {
  if (!kernels) throw new Error('The kernels are not loaded.');
  const length = lengthOf(initial);
  const total = inputs.reduce<number>((sum, each) => sum + padded(lengthOf(each)), padded(length));
  const simd = arenaWithRoom(total) ?? kernels;
  const inArena = simd === arena;
  if (!inArena) reserve(simd, total);
  const { buffer } = simd.memory;
  let next = inArena ? used : 0;
  const layOut = (argument: Argument): Float64Array => {
    const array = new Float64Array(buffer, next * 8, lengthOf(argument));
    next += padded(array.length);
    if (typeof argument !== 'number') array.set(argument);
    return array;
  };
  const inPlace = (argument: Argument): Float64Array =>
    inArena && typeof argument !== 'number' && argument.buffer === buffer
      ? argument
      : layOut(argument);
  const result = layOut(initial);
  if (typeof initial === 'number') result.fill(0);
  call(simd, result, inputs.map(inPlace));
  if (inArena) used += padded(length);
  return inArena ? result : result.slice();
}
