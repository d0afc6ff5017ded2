import { KERNELS_BASE64 } from './kernels.generated';
import { allocate } from './scratch';

/** The functions of ./assembly, which documents their arguments. */
type Kernel = (...addressesAndSizes: number[]) => number;

export interface Kernels {
  readonly memory: WebAssembly.Memory;
  readonly denseScratch: Kernel;
  readonly denseProduct: Kernel;
  readonly sparseProduct: Kernel;
  readonly wideScratch: Kernel;
  readonly wideProduct: Kernel;
  readonly gramSchmidt: Kernel;
}

const PAGE_BYTES = 65536;

function load(): Kernels | undefined {
  try {
    const bytes = Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernels;
  } catch {
    // No WebAssembly, no SIMD, or a content policy that forbids them: every caller has a fallback.
    return undefined;
  }
}

export const kernels = load();

let heap = new Float64Array(0);

/** The kernels' memory, at least this many doubles long. It holds nothing between two calls. */
export function workspace({ memory }: Kernels, length: number): Float64Array<ArrayBuffer> {
  if (heap.length < length) {
    memory.grow(Math.ceil((length * 8 - memory.buffer.byteLength) / PAGE_BYTES));
    heap = new Float64Array(memory.buffer);
  }
  return heap;
}

/** A kernel's result, taken out of its memory. */
export function resultAt(start: number, end: number): Float64Array {
  const result = allocate(end - start);
  result.set(heap.subarray(start, end));
  return result;
}
