import { eigenvalues, type Eigenvalues } from '../../linalg/eigenvalues';
import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { digraphOf, forEachEdge, matrixOf, selfLoops } from '../digraph';
import { strongComponents, subgraphOf, type Digraph } from '../digraph';
import { growKrylov, hessenbergOf, isExhausted, startKrylov } from './arnoldi';
import { backwardError, growthError } from './pseudospectrum';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export interface Estimate {
  readonly value: number;
  /** How far the true value may be from it. */
  readonly error: number;
}

/** Below this size the full eigenvalue problem is as quick as Arnoldi's method. */
const DENSE_SIZE = 120;

/**
 * The strongly connected parts, whose eigenvalues together are those of A. Splitting first makes
 * a node on no cycle exact, where a chain of k such nodes would otherwise cost all but 1/k of the
 * digits.
 */
export function blocksOf(A: Matrix): Digraph[] {
  return strongComponents(digraphOf(A)).map((nodes) => subgraphOf(A, nodes));
}

export function spectrumOf(block: Digraph): Complex[] {
  return closedFormSpectrum(block) ?? denseSpectrum(matrixOf(block));
}

/** What decides stability: the modulus in discrete time, and the real part in continuous time. */
export function growthRate(z: Complex, time: Time): number {
  return time === 'discrete' ? modulus(z) : z.re;
}

/** A block's greatest growth rate in double precision, with more care if it is near `margin`. */
export function outermost(block: Digraph, time: Time, margin: number): Estimate {
  const greatest = (values: Complex[]): number =>
    Math.max(...values.map((z) => growthRate(z, time)));
  if (block.size > DENSE_SIZE) {
    // Arnoldi's method finds the rim of the spectrum first, usually within about √(60n) steps.
    const random = seededRandom(1);
    const krylov = startKrylov(new Float64Array(block.size).map(() => random() - 0.5));
    let previous = NaN;
    for (let order = 30; order < 0.6 * block.size; order = Math.ceil(1.4 * order)) {
      growKrylov(krylov, block, order);
      const H = hessenbergOf(krylov);
      const estimates = denseSpectrum(H);
      const value = greatest(estimates);
      const settled = 1e-11 * Math.max(...estimates.map(modulus));
      if (isExhausted(krylov) || Math.abs(value - previous) <= settled) {
        const error = settled + growthError(H, estimates, time);
        if (Math.abs(value - margin) > error) return { value, error };
        break;
      }
      previous = value;
    }
  }
  const A = matrixOf(block);
  const found = eigenvalues(A);
  const values = listed(found);
  const error = found.hessenberg ? growthError(found.hessenberg, values, time) : backwardError(A);
  return { value: greatest(values), error };
}

export function modulus({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

function denseSpectrum(A: Matrix): Complex[] {
  return listed(eigenvalues(A));
}

function listed({ re, im }: Eigenvalues): Complex[] {
  return Array.from(re, (value, k) => ({ re: value, im: im[k] }));
}

/** One node, or one cycle with the same self-loop d throughout: (λ − d)ⁿ = the weights' product. */
export function closedFormSpectrum(block: Digraph): Complex[] | undefined {
  const loops = selfLoops(block);
  const [n, centre] = [block.size, loops[0]];
  if (n === 1) return [{ re: centre, im: 0 }];
  const isCycle = block.weights.length === (centre === 0 ? n : 2 * n);
  if (!isCycle || loops.some((loop) => loop !== centre)) return undefined;
  const weights: number[] = [];
  forEachEdge(block, (source, target, weight) => source !== target && weights.push(weight));
  const logs = weights.map((weight) => Math.log(Math.abs(weight)));
  // Measured from the first weight, a ring of equal weights has exactly that radius.
  const excess = logs.reduce((sum, log) => sum + (log - logs[0]), 0) / n;
  const radius =
    Math.abs(excess) < 1 ? Math.abs(weights[0]) * Math.exp(excess) : Math.exp(logs[0] + excess);
  const turn = weights.filter((weight) => weight < 0).length % 2;
  return weights.map((_, k) => {
    const angle = (Math.PI * (2 * k + turn)) / n;
    return { re: centre + radius * Math.cos(angle), im: radius * Math.sin(angle) };
  });
}
