import { forEachEdge, reweighted, type Digraph } from '../digraph';

/**
 * D⁻¹AD with D = 2^exponents, so that as much weight enters each node as leaves it. The
 * eigenvalues stay exactly the same, and far less is lost to rounding. Weights well below `floor`
 * are left as they are.
 */
export function balanced(A: Digraph, floor: number): { graph: Digraph; exponents: Float64Array } {
  const exponents = new Float64Array(A.size);
  let graph = A;
  for (let sweep = 0; sweep < 200; sweep++) {
    const entering = new Float64Array(A.size).fill(floor);
    const leaving = entering.slice();
    forEachEdge(graph, (source, target, weight) => {
      if (source === target) return;
      entering[target] = Math.max(entering[target], Math.abs(weight));
      leaving[source] = Math.max(leaving[source], Math.abs(weight));
    });
    // All nodes move at once, so each goes half of the way that would be right for it alone.
    const steps = entering.map((most, k) =>
      Math.trunc((Math.log2(most) - Math.log2(leaving[k])) / 4),
    );
    if (steps.every((step) => step === 0)) break;
    steps.forEach((step, k) => (exponents[k] += step));
    graph = reweighted(graph, (source, target, w) => w * 2 ** (steps[source] - steps[target]));
  }
  return { graph, exponents };
}
