// The error of computed eigenvalues. They are the exact ones of some H + E, where ‖E‖ is a few
// roundings of ‖H‖. No such matrix has an eigenvalue at a point z where ‖(zI − H)⁻¹‖ ‖E‖ < 1
// (Trefethen and Embree, Spectra and Pseudospectra, theorem 2.1).
import { frobenius } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { Time } from '../../network/document';
import { modulusOrRealPart, type Complex } from './boundary';

/** How many outermost eigenvalues are probed. It is a choice: more would cost O(n²) each. */
const PROBES = 4;
/** The first probe's distance in units of ‖E‖, which is enough for a condition number of 1e4. */
const FIRST_DISTANCE = 1e5;

/** ‖E‖: the QR algorithm's is a small multiple of ε‖H‖ (Golub and Van Loan, section 7.5.6). */
export function backwardError(H: Matrix): number {
  return 8 * Number.EPSILON * frobenius(H);
}

/**
 * How far rounding may have moved the spectral radius or abscissa of a Hessenberg matrix. It probes
 * points ever further beyond the outermost eigenvalues, until the product above is below 0.1, which
 * leaves room for the norm being only estimated. The result is an estimate, and not a proof.
 */
export function outermostError(H: Matrix, eigenvalues: Complex[], time: Time): number {
  const outermost = eigenvalues
    .filter(({ im }) => im >= 0)
    .sort((a, b) => modulusOrRealPart(b, time) - modulusOrRealPart(a, time))
    .slice(0, PROBES);
  const pointBeyond = ({ re, im }: Complex, level: number): Complex => {
    if (time === 'continuous') return { re: level, im };
    const angle = Math.atan2(im, re);
    return { re: level * Math.cos(angle), im: level * Math.sin(angle) };
  };
  const perturbation = backwardError(H);
  const first = FIRST_DISTANCE * perturbation;
  for (let distance = first; distance > 0 && distance < Infinity; distance *= 4) {
    const level = modulusOrRealPart(outermost[0], time) + distance;
    const norms = outermost.map((z) => resolventNorm(H, pointBeyond(z, level)));
    const share = perturbation * Math.max(...norms);
    if (!(share < 0.1)) continue;
    // Beside a simple eigenvalue the norm is its condition number over the distance.
    if (distance === first) return Math.max(perturbation, share * distance);
    // A k-fold one moves as ‖E‖^(1/k), so it may already have moved k times this distance, and k ≤ n.
    return H.rows * distance;
  }
  return perturbation;
}

/**
 * An estimate of ‖(zI − H)⁻¹‖, as in LINPACK: eliminate to a triangle U, and solve Uᵀy = b with
 * each entry of b chosen, of modulus 1, to make y large. Each row of U is used once and dropped.
 */
function resolventNorm({ rows: n, data: H }: Matrix, z: Complex): number {
  const vector = (): { re: Float64Array; im: Float64Array } => ({
    re: new Float64Array(n),
    im: new Float64Array(n),
  });
  const sums = vector();
  let [pivot, next] = [vector(), vector()];
  const load = ({ re, im }: typeof pivot, row: number): void => {
    for (let c = 0; c < n; c++) re[c] = row < n ? -H[row * n + c] : 0;
    im.fill(0);
    if (row === n) return;
    re[row] += z.re;
    im[row] = z.im;
  };
  const squared = ({ re, im }: typeof pivot, k: number): number => re[k] ** 2 + im[k] ** 2;
  /** Subtracts from `to` the rest of the pivot row, times (re + i·im) / pivot[k]. */
  const eliminate = (to: typeof pivot, k: number, re: number, im: number): void => {
    const size = squared(pivot, k);
    const a = (re * pivot.re[k] + im * pivot.im[k]) / size;
    const b = (im * pivot.re[k] - re * pivot.im[k]) / size;
    for (let c = k + 1; c < n; c++) {
      to.re[c] -= a * pivot.re[c] - b * pivot.im[c];
      to.im[c] -= a * pivot.im[c] + b * pivot.re[c];
    }
  };
  let total = 0;
  load(next, 0);
  for (let k = 0; k < n; k++) {
    load(pivot, k + 1);
    if (squared(next, k) > squared(pivot, k)) [pivot, next] = [next, pivot];
    eliminate(next, k, next.re[k], next.im[k]);
    const size = Math.sqrt(squared(sums, k));
    const [re, im] = size > 0 ? [sums.re[k] / size, sums.im[k] / size] : [1, 0];
    total += (size + 1) ** 2 / squared(pivot, k);
    eliminate(sums, k, re * (size + 1), im * (size + 1));
  }
  return Math.sqrt(total);
}
