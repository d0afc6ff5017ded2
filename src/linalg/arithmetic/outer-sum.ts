import { kernels } from '../kernels';
import { multiply } from '../multiply';
import { runKernel } from '../scratch';
import type { Arithmetic } from './arithmetic';
import { batchSize, place, sideBySide, type Operand } from './operand';

/** The columns that the dense kernel takes in one pass (DEPTH in ../assembly/dense-product.ts). */
const DEPTH = 256;

/** Σ LₖRₖᵀ = [L₁ L₂ …][R₁ R₂ …]ᵀ in any arithmetic, taken a batch of terms at a time. */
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

/** The same in doubles. The batches reuse the kernels' memory, since allocating each costs a third more. */
export const doubleOuterSum: Arithmetic['outerSum'] = (lefts, rights, plus) => {
  if (!kernels || lefts.length === 1) return outerSumBy(multiply)(lefts, rights, plus);
  const symmetric = lefts === rights;
  const { rows: n, cols: width } = lefts[0];
  const size = Math.min(lefts.length, Math.max(1, Math.floor(DEPTH / width)));
  const cols = size * width;
  const space = [n * cols, n * cols, kernels.denseScratch(n, cols)];
  const data = runKernel(plus?.data ?? n * n, space, (simd, sum, [left, right, scratch]) => {
    for (let k = 0; k < lefts.length; k += size) {
      const layOut = (terms: readonly Operand[], data: Float64Array): number => {
        terms
          .slice(k, k + size)
          .forEach((term, j) => place({ rows: n, cols, data }, 0, j * width, term));
        return data.byteOffset;
      };
      const leftAt = layOut(lefts, left);
      const rightAt = symmetric ? leftAt : layOut(rights, right);
      const inner = Math.min(size, lefts.length - k) * width;
      // prettier-ignore
      simd.denseProduct(
        leftAt, cols * 8, 8, rightAt, cols * 8, 8, sum.byteOffset,
        n, n, inner, +symmetric, scratch.byteOffset,
      );
    }
  });
  return { rows: n, cols: n, data };
};
