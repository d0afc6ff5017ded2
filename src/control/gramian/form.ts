import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { batchSize, diagonalOf, sideBySide, transposed } from '../../linalg/arithmetic/operand';
import type { Operand } from '../../linalg/arithmetic/operand';
import { triangularFactor } from '../../linalg/qr';
import { dot } from '../../linalg/vector';

/** A way to store positive semidefinite matrices, which are called G, Q and W below. */
export interface Form {
  readonly isSquareRoot: boolean;
  /** G + Σ ZZᵀ. */
  sum(factors: readonly Operand[], G?: Operand): Operand;
  /** G + FWFᵀ. */
  addCongruent(G: Operand, F: Operand, W: Operand): Operand;
  /** QFW + plus, and Q + FᵀQF. The adjoint needs both, and they share the product QF. */
  adjointStep(
    Q: Operand,
    F: Operand,
    W: Operand,
    plus?: Operand,
  ): { QFW: Operand; nextQ(): Operand };
  /** GX. */
  times(G: Operand, X: Operand): Operand;
  /** The diagonal of G, as a column. */
  diagonal(G: Operand): Operand;
  /** G as an ordinary matrix. */
  explicit(G: Operand): Operand;
}

/** Stores G itself. */
export function explicitForm({ multiply, outerSum }: Arithmetic): Form {
  return {
    isSquareRoot: false,
    sum: (factors, G) => outerSum(factors, factors, G),
    addCongruent: (G, F, W) =>
      multiply(multiply(F, W), F, { transposeB: true, symmetric: true, plus: G }),
    adjointStep(Q, F, W, plus) {
      const QF = multiply(Q, F);
      return {
        QFW: multiply(QF, W, { plus }),
        nextQ: () => multiply(F, QF, { transposeA: true, symmetric: true, plus: Q }),
      };
    },
    times: (G, X) => multiply(G, X),
    diagonal: diagonalOf,
    explicit: (G) => G,
  };
}

/**
 * Stores a factor Y of G = YYᵀ, in doubles. Rounding then costs only the square root of G's condition
 * number. A sum puts factors side by side, and a QR factorization brings them back to n columns.
 */
export function squareRootForm({ multiply, columnDots, round }: Arithmetic): Form {
  const joined = (Z: Operand, G?: Operand): Operand => {
    const both = G ? sideBySide([G, Z]) : Z;
    if (both.cols <= both.rows) return both;
    const lower = triangularFactor(both);
    return round(lower, () => rowSizes(lower));
  };
  return {
    isSquareRoot: true,
    sum(factors, G) {
      const size = batchSize(factors[0]);
      for (let k = 0; k < factors.length; k += size)
        G = joined(sideBySide(factors.slice(k, k + size)), G);
      return G!;
    },
    addCongruent: (G, F, W) => joined(multiply(F, W), G),
    adjointStep(Q, F, W, plus) {
      const FtY = multiply(F, Q, { transposeA: true });
      const inner = multiply(FtY, W, { transposeA: true });
      return {
        QFW: multiply(multiply(Q, inner), W, { transposeB: true, plus }),
        nextQ: () => joined(FtY, Q),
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
function rowSizes({ rows, cols, data }: Operand): Operand {
  const sizes = new Float64Array(data.length);
  for (let at = 0; at < data.length; at += cols) {
    const norm = Math.sqrt(dot(data, at, data, at, cols));
    for (let k = at; k < at + cols; k++) if (data[k] !== 0) sizes[k] = norm;
  }
  return { rows, cols, data: sizes };
}
