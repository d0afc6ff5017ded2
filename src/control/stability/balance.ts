import { largestEntry } from '../../linalg/vector';
import { forEachEdge, reweighted, type Digraph } from '../digraph';

/** Balancing only reduces rounding error, so stopping early is safe. This choice bounds its time. */
const MAX_SWEEPS = 200;

/**
 * Osborne's balancing: D⁻¹AD with D = 2^exponents, so that the heaviest edge into each node weighs
 * about as much as the heaviest out of it. The eigenvalues stay exactly the same, and far less is
 * lost to rounding. Weights well below `floor` are left as they are.
 */
export function balanced(A: Digraph, floor: number): { graph: Digraph; exponents: Float64Array } {
  const exponents = new Float64Array(A.size);
  let graph = A;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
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
    graph = reweighted(graph, (w, source, target) => w * 2 ** (steps[source] - steps[target]));
  }
  return { graph, exponents };
}

/** Balances A, and divides it by a power of two that puts the largest weight near 1. */
export function rescaled(A: Digraph): { graph: Digraph; unit: number } {
  const { graph } = balanced(A, 0);
  const unit = 2 ** Math.min(1023, Math.floor(Math.log2(largestEntry(graph.weights))));
  return { graph: reweighted(graph, (weight) => weight / unit), unit };
}
