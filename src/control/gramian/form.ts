import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { batchSize, diagonalOf, sideBySide, transposed } from '../../linalg/arithmetic/block';
import type { Block } from '../../linalg/arithmetic/block';
import { triangularFactor } from '../../linalg/qr';
import { dot } from '../../linalg/vector';

/** A way to hold positive semidefinite matrices, which are called G, P and W below. */
export interface Form {
  readonly isRoot: boolean;
  /** G + Σ ZZᵀ. */
  sum(factors: readonly Block[], G?: Block): Block;
  /** G + FWFᵀ. */
  grow(G: Block, F: Block, W: Block): Block;
  /** PFW + plus, and P + FᵀPF, which share a product. */
  pull(P: Block, F: Block, W: Block, plus?: Block): { product: Block; grown(): Block };
  /** GX. */
  times(G: Block, X: Block): Block;
  /** As a column. */
  diagonal(G: Block): Block;
  explicit(G: Block): Block;
}

/** The matrix itself. */
export function explicitForm({ multiply, outerSum }: Arithmetic): Form {
  return {
    isRoot: false,
    sum: (factors, G) => outerSum(factors, factors, G),
    grow: (G, F, W) => multiply(multiply(F, W), F, { transposeB: true, symmetric: true, plus: G }),
    pull(P, F, W, plus) {
      const PF = multiply(P, F);
      return {
        product: multiply(PF, W, { plus }),
        grown: () => multiply(F, PF, { transposeA: true, symmetric: true, plus: P }),
      };
    },
    times: (G, X) => multiply(G, X),
    diagonal: diagonalOf,
    explicit: (G) => G,
  };
}

/** A factor Y of G = YYᵀ, in doubles. Rounding then costs only the root of G's condition number. */
export function rootForm({ multiply, columnDots, round }: Arithmetic): Form {
  const joined = (Z: Block, G?: Block): Block => {
    const both = G ? sideBySide([G, Z]) : Z;
    if (both.cols <= both.rows) return both;
    const lower = triangularFactor(both);
    return round(lower, () => rowSizes(lower));
  };
  return {
    isRoot: true,
    sum(factors, G) {
      const size = batchSize(factors[0]);
      for (let k = 0; k < factors.length; k += size)
        G = joined(sideBySide(factors.slice(k, k + size)), G);
      return G!;
    },
    grow: (G, F, W) => joined(multiply(F, W), G),
    pull(P, F, W, plus) {
      const back = multiply(F, P, { transposeA: true });
      const whitened = multiply(back, W, { transposeA: true });
      return {
        product: multiply(multiply(P, whitened), W, { transposeB: true, plus }),
        grown: () => joined(back, P),
      };
    },
    times: (G, X) => multiply(G, multiply(G, X, { transposeA: true })),
    diagonal(G) {
      const columns = transposed(G);
      return transposed(columnDots(columns, columns));
    },
    explicit: (G) => multiply(G, G, { transposeB: true, symmetric: true }),
  };
}

/** The errors of orthogonalising a row are relative to the whole row. */
function rowSizes({ rows, cols, data }: Block): Block {
  const sizes = new Float64Array(data.length);
  for (let at = 0; at < data.length; at += cols) {
    const norm = Math.sqrt(dot(data, at, data, at, cols));
    for (let k = at; k < at + cols; k++) if (data[k] !== 0) sizes[k] = norm;
  }
  return { rows, cols, data: sizes };
}
