import { eigenvalues } from '../../linalg/eigenvalues';
import { frobenius, scale, transpose } from '../../linalg/entrywise';
import { solve } from '../../linalg/lu';
import { zeros, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Time } from '../../network/document';
import { seededRandom } from '../../network/random';

/** Inverse iteration solves this far from λ, relative to ‖A‖. It is then off by about that much. */
const OFFSET = 1e-10;

/**
 * The gradient of the spectral radius or abscissa with respect to A. For the outermost eigenvalue
 * λ, with Av = λv and uᵀA = λuᵀ,
 *
 *     ∂λ/∂A = u vᵀ / (uᵀv),    ∂ Re λ = Re ∂λ,    ∂|λ| = Re(λ̄ ∂λ) / |λ|.
 *
 * u and v come from one step of inverse iteration. Where several eigenvalues are outermost there is
 * no gradient, and this is that of one of them. Undefined if it is not finite.
 */
export function radiusGradient(A: Matrix, time: Time): Matrix | undefined {
  const n = A.rows;
  const { re, im } = eigenvalues(A);
  const rates = time === 'discrete' ? re.map((x, k) => Math.hypot(x, im[k])) : re;
  const k = rates.indexOf(Math.max(...rates));
  const [u, v] = [transpose(A), A].map((M) => eigenvector(M, re[k] + OFFSET * frobenius(A), im[k]));
  if (!u || !v) return undefined;
  // The gradient is Re(c u vᵀ), with c = (λ̄/|λ| or 1) / (uᵀv).
  const [rr, ri, ir, ii] = multiply(u, v, { transposeB: true }).data;
  const angle =
    -Math.atan2(ri + ir, rr - ii) - (time === 'discrete' ? Math.atan2(im[k], re[k]) : 0);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = { rows: 2, cols: 2, data: Float64Array.of(cos, -sin, -sin, -cos) };
  const c = scale(turn, 1 / Math.hypot(rr - ii, ri + ir));
  const gradient = multiply(u, multiply(c, v), { transposeA: true });
  return n > 0 && gradient.data.every(Number.isFinite) ? gradient : undefined;
}

/** (A − (a + ib)I)⁻¹ times a random vector, as a row of real parts and a row of imaginary parts. */
function eigenvector({ rows: n, data }: Matrix, a: number, b: number): Matrix | undefined {
  const size = b === 0 ? n : 2 * n;
  const M = zeros(size);
  for (let row = 0; row < size; row++) {
    const node = row % n;
    M.data.set(data.subarray(node * n, (node + 1) * n), row * size + row - node);
    M.data[row * size + row] -= a;
    M.data[row * size + ((row + n) % size)] += row < n ? b : -b;
  }
  const x = solve(M, { rows: size, cols: 1, data: new Float64Array(size).map(seededRandom(1)) });
  if (!x) return undefined;
  const vector = zeros(2, n);
  vector.data.set(x.data);
  return vector;
}
