import { digraphOf, matrixOf, reachableFrom, selfLoops, strongComponents } from '../digraph';
import { unitVector, type Digraph } from '../digraph';
import type { System } from '../system';
import { modulo, PRIMES, propagateModulo, reduce, residues } from './modular';
import { columnsOf, drivenNodes, reachableSpace, stepsAllowed } from './reachable-space';
import { Span } from './span';

/** Trying to do without a chosen node costs a rank test. This choice limits their products in all. */
const PRUNING_BUDGET = 3e8;

/**
 * Nodes that, given an input each, make the network, or its outputs, controllable within the horizon.
 * They are chosen greedily and then pruned, so they are few but not always the fewest, which is NP-hard.
 */
export function inputsToControl(system: System): number[] {
  // Full rank modulo one prime is a proof.
  const [prime] = PRIMES;
  const A = digraphOf(system.A);
  const inputs = columnsOf(system.B);
  const steps = stepsAllowed(system);
  const { outputs } = system;
  const space = reachableSpace(A, inputs, prime, steps, outputs);
  const { span } = space;
  if (span.isFull) return [];

  const modular = modulo(A, prime);
  const B = inputs.map((column) => residues(column, prime));
  let chosen: number[] = [];
  const order = outputs
    ? span.complement().map((place) => outputs[place])
    : candidates(modular, B, drivenNodes(system.B), prime);
  for (const node of order) {
    let column = unitVector(A.size, node);
    let step = 0;
    for (; step < steps && space.add(column); step++)
      column = propagateModulo(modular, column, prime);
    if (step > 0) chosen.push(node);
    if (span.isFull) break;
  }

  if (chosen.length * A.size ** 3 <= PRUNING_BUDGET) {
    for (const node of chosen.toReversed()) {
      const rest = chosen.filter((other) => other !== node);
      const columns = [...B, ...rest.map((other) => unitVector(A.size, other))];
      if (reachableSpace(modular, columns, prime, steps, outputs).span.isFull) chosen = rest;
    }
  }
  return chosen.sort((a, b) => a - b);
}

/**
 * Every node, in the order in which to try it. First comes one node in each component that no input
 * leads to. Next come those that give [A − dI, B] full rank, which is the Popov–Belevitch–Hautus test.
 * Here d is the commonest self-loop, since branching repeats that eigenvalue. The rest follow,
 * upstream first.
 */
function candidates(A: Digraph, B: Float64Array[], driven: number[], prime: number): number[] {
  const hautus = new Span(A.size, prime);
  const shift = commonest(selfLoops(A));
  for (const column of B) hautus.add(column);
  columnsOf(matrixOf(A)).forEach((column, node) => {
    column[node] = reduce(column[node] - shift, prime);
    hautus.add(column);
  });

  const components = strongComponents(A);
  const wanted = new Set(hautus.outside());
  const reached = new Set(reachableFrom(A, driven));
  const heads: number[] = [];
  for (const component of components) {
    if (reached.has(component[0])) continue;
    const head = component.find((node) => wanted.has(node)) ?? component[0];
    heads.push(head);
    hautus.add(unitVector(A.size, head));
    for (const node of reachableFrom(A, [head])) reached.add(node);
  }
  return [...new Set([...heads, ...hautus.complement(), ...components.flat()])];
}

export function commonest(values: Float64Array): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}
