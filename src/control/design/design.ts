import { copy, type Matrix } from '../../linalg/matrix';

/** `deltas[k]` is added to the entry `cells[k] = target * n + source` of A. */
export interface Design {
  readonly cells: readonly number[];
  readonly deltas: readonly number[];
}

/** One change that a design could take in. */
export interface Move {
  readonly cell: number;
  readonly delta: number;
}

export const NO_CHANGE: Design = { cells: [], deltas: [] };

export function mirrorOf(cell: number, size: number): number {
  return (cell % size) * size + Math.floor(cell / size);
}

export function costOf(deltas: readonly number[]): number {
  return deltas.reduce((sum, delta) => sum + Math.abs(delta), 0);
}

export function scaled({ cells, deltas }: Design, factor: number): Design {
  return { cells, deltas: deltas.map((delta) => delta * factor) };
}

/** The point `share` of the way between two designs on the same cells. */
export function between(from: Design, to: Design, share: number): Design {
  const deltas = from.deltas.map((delta, k) => delta + share * (to.deltas[k] - delta));
  return { cells: from.cells, deltas };
}

export function withMove({ cells, deltas }: Design, { cell, delta }: Move): Design {
  return { cells: [...cells, cell], deltas: [...deltas, delta] };
}

export function withoutEdge({ cells, deltas }: Design, position: number): Design {
  return { cells: cells.toSpliced(position, 1), deltas: deltas.toSpliced(position, 1) };
}

export function withDelta({ cells, deltas }: Design, position: number, delta: number): Design {
  return { cells, deltas: deltas.with(position, delta) };
}

export function withoutZeros(design: Design): Design {
  if (!design.deltas.includes(0)) return design;
  return withoutZeros(withoutEdge(design, design.deltas.indexOf(0)));
}

export function applied(A: Matrix, { cells, deltas }: Design, symmetric: boolean): Matrix {
  const result = copy(A);
  cells.forEach((cell, k) => {
    const mirror = symmetric ? mirrorOf(cell, A.rows) : cell;
    result.data[cell] += deltas[k];
    if (mirror !== cell) result.data[mirror] += deltas[k];
  });
  return result;
}
