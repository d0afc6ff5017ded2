import { transpose } from '../../linalg/entrywise';
import { rowOf, type Matrix } from '../../linalg/matrix';
import type { Digraph } from '../digraph';
import type { System } from '../system';
import { modulo, propagateModulo, residues } from './modular';
import { Span } from './span';

/** The states that can be reached, and what the outputs show of them. */
export class ReachableSpace {
  readonly states: Span;
  /** The span on the outputs, in their order. Without outputs it is `states`. */
  readonly span: Span;
  /** The dimension of `span` after 1, 2, … steps, for as long as `states` grows. */
  readonly ranks: number[] = [];

  constructor(
    size: number,
    prime: number,
    private readonly outputs?: readonly number[],
  ) {
    this.states = new Span(size, prime);
    this.span = outputs ? new Span(outputs.length, prime) : this.states;
  }

  /** Adds a state, and tells whether it was a new one. */
  readonly add = (state: Float64Array): boolean => {
    if (this.span.isFull || !this.states.add(state)) return false;
    if (this.outputs) this.span.add(Float64Array.from(this.outputs, (node) => state[node]));
    return true;
  };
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
 * anything again, so at most n + m columns are ever formed. It stops once the outputs' span is full.
 */
export function reachableSpace(
  A: Digraph,
  inputs: Float64Array[],
  prime: number,
  steps: number,
  outputs?: readonly number[],
): ReachableSpace {
  const space = new ReachableSpace(A.size, prime, outputs);
  const { span, ranks } = space;
  let modular: Digraph | undefined;
  let columns = inputs.map((column) => residues(column, prime));
  for (;;) {
    columns = columns.filter((column) => space.add(column));
    if (columns.length > 0) ranks.push(span.rank);
    if (columns.length === 0 || span.isFull || ranks.length >= steps) return space;
    const graph = (modular ??= modulo(A, prime));
    columns = columns.map((column) => propagateModulo(graph, column, prime));
  }
}
