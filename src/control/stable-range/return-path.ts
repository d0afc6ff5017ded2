import type { Matrix } from '../../linalg/matrix';
import { transpose } from '../../linalg/entrywise';
import { PRIMES, propagateModulo, residues } from '../controllability/modular';
import { digraphOf, reachableFrom, subgraphOf, type Digraph } from '../digraph';
import type { EdgeIndex } from '../system';
import type { Complex } from '../stability/spectrum';

/** The part of a network that a signal can cross on its way from an edge's target to its source. */
export interface ReturnPath {
  readonly graph: Digraph;
  /** The graph's nodes, as the whole network numbers them. */
  readonly nodes: readonly number[];
  /** The edge's target. */
  readonly start: number;
  /** The edge's source. */
  readonly end: number;
  /** The fewest steps after which anything arrives, once walks that cancel are left out. */
  readonly delay: number;
}

/** g(z) = (zI − A)⁻¹[end][start] */
export interface LoopGain {
  at(z: Complex): Complex;
  poles(): Complex[];
}

/** Null when nothing ever returns, so that the edge's weight cannot move an eigenvalue. */
export function returnPathOf(A: Matrix, { source, target }: EdgeIndex): ReturnPath | null {
  const upstream = new Set(reachableFrom(digraphOf(transpose(A)), [source]));
  if (!upstream.has(target)) return null;
  const nodes = reachableFrom(digraphOf(A), [target]).filter((node) => upstream.has(node));
  const graph = subgraphOf(A, nodes);
  const end = nodes.indexOf(source);
  let delay = Infinity;
  for (const prime of PRIMES) {
    const modular = { ...graph, weights: residues(graph.weights, prime) };
    let x: Float64Array = new Float64Array(graph.size).fill(1, 0, 1);
    for (let step = 0; step < Math.min(delay, graph.size); step++) {
      if (x[end] !== 0) delay = step;
      else x = propagateModulo(modular, x, prime);
    }
  }
  return delay === Infinity ? null : { graph, nodes, start: 0, end, delay };
}
