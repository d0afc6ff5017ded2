import { emptyBasis, extendBasis, type Basis } from '../../linalg/gram-schmidt';
import { zeros, type Matrix } from '../../linalg/matrix';
import { propagate, type Digraph } from '../digraph';

/**
 * The Arnoldi relation AQ = QH + (a multiple of the next vector in the last column). Q's columns
 * are the basis, which has one vector more than H has columns until the space is exhausted.
 */
export interface Krylov extends Basis {
  /** Column k of H, down to row k + 1. */
  readonly columns: Float64Array[];
}

export function startKrylov(start: Float64Array): Krylov {
  const basis = emptyBasis();
  extendBasis(basis, start.slice());
  return { ...basis, columns: [] };
}

export function isExhausted({ vectors, columns }: Krylov): boolean {
  return vectors.length === columns.length;
}

export function growKrylov(krylov: Krylov, A: Digraph, order: number): void {
  const { vectors, columns } = krylov;
  while (columns.length < order && !isExhausted(krylov)) {
    columns.push(extendBasis(krylov, propagate(A, vectors[vectors.length - 1])));
  }
}

export function hessenbergOf({ columns }: Krylov): Matrix {
  const H = zeros(columns.length);
  columns.forEach((column, k) => {
    for (let row = 0; row <= k + 1 && row < H.rows; row++) H.data[row * H.cols + k] = column[row];
  });
  return H;
}
