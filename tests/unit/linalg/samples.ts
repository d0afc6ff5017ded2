import { vi } from 'vitest';
import { seededRandom } from '../../../src/network/random';

export function randomMatrix(seed: number, rows: number, cols = rows, density = 1) {
  const random = seededRandom(seed);
  const entry = () => (random() < density ? 2 * random() - 1 : 0);
  return { rows, cols, data: Float64Array.from({ length: rows * cols }, entry) };
}

/** Fresh copies of modules, as they load where there is no WebAssembly. */
export async function withoutWebAssembly<T>(load: () => Promise<T>): Promise<T> {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  try {
    if ((await import('../../../src/linalg/kernels')).kernels) throw new Error('Kernels loaded.');
    return await load();
  } finally {
    vi.unstubAllGlobals();
  }
}
