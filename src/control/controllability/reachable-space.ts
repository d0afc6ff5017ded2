import { transpose } from '../../linalg/entrywise';
import { rowOf, type Matrix } from '../../linalg/matrix';
import type { Digraph } from '../digraph';
import type { System } from '../system';
import { modulo, propagateModulo, residues } from './modular';
import { Span } from './span';

export interface ReachableSpace {
  readonly span: Span;
  /** The dimension after 1, 2, … steps, for as long as it grows. */
  readonly ranks: number[];
}

/** In continuous time any duration reaches whatever can be reached at all. */
export function stepsAllowed({ time, horizon }: System): number {
  return time === 'continuous' || horizon === 'infinite' ? Infinity : horizon;
}

export function columnsOf(M: Matrix): Float64Array[] {
  const transposed = transpose(M);
  return Array.from({ length: M.cols }, (_, col) => rowOf(transposed, col));
}

/** The nodes on which some input acts directly. */
export function drivenNodes(B: Matrix): number[] {
  return [...Array(B.rows).keys()].filter((node) => rowOf(B, node).some(Boolean));
}

/**
 * The span of [B, AB, A²B, …] modulo a prime. An input whose next column adds nothing never adds
 * anything again, so at most n + m columns are ever formed.
 */
export function reachableSpace(
  A: Digraph,
  inputs: Float64Array[],
  prime: number,
  steps: number,
): ReachableSpace {
  const span = new Span(A.size, prime);
  const ranks: number[] = [];
  let modular: Digraph | undefined;
  let columns = inputs.map((column) => residues(column, prime));
  for (;;) {
    columns = columns.filter((column) => span.add(column));
    if (columns.length > 0) ranks.push(span.rank);
    if (columns.length === 0 || span.isFull || ranks.length >= steps) return { span, ranks };
    const graph = (modular ??= modulo(A, prime));
    columns = columns.map((column) => propagateModulo(graph, column, prime));
  }
}
