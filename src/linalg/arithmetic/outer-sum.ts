import { kernels, workspace } from '../kernels';
import { multiply } from '../multiply';
import { resultIn } from '../scratch';
import type { Arithmetic } from './arithmetic';
import { batchSize, place, sideBySide, type Block } from './block';

/** The columns that the dense kernel takes in one pass. */
const DEPTH = 256;

/** In any arithmetic: a batch of blocks side by side makes one product. */
export function outerSumBy(product: Arithmetic['multiply']): Arithmetic['outerSum'] {
  return (lefts, rights, plus) => {
    const symmetric = lefts === rights;
    const size = batchSize(lefts[0]);
    for (let k = 0; k < lefts.length; k += size) {
      const left = sideBySide(lefts.slice(k, k + size));
      const right = symmetric ? left : sideBySide(rights.slice(k, k + size));
      plus = product(left, right, { transposeB: true, symmetric, plus });
    }
    return plus!;
  };
}

/** In doubles. The batches are laid out in the kernels' memory: allocating each costs a third more. */
export const doubleOuterSum: Arithmetic['outerSum'] = (lefts, rights, plus) => {
  if (!kernels || lefts.length === 1) return outerSumBy(multiply)(lefts, rights, plus);
  const symmetric = lefts === rights;
  const { rows: n, cols: width } = lefts[0];
  const size = Math.min(lefts.length, Math.max(1, Math.floor(DEPTH / width)));
  const cols = size * width;
  // Memory: a batch of each side, the sum, and scratch space on a cache line's boundary.
  const rightAt = symmetric ? 0 : n * cols;
  const sumAt = rightAt + n * cols;
  const scratchAt = (sumAt + n * n + 7) & ~7;
  const heap = workspace(kernels, scratchAt + kernels.denseScratch(n, cols));
  const layOut = (blocks: readonly Block[], at: number): void => {
    const batch = { rows: n, cols, data: heap.subarray(at, at + n * cols) };
    blocks.forEach((block, k) => place(batch, 0, k * width, block));
  };
  if (plus) heap.set(plus.data, sumAt);
  for (let k = 0; k < lefts.length; k += size) {
    const count = Math.min(size, lefts.length - k);
    layOut(lefts.slice(k, k + count), 0);
    if (!symmetric) layOut(rights.slice(k, k + count), rightAt);
    // prettier-ignore
    kernels.denseProduct(
      0, cols * 8, 8, rightAt * 8, cols * 8, 8, sumAt * 8, plus || k > 0 ? sumAt * 8 : 0,
      n, n, count * width, +symmetric, scratchAt * 8,
    );
  }
  return { rows: n, cols: n, data: resultIn(heap, sumAt, sumAt + n * n) };
};
