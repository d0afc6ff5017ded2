import { KERNELS_BASE64 } from './kernels.generated';

/** A WebAssembly function. Its source in ./assembly documents its arguments. */
type Kernel = (...addressesAndSizes: number[]) => number;

export interface Kernels {
  readonly memory: WebAssembly.Memory;
  readonly denseScratch: Kernel;
  readonly denseProduct: Kernel;
  readonly sparseProduct: Kernel;
  readonly wideScratch: Kernel;
  readonly wideProduct: Kernel;
  readonly triangularFactor: Kernel;
  readonly cholesky: Kernel;
  readonly inverseTransposed: Kernel;
}

const PAGE_BYTES = 65536;

let compiled: WebAssembly.Module | undefined;

/** Grows the kernels' memory to hold at least this many doubles. That detaches every view of it. */
export function reserve({ memory }: Kernels, length: number): void {
  const lacking = length * 8 - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
}

/** An instance of the SIMD kernels, with a memory of its own that holds this many doubles. */
export function loadKernels(length = 0): Kernels | undefined {
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)),
    );
    const simd = new WebAssembly.Instance(compiled).exports as unknown as Kernels;
    reserve(simd, length);
    return simd;
  } catch {
    // WebAssembly or SIMD is missing or forbidden. Every caller then falls back on plain loops.
    return undefined;
  }
}

export const kernels = loadKernels();
