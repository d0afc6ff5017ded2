import { scalar, type Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { transposed, type Block } from '../../linalg/arithmetic/block';
import { identity } from '../../linalg/matrix';
import type { SeriesPlan } from './plan';
import type { Seed } from './first-interval';

/** 2⁴⁰ is still a short exact decimal. */
const HALVINGS_AT_ONCE = 40;

/**
 * A short time h = T/2^halvings. With M = hA, e^{Aht}B = Σ tᵏ T_k for T_k = MᵏB/k!. Rewritten in
 * polynomials orthonormal on (0, h), its coefficients Z_j give the Gramian as Σ Z_j Z_jᵀ.
 */
export function seriesSeed(
  arithmetic: Arithmetic,
  A: Block,
  B: Block,
  duration: number,
  { degree, halvings }: SeriesPlan,
): Seed {
  const { add, combine, multiply, operator, scale } = arithmetic;
  let h = arithmetic.from(scalar(duration));
  for (let left = halvings; left > 0; left -= HALVINGS_AT_ONCE) {
    h = scale(h, 1, 2 ** Math.min(left, HALVINGS_AT_ONCE));
  }
  const M = combine([A], [h]);
  const forward = operator(M);
  const unit = (): Block => arithmetic.from(identity(A.rows));

  const terms = [B];
  for (let k = 1; k <= degree; k++) terms.push(scale(forward(terms[k - 1]), 1, k));
  const weights = legendreWeights(arithmetic, h, degree);
  const mixed = (blocks: Block[]): Block[] =>
    weights.map((row, j) => combine(blocks.slice(j), row));
  const factors = mixed(terms);

  return {
    factors,
    transition() {
      const I = unit();
      let F = I;
      for (let k = degree; k > 0; k--) F = forward(scale(F, 1, k), I);
      return F;
    },
    pullback(transitionBar, timesQ) {
      const backward = operator(transposed(M));
      const factorBars = timesQ ? factors.map(timesQ) : factors;
      let costate: Block | undefined;
      let sum: Block | undefined;
      for (let k = degree; k > 0; k--) {
        const column = weights.slice(0, k + 1).map((row, j) => row[k - j]);
        const own = combine(factorBars.slice(0, k + 1), column);
        costate = scale(costate ? backward(costate, own) : own, 1, k);
        sum = multiply(costate, terms[k - 1], { transposeB: true, plus: sum });
      }
      if (transitionBar) {
        // The same recursion for B = I, its sum gathered, transposed, by Horner's rule.
        let horner: Block | undefined;
        costate = undefined;
        for (let k = degree; k > 0; k--) {
          costate = scale(costate ? backward(costate, transitionBar) : transitionBar, 1, k);
          const own = transposed(costate);
          horner = horner ? forward(scale(horner, 1, k), own) : own;
        }
        sum = add(sum!, transposed(horner!));
      }
      return combine([sum!], [h]);
    },
    tangent(E) {
      const along = operator(combine([E], [h]));
      const moved = [scale(B, 0)];
      for (let k = 1; k <= degree; k++) {
        moved.push(scale(forward(moved[k - 1], along(terms[k - 1])), 1, k));
      }
      const transition = (): Block => {
        const I = unit();
        let F = I;
        let dF = scale(I, 0);
        for (let k = degree; k > 0; k--) {
          const scaled = scale(F, 1, k);
          dF = forward(scale(dF, 1, k), along(scaled));
          F = forward(scaled, I);
        }
        return dF;
      };
      return { factors: mixed(moved), transition };
    },
  };
}

/** Row j holds, for k = j…degree, the share of T_k in Z_j: √(h(2j+1)) · k!² / ((k−j)! (k+j+1)!). */
function legendreWeights(arithmetic: Arithmetic, h: Block, degree: number): Block[][] {
  const { scale, multiply, inverseRoot } = arithmetic;
  const rows: Block[][] = [];
  let corner = h;
  for (let j = 0; j <= degree; j++) {
    const row = [multiply(corner, inverseRoot(scale(h, 1, 2 * j + 1)))];
    for (let k = j + 1; k <= degree; k++) {
      row.push(scale(row[row.length - 1], k * k, (k - j) * (k + j + 1)));
    }
    rows.push(row);
    corner = scale(corner, j + 1, 2 * (2 * j + 3));
  }
  return rows;
}
