import { zeros, type Matrix } from '../linalg/matrix';

/**
 * A square matrix as a weighted directed graph, in compressed sparse columns. The edges out of node
 * s are those from `starts[s]` up to `starts[s + 1]`.
 */
export interface Digraph {
  readonly size: number;
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

export function digraphOf({ rows: size, data }: Matrix): Digraph {
  const starts = new Int32Array(size + 1);
  for (let target = 0, at = 0; target < size; target++) {
    for (let source = 0; source < size; source++) if (data[at++] !== 0) starts[source + 1]++;
  }
  for (let source = 0; source < size; source++) starts[source + 1] += starts[source];
  const next = starts.slice();
  const targets = new Int32Array(starts[size]);
  const weights = new Float64Array(starts[size]);
  for (let target = 0, at = 0; target < size; target++) {
    for (let source = 0; source < size; source++, at++) {
      if (data[at] === 0) continue;
      targets[next[source]] = target;
      weights[next[source]++] = data[at];
    }
  }
  return { size, starts, targets, weights };
}

export function forEachEdge(
  { size, starts, targets, weights }: Digraph,
  visit: (source: number, target: number, weight: number, edge: number) => void,
): void {
  for (let source = 0; source < size; source++) {
    for (let e = starts[source]; e < starts[source + 1]; e++) {
      visit(source, targets[e], weights[e], e);
    }
  }
}

/** The same edges with new weights. */
export function reweighted(
  graph: Digraph,
  weightOf: (weight: number, source: number, target: number) => number,
): Digraph {
  const weights = new Float64Array(graph.weights.length);
  forEachEdge(graph, (source, target, weight, e) => {
    weights[e] = weightOf(weight, source, target);
  });
  return { ...graph, weights };
}

export function matrixOf(graph: Digraph): Matrix {
  const A = zeros(graph.size);
  forEachEdge(graph, (source, target, weight) => {
    A.data[target * graph.size + source] = weight;
  });
  return A;
}

/** The diagonal of the matrix. */
export function selfLoops(graph: Digraph): Float64Array {
  const loops = new Float64Array(graph.size);
  forEachEdge(graph, (source, target, weight) => {
    if (source === target) loops[source] = weight;
  });
  return loops;
}

/** The network among these nodes, renumbered in their order. */
export function subgraphOf(A: Matrix, nodes: readonly number[]): Digraph {
  const part = zeros(nodes.length);
  nodes.forEach((row, r) => {
    for (let c = 0; c < part.cols; c++)
      part.data[r * part.cols + c] = A.data[row * A.cols + nodes[c]];
  });
  return digraphOf(part);
}

/** The strongly connected components, whose eigenvalues together are those of A. */
export function componentsOf(A: Matrix): Digraph[] {
  return strongComponents(digraphOf(A)).map((nodes) => subgraphOf(A, nodes));
}

/** The state that is 1 at one node and 0 at every other. */
export function unitVector(size: number, node: number): Float64Array {
  return new Float64Array(size).fill(1, node, node + 1);
}

/** The product Ax, which is the state one time step after x. */
export function propagate(graph: Digraph, x: Float64Array): Float64Array<ArrayBuffer> {
  const y = new Float64Array(graph.size);
  propagateInto(y, graph, x);
  return y;
}

/** As `propagate`, for a loop that would otherwise spend its time allocating. It overwrites y. */
export function propagateInto(y: Float64Array, graph: Digraph, x: Float64Array): void {
  const { size, starts, targets, weights } = graph;
  y.fill(0);
  for (let source = 0; source < size; source++) {
    const value = x[source];
    if (value === 0) continue;
    const end = starts[source + 1];
    for (let e = starts[source]; e < end; e++) y[targets[e]] += weights[e] * value;
  }
}

/** The given nodes and all that they lead to, in breadth-first order. */
export function reachableFrom({ size, starts, targets }: Digraph, from: number[]): number[] {
  const seen = new Uint8Array(size);
  const found = [...new Set(from)];
  for (const node of found) seen[node] = 1;
  for (let k = 0; k < found.length && found.length < size; k++) {
    for (let e = starts[found[k]]; e < starts[found[k] + 1]; e++) {
      if (seen[targets[e]]) continue;
      seen[targets[e]] = 1;
      found.push(targets[e]);
    }
  }
  return found;
}

/** Tarjan's strongly connected components: upstream ones first, each in depth-first order. */
export function strongComponents({ size, starts, targets }: Digraph): number[][] {
  const UNSEEN = -1;
  // A node's place on the stack while it is there, and `size` once its component is complete.
  const place = new Int32Array(size).fill(UNSEEN);
  const stack: number[] = [];
  const components: number[][] = [];
  const visit = (node: number): number => {
    let lowest = (place[node] = stack.push(node) - 1);
    for (let e = starts[node]; e < starts[node + 1]; e++) {
      const next = targets[e];
      lowest = Math.min(lowest, place[next] === UNSEEN ? visit(next) : place[next]);
    }
    if (lowest < place[node]) return lowest;
    const component = stack.splice(lowest);
    for (const member of component) place[member] = size;
    components.push(component);
    return size;
  };
  for (let node = 0; node < size; node++) if (place[node] === UNSEEN) visit(node);
  return components.reverse();
}
