import { zeros, type Matrix } from '../../linalg/matrix';
import { propagate, type Digraph } from '../digraph';

/** A Q = Q H + (a multiple of the next vector in the last column), grown one column at a time. */
export interface Krylov {
  /** Orthonormal. There is one more than there are columns, until the space is exhausted. */
  readonly vectors: Float64Array[];
  /** Column k of H, down to row k + 1. */
  readonly columns: Float64Array[];
  /** Where each vector's non-zero entries begin and end: on lines and rings that is very short. */
  readonly spans: [number, number][];
}

export function startKrylov(start: Float64Array): Krylov {
  const length = norm(start);
  return { vectors: [start.map((value) => value / length)], columns: [], spans: [spanOf(start)] };
}

export function isExhausted({ vectors, columns }: Krylov): boolean {
  return vectors.length === columns.length;
}

export function growKrylov(krylov: Krylov, A: Digraph, order: number): void {
  const { vectors, columns, spans } = krylov;
  while (columns.length < order && !isExhausted(krylov)) {
    const column = new Float64Array(vectors.length + 1);
    const w = propagate(A, vectors[vectors.length - 1]);
    const length = orthogonalise(krylov, w, column);
    columns.push(column);
    if (length === 0 || vectors.length === A.size) return;
    column[vectors.length] = length;
    vectors.push(w.map((value) => value / length));
    spans.push(spanOf(w));
  }
}

export function hessenbergOf({ columns }: Krylov): Matrix {
  const H = zeros(columns.length);
  columns.forEach((column, k) => {
    for (let row = 0; row <= k + 1 && row < H.rows; row++) H.data[row * H.cols + k] = column[row];
  });
  return H;
}

/**
 * Gram–Schmidt, repeated while it still shortens w. A tiny remainder is kept, since it may be a
 * faint edge; one that never stops shrinking is rounding, and counts as 0.
 */
function orthogonalise({ vectors, spans }: Krylov, w: Float64Array, column: Float64Array): number {
  let before = norm(w);
  for (let pass = 0; pass < 5; pass++) {
    vectors.forEach((q, k) => {
      const [first, end] = spans[k];
      let overlap = 0;
      for (let i = first; i < end; i++) overlap += q[i] * w[i];
      if (overlap === 0) return;
      for (let i = first; i < end; i++) w[i] -= overlap * q[i];
      column[k] += overlap;
    });
    const after = norm(w);
    if (after >= 0.7 * before) return after;
    before = after;
  }
  return 0;
}

function norm(x: Float64Array): number {
  const largest = x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest === 0) return 0;
  return largest * Math.sqrt(x.reduce((sum, value) => sum + (value / largest) ** 2, 0));
}

function spanOf(x: Float64Array): [number, number] {
  return [x.findIndex((value) => value !== 0), x.findLastIndex((value) => value !== 0) + 1];
}
