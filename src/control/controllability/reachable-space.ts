import type { Matrix } from '../../linalg/matrix';
import type { Digraph } from '../digraph';
import type { System } from '../system';
import { propagateModulo, residues } from './modular';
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

export function columnsOf({ rows, cols, data }: Matrix): Float64Array[] {
  return Array.from({ length: cols }, (_, col) =>
    new Float64Array(rows).map((_, row) => data[row * cols + col]),
  );
}

export function drivenNodes({ rows, cols, data }: Matrix): number[] {
  return Array.from({ length: rows }, (_, node) => node).filter((node) =>
    data.subarray(node * cols, (node + 1) * cols).some((gain) => gain !== 0),
  );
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
  let front = inputs.map((column) => residues(column, prime));
  for (;;) {
    front = front.filter((column) => span.add(column));
    if (front.length > 0) ranks.push(span.rank);
    if (front.length === 0 || span.isFull || ranks.length >= steps) return { span, ranks };
    const graph = (modular ??= { ...A, weights: residues(A.weights, prime) });
    front = front.map((column) => propagateModulo(graph, column, prime));
  }
}
