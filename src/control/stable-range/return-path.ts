import type { Matrix } from '../../linalg/matrix';
import { transpose } from '../../linalg/entrywise';
import { modulo, PRIMES, propagateModulo } from '../controllability/modular';
import { digraphOf, reachableFrom, subgraphOf, unitVector, type Digraph } from '../digraph';
import type { EdgeIndex } from '../system';
import type { Complex } from '../stability/boundary';

/** The part of a network that a signal can cross on its way from an edge's target to its source. */
export interface ReturnPath {
  readonly graph: Digraph;
  /** The graph's nodes, as the whole network numbers them. */
  readonly nodes: readonly number[];
  /** The edge's target. */
  readonly start: number;
  /** The edge's source. */
  readonly end: number;
  /** The least k with Aᵏ[end][start] ≠ 0, which is the relative degree of G less one. */
  readonly delay: number;
}

/** The return path's transfer function, G(z) = (zI − A)⁻¹[end][start]. */
export interface TransferFunction {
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
  // Walks of equal length can cancel, so the powers are taken exactly, modulo two primes.
  for (const prime of PRIMES) {
    const modular = modulo(graph, prime);
    let x = unitVector(graph.size, 0);
    for (let step = 0; step < Math.min(delay, graph.size); step++) {
      if (x[end] !== 0) delay = step;
      else x = propagateModulo(modular, x, prime);
    }
  }
  return delay === Infinity ? null : { graph, nodes, start: 0, end, delay };
}
