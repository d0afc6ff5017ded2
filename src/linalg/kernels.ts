import { KERNELS_BASE64 } from './kernels.generated';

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
  readonly cholesky: Kernel;
  readonly inverseTransposed: Kernel;
}

const PAGE_BYTES = 65536;

let compiled: WebAssembly.Module | undefined;

/** The kernels, with a memory of their own that holds this many doubles to begin with. */
export function loadKernels(length = 0): Kernels | undefined {
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)),
    );
    const simd = new WebAssembly.Instance(compiled).exports as unknown as Kernels;
    simd.memory.grow(Math.ceil((length * 8) / PAGE_BYTES));
    return simd;
  } catch {
    // No WebAssembly, no SIMD, or a content policy that forbids them: every caller has a fallback.
    return undefined;
  }
}

export const kernels = loadKernels();

let heap = new Float64Array(0);

/** The kernels' memory, at least this many doubles long. It holds nothing between two calls. */
export function workspace({ memory }: Kernels, length: number): Float64Array<ArrayBuffer> {
  if (heap.length < length) {
    memory.grow(Math.ceil((length * 8 - memory.buffer.byteLength) / PAGE_BYTES));
    heap = new Float64Array(memory.buffer);
  }
  return heap;
}
