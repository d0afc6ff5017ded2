import { decimalOf } from '../../network/decimal';
import { forEachEdge, type Digraph } from '../digraph';
import { scaled, timesPowerOfTen, type Polynomial } from './polynomial';

/**
 * p(z) = det(zI − A) and q(z) = adj(zI − A)[row][column], so that q/p is that entry of (zI − A)⁻¹.
 * They are exact for the weights as written in decimal, and share a positive factor that makes them
 * integers. The method is the Faddeev–LeVerrier recursion,
 *
 *     M₁ = I,   cₖ = −tr(A Mₖ)/k,   Mₖ₊₁ = A Mₖ + cₖI,   p = Σ cₖ zⁿ⁻ᵏ,   adj = Σ Mₖ zⁿ⁻ᵏ.
 */
export function characteristicPolynomial(
  A: Digraph,
  row = 0,
  column = 0,
): { p: Polynomial; q: Polynomial } {
  const n = A.size;
  // The recursion runs on the matrix of integers A / 10^exponent.
  const decimals = Array.from(A.weights, decimalOf);
  const exponent = Math.min(...new Set(decimals.map((each) => each.exponent)));
  const whole = decimals.map((each) => each.significand * 10n ** BigInt(each.exponent - exponent));
  const [p, q] = [[1n], [0n]];
  let M = new Array<bigint>(n * n).fill(0n);
  for (let k = 1; k <= n; k++) {
    for (let i = 0; i < n; i++) M[i * n + i] += p[0];
    q.unshift(M[row * n + column]);
    const AM = new Array<bigint>(n * n).fill(0n);
    forEachEdge(A, (source, target, _weight, e) => {
      for (let c = 0; c < n; c++) AM[target * n + c] += whole[e] * M[source * n + c];
    });
    M = AM;
    let trace = 0n;
    for (let i = 0; i < n; i++) trace += M[i * n + i];
    p.unshift(-trace / BigInt(k));
  }
  const [over, under] = timesPowerOfTen(1n, whole.length > 0 ? exponent : 0);
  return {
    p: scaled(p, [under, over]).map((c) => c * over),
    q: scaled(q, [under, over]).map((c) => c * under),
  };
}
