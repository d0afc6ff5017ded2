import { add, frobenius, scale, transpose } from '../../linalg/entrywise';
import { solve } from '../../linalg/lu';
import { fromRows, zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';
import { digraphOf, reachableFrom, strongComponents, subgraphOf } from '../digraph';
import { modulus, modulusOrRealPart, type Complex } from './boundary';
import { perronRoot } from './perron-frobenius';
import { spectrumOf } from './spectrum';

export interface RadiusGradient {
  /** The spectral radius, or in continuous time the spectral abscissa. */
  readonly value: number;
  readonly gradient: Matrix;
  /** The gradient's relative error in norm. It is 1 or more where there is no one gradient. */
  readonly error: number;
}

/** Inverse iteration solves this far from λ, relative to ‖A‖: 500 roundings, so that no pivot is 0. */
const OFFSET = 1e-13;
/** Rounding splits a defective double eigenvalue by about √ε = 1.5e-8, so a closer pair is a tie. */
const TIE = 1e-7;
/** Two random starts can agree by chance. They agree ten times too well about once in ten. */
const SAFETY = 10;

/**
 * The gradient of the spectral radius or abscissa with respect to A. For the outermost eigenvalue
 * λ, with Av = λv and uᵀA = λuᵀ,
 *
 *     ∂λ/∂A = u vᵀ / (uᵀv),    ∂ Re λ = Re ∂λ,    ∂|λ| = Re(λ̄ ∂λ) / |λ|.
 *
 * u and v come from one step of inverse iteration, and a second start gives the error. Where several
 * eigenvalues are outermost, this is the gradient of one of them. A network with no negative edge
 * takes its Perron root, which stays outermost as weight is added, even on a cycle.
 */
export function radiusGradient(A: Matrix, time: Time): RadiusGradient | undefined {
  if (A.rows === 0) return undefined;
  const { eigenvalue, node, gap } = outermostEigenvalue(A, time);
  const offset = OFFSET * frobenius(A);
  const shift = { re: eigenvalue.re + offset, im: eigenvalue.im };
  const [left, right] = [transpose(A), A].map((M) => eigenvectorTwice(M, shift, node));
  if (!left || !right) return undefined;
  const phase = time === 'discrete' ? Math.atan2(eigenvalue.im, eigenvalue.re) : 0;
  const [gradient, rerun] = [0, 1].map((k) => realPartOfProjector(left[k], right[k], phase));
  const size = frobenius(gradient);
  if (!(size < Infinity)) return undefined;
  const spread = (SAFETY * frobenius(add(gradient, rerun, -1))) / size;
  // The gradient's norm is λ's condition number, which the gap turns into the eigenvectors'.
  const error = gap > TIE * modulus(eigenvalue) ? spread + (offset * size) / gap : Infinity;
  return { value: modulusOrRealPart(eigenvalue, time), gradient, error };
}

/** With a node of its strongly connected component, and its lead over the next eigenvalue. */
function outermostEigenvalue(
  A: Matrix,
  time: Time,
): { eigenvalue: Complex; node: number; gap: number } {
  const isDecay = (at: number): boolean => time === 'continuous' && at % (A.cols + 1) === 0;
  const isPositive = A.data.every((weight, at) => weight >= 0 || isDecay(at));
  const [first, second] = strongComponents(digraphOf(A))
    .flatMap((nodes) => {
      const part = subgraphOf(A, nodes);
      const hasRoot = isPositive && nodes.length > 1;
      return (hasRoot ? [{ re: perronRoot(part).value, im: 0 }] : spectrumOf(part))
        .filter((z) => z.im >= -TIE * modulus(z))
        .map((z) => ({ z, node: nodes[0], reach: modulusOrRealPart(z, time) }));
    })
    .sort((a, b) => b.reach - a.reach);
  const gap = second ? first.reach - second.reach : frobenius(A);
  return { eigenvalue: first.z, node: first.node, gap };
}

/**
 * (A − shift·I)⁻¹ times each of two random vectors, as a row of real parts and a row of imaginary
 * parts. The eigenvector is exactly zero on the nodes that `node` does not lead to.
 */
function eigenvectorTwice(A: Matrix, shift: Complex, node: number): Matrix[] | undefined {
  const nodes = reachableFrom(digraphOf(A), [node]);
  const n = nodes.length;
  const size = shift.im === 0 ? n : 2 * n;
  const M = zeros(size);
  for (let row = 0; row < size; row++) {
    const [from, to] = [nodes[row % n] * A.cols, row * size + row - (row % n)];
    for (let k = 0; k < n; k++) M.data[to + k] = A.data[from + nodes[k]];
    M.data[row * size + row] -= shift.re;
    M.data[row * size + ((row + n) % size)] += row < n ? shift.im : -shift.im;
  }
  const starts = { rows: size, cols: 2, data: new Float64Array(2 * size).map(seededRandom(1)) };
  const x = solve(M, starts);
  if (!x) return undefined;
  const length = frobenius(x);
  return [0, 1].map((start) => {
    const vector = zeros(2, A.rows);
    for (let row = 0; row < size; row++) {
      vector.data[(row < n ? 0 : A.rows) + nodes[row % n]] = x.data[2 * row + start] / length;
    }
    return vector;
  });
}

/** Re(e^(−i·phase) u vᵀ / (uᵀv)). */
function realPartOfProjector(u: Matrix, v: Matrix, phase: number): Matrix {
  const [rr, ri, ir, ii] = multiply(u, v, { transposeB: true }).data;
  const angle = -Math.atan2(ri + ir, rr - ii) - phase;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = fromRows([
    [cos, -sin],
    [-sin, -cos],
  ]);
  const c = scale(turn, 1 / Math.hypot(rr - ii, ri + ir));
  return multiply(u, multiply(c, v), { transposeA: true });
}
