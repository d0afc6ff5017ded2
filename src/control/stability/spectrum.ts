import { eigenvalues, type Eigenvalues } from '../../linalg/eigenvalues';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { forEachEdge, matrixOf, selfLoops, type Digraph } from '../digraph';
import { growKrylov, hessenbergOf, isExhausted, startKrylov } from './arnoldi';
import { modulus, modulusOrRealPart, type Complex, type Estimate } from './boundary';
import { backwardError, outermostError } from './pseudospectrum';

/** Arnoldi's method is tried above this size. The choice affects only the time taken. */
const DENSE_SIZE = 120;
/** Two Arnoldi estimates have converged when they agree to this share of the spectral radius. */
const CONVERGED = 1e-11;

/** Every eigenvalue of a strongly connected component. */
export function spectrumOf(component: Digraph): Complex[] {
  return closedFormSpectrum(component) ?? listed(eigenvalues(matrixOf(component)));
}

/**
 * The spectral radius or abscissa in double precision. A large component goes to Arnoldi's method,
 * which finds the outermost eigenvalues first. The QR algorithm finds all of them if the component is
 * small, if Arnoldi's method is slow to converge, or if it ends within its error of `boundary`.
 */
export function outermostInDoubles(component: Digraph, time: Time, boundary: number): Estimate {
  const outermost = (values: Complex[]): number =>
    Math.max(...values.map((z) => modulusOrRealPart(z, time)));
  if (component.size > DENSE_SIZE) {
    const random = seededRandom(1);
    const krylov = startKrylov(new Float64Array(component.size).map(() => random() - 0.5));
    let previous = NaN;
    // The QR algorithm on orders that rise by 1.4 up to 0.6n costs at most a third of it on all n.
    for (let order = 30; order < 0.6 * component.size; order = Math.ceil(1.4 * order)) {
      growKrylov(krylov, component, order);
      const H = hessenbergOf(krylov);
      const ritzValues = listed(eigenvalues(H));
      const value = outermost(ritzValues);
      const tolerance = CONVERGED * Math.max(...ritzValues.map(modulus));
      if (isExhausted(krylov) || Math.abs(value - previous) <= tolerance) {
        const error = tolerance + outermostError(H, ritzValues, time);
        if (Math.abs(value - boundary) > error) return { value, error };
        break;
      }
      previous = value;
    }
  }
  const A = matrixOf(component);
  const { hessenberg, ...found } = eigenvalues(A);
  const values = listed(found);
  // Only a symmetric matrix has no Hessenberg form here, and its eigenvalues move by at most ‖E‖.
  const error = hessenberg ? outermostError(hessenberg, values, time) : backwardError(A);
  return { value: outermost(values), error };
}

function listed({ re, im }: Eigenvalues): Complex[] {
  return Array.from(re, (value, k) => ({ re: value, im: im[k] }));
}

/**
 * The eigenvalues of one node, or of one cycle with the same self-loop d at every node. They solve
 * (λ − d)ⁿ = the product of the cycle's weights. Undefined for any other component.
 */
export function closedFormSpectrum(component: Digraph): Complex[] | undefined {
  const loops = selfLoops(component);
  const [n, d] = [component.size, loops[0]];
  if (n === 1) return [{ re: d, im: 0 }];
  const isCycle = component.weights.length === (d === 0 ? n : 2 * n);
  if (!isCycle || loops.some((loop) => loop !== d)) return undefined;
  const weights: number[] = [];
  forEachEdge(component, (source, target, weight) => source !== target && weights.push(weight));
  const logs = weights.map((weight) => Math.log(Math.abs(weight)));
  // The geometric mean is taken relative to the first weight, so that it is exact if all are equal.
  const excess = logs.reduce((sum, log) => sum + (log - logs[0]), 0) / n;
  const radius =
    Math.abs(excess) < 1 ? Math.abs(weights[0]) * Math.exp(excess) : Math.exp(logs[0] + excess);
  const parity = weights.filter((weight) => weight < 0).length % 2;
  return weights.map((_, k) => {
    const angle = (Math.PI * (2 * k + parity)) / n;
    return { re: d + radius * Math.cos(angle), im: radius * Math.sin(angle) };
  });
}
