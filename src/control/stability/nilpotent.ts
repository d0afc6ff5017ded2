import type { Matrix } from '../../linalg/matrix';
import { decimalOf } from '../../network/decimal';
import { seededRandom } from '../../network/random';
import { modulo, PRIMES, propagateModulo } from '../controllability/modular';
import { componentsOf, matrixOf, reweighted, selfLoops, type Digraph } from '../digraph';
import { rescaled } from './balance';
import { roundingOf } from './perron-frobenius';
import { closedFormSpectrum, outermostInDoubles } from './spectrum';

/** Whether the spectral radius is 0, or is only what rounding the weights made of 0. */
export function isNilpotent(A: Matrix): boolean {
  return componentsOf(A).every((component) => {
    if (component.size === 1) return component.weights.length === 0;
    const { graph } = rescaled(component);
    const [n, { data }] = [graph.size, matrixOf(graph)];
    const twoCycles = reweighted(graph, (w, source, target) => w * data[source * n + target]);
    const cancels = (terms: Float64Array): boolean =>
      Math.abs(terms.reduce((sum, term) => sum + term, 0)) <=
      n * roundingOf(n) * terms.reduce((sum, term) => sum + Math.abs(term), 0);
    // A nilpotent matrix has tr A = tr A² = 0, which rules out nearly every other one at once.
    if (!cancels(selfLoops(graph)) || !cancels(twoCycles.weights)) return false;
    if (graph.weights.every((weight) => weight > 0) || closedFormSpectrum(graph)) return false;
    if (!hasRoundedWeights(component)) return isExactlyNilpotent(component);
    const { value, error } = outermostInDoubles(graph, 'discrete', NaN);
    return value <= error;
  });
}

/** Tests Aⁿx = 0 for a random x, modulo two primes. */
export function isExactlyNilpotent(graph: Digraph): boolean {
  return PRIMES.every((prime) => {
    const [A, random] = [modulo(graph, prime), seededRandom(prime)];
    let x: Float64Array = new Float64Array(A.size).map(() => Math.floor(random() * prime));
    for (let step = 0; step < A.size; step++) x = propagateModulo(A, x, prime);
    return x.every((entry) => entry === 0);
  });
}

/** A weight of 15 or more digits is taken to have come out of floating-point arithmetic. */
export function hasRoundedWeights({ weights }: Digraph): boolean {
  return weights.some((weight) => decimalOf(Math.abs(weight)).significand >= 10n ** 14n);
}
