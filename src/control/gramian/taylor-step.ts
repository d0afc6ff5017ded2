import { scalar, type Arithmetic } from '../../linalg/arithmetic/arithmetic';
import { transposed, type Operand } from '../../linalg/arithmetic/operand';
import { taylorExponential } from '../../linalg/exponential';
import { identity } from '../../linalg/matrix';
import type { FirstInterval } from './first-interval';
import type { TaylorPlan } from './plan';

/** 2⁴⁰ has 13 digits, so wide arithmetic, which reads numbers as decimals, reads it exactly. */
const HALVINGS_AT_ONCE = 40;

/**
 * A Taylor step over the short time h = T/2^halvings. With M = hA,
 *
 *   F = e^M = Σ Mᵏ/k!      e^{Mτ}B = Σ τᵏTₖ for 0 ≤ τ ≤ 1, where Tₖ = MᵏB/k!
 *
 * Written in the Legendre polynomials, which are orthonormal on the step, the impulse response has
 * coefficients Zⱼ. By Parseval's identity its Gramian is Σ ZⱼZⱼᵀ.
 */
export function taylorStep(
  arithmetic: Arithmetic,
  A: Operand,
  B: Operand,
  { duration, degree, halvings }: TaylorPlan,
): FirstInterval {
  const { add, combine, multiply, operator, scale } = arithmetic;
  let h = arithmetic.from(scalar(duration));
  for (let left = halvings; left > 0; left -= HALVINGS_AT_ONCE) {
    h = scale(h, 1, 2 ** Math.min(left, HALVINGS_AT_ONCE));
  }
  const M = combine([A], [h]);
  const timesM = operator(M);

  const terms = [B];
  for (let k = 1; k <= degree; k++) terms.push(scale(timesM(terms[k - 1]), 1, k));
  const legendre = legendreCoefficients(arithmetic, h, degree);
  const inLegendreBasis = (series: Operand[]): Operand[] =>
    legendre.map((row, j) => combine(series.slice(j), row));
  const factors = inLegendreBasis(terms);

  return {
    factors,
    transition: () => taylorExponential(arithmetic, M, degree),
    chainRule(byTransition, timesQ) {
      // The recursion Tₖ = MTₖ₋₁/k is run backwards, to gather ½ ∂f/∂M.
      const timesMt = operator(transposed(M));
      const byFactors = timesQ ? factors.map(timesQ) : factors;
      let costate: Operand | undefined;
      let byM: Operand | undefined;
      for (let k = degree; k > 0; k--) {
        const column = legendre.slice(0, k + 1).map((row, j) => row[k - j]);
        const byTerm = combine(byFactors.slice(0, k + 1), column);
        costate = scale(costate ? timesMt(costate, byTerm) : byTerm, 1, k);
        byM = multiply(costate, terms[k - 1], { transposeB: true, plus: byM });
      }
      if (byTransition) {
        // F has the same recursion with B = I. Horner's rule gathers its sum, transposed.
        costate = scale(byTransition, 1, degree);
        let horner = transposed(costate);
        for (let k = degree - 1; k > 0; k--) {
          costate = scale(timesMt(costate, byTransition), 1, k);
          horner = timesM(scale(horner, 1, k), transposed(costate));
        }
        byM = add(byM!, transposed(horner));
      }
      return combine([byM!], [h]);
    },
    derivativeAlong(E) {
      const timesDM = operator(combine([E], [h]));
      const dTerms = [scale(B, 0)];
      for (let k = 1; k <= degree; k++) {
        dTerms.push(scale(timesM(dTerms[k - 1], timesDM(terms[k - 1])), 1, k));
      }
      const transition = (): Operand => {
        const I = arithmetic.from(identity(A.rows));
        let F = I;
        let dF = scale(I, 0);
        for (let k = degree; k > 0; k--) {
          const scaled = scale(F, 1, k);
          dF = timesM(scale(dF, 1, k), timesDM(scaled));
          F = timesM(scaled, I);
        }
        return dF;
      };
      return { factors: inLegendreBasis(dTerms), transition };
    },
  };
}

/**
 * Row j holds, for k = j…degree, the coefficient of Tₖ in Zⱼ. It is the integral of τᵏ against the
 * shifted Legendre polynomial of degree j, which is √(h(2j+1)) · k!² / ((k−j)! (k+j+1)!).
 */
function legendreCoefficients(arithmetic: Arithmetic, h: Operand, degree: number): Operand[][] {
  const { scale, multiply, inverseRoot } = arithmetic;
  const rows: Operand[][] = [];
  // This is h·j!²/(2j+1)!.
  let leading = h;
  for (let j = 0; j <= degree; j++) {
    const row = [multiply(leading, inverseRoot(scale(h, 1, 2 * j + 1)))];
    for (let k = j + 1; k <= degree; k++) {
      row.push(scale(row[row.length - 1], k * k, (k - j) * (k + j + 1)));
    }
    rows.push(row);
    leading = scale(leading, j + 1, 2 * (2 * j + 3));
  }
  return rows;
}
