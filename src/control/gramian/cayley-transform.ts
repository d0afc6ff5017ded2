import { scalar, type Arithmetic } from '../../linalg/arithmetic/arithmetic';
import type { Operand } from '../../linalg/arithmetic/operand';
import { identity } from '../../linalg/matrix';
import type { FirstInterval } from './first-interval';

/**
 * The Cayley transform turns the continuous Lyapunov equation AW + WAᵀ + BBᵀ = 0 into the discrete
 * one W = FWFᵀ + ZZᵀ. For any shift p > 0, and with R = (pI − A)⁻¹,
 *
 *   F = 2pR − I      Z = √(2p)·RB
 *
 * A shift above ρ(|A|) makes pI − A diagonally dominant after scaling, so R needs no pivoting.
 * The derivatives follow from dR = R dA R.
 */
export function cayleyTransform(
  arithmetic: Arithmetic,
  A: Operand,
  B: Operand,
  shift: number,
): FirstInterval {
  const { add, multiply, scale } = arithmetic;
  const I = arithmetic.from(identity(A.rows));
  // S = pR does not depend on the unit of time, so it neither overflows nor underflows.
  const S = arithmetic.inverse(add(I, scale(A, -1, shift)));
  const gain = arithmetic.inverseRoot(scale(arithmetic.from(scalar(shift)), 1, 2));
  const Z = arithmetic.combine([multiply(S, B)], [gain]);
  return {
    factors: [Z],
    transition: () => add(scale(S, 2), I, -1),
    chainRule(byTransition, timesQ) {
      const plus = byTransition && multiply(scale(byTransition, 2), S, { transposeB: true });
      const inner = multiply(timesQ?.(Z) ?? Z, Z, { transposeB: true, plus });
      return scale(multiply(S, inner, { transposeA: true }), 1, shift);
    },
    derivativeAlong(E) {
      const RE = scale(multiply(S, E), 1, shift);
      return { factors: [multiply(RE, Z)], transition: () => scale(multiply(RE, S), 2) };
    },
  };
}
