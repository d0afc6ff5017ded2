import { scalar, type Arithmetic } from '../../linalg/arithmetic/arithmetic';
import type { Block } from '../../linalg/arithmetic/block';
import { identity } from '../../linalg/matrix';
import type { Seed } from './first-interval';

/**
 * For any p > 0 and R = (pI − A)⁻¹, AW + WAᵀ + BBᵀ = 0 is the discrete equation W = FWFᵀ + ZZᵀ
 * with F = 2pR − I and Z = √(2p)·RB. A shift p above ρ(|A|) makes pI − A dominant.
 */
export function cayleySeed(arithmetic: Arithmetic, A: Block, B: Block, shift: number): Seed {
  const { add, multiply, scale } = arithmetic;
  const I = arithmetic.from(identity(A.rows));
  // S = pR, which has no unit.
  const S = arithmetic.inverse(add(I, scale(A, -1, shift)));
  const gain = arithmetic.inverseRoot(scale(arithmetic.from(scalar(shift)), 1, 2));
  const Z = arithmetic.combine([multiply(S, B)], [gain]);
  return {
    factors: [Z],
    transition: () => add(scale(S, 2), I, -1),
    pullback(transitionBar, timesQ) {
      const plus = multiply(scale(transitionBar!, 2), S, { transposeB: true });
      const inner = multiply(timesQ?.(Z) ?? Z, Z, { transposeB: true, plus });
      return scale(multiply(S, inner, { transposeA: true }), 1, shift);
    },
    tangent(E) {
      const RE = scale(multiply(S, E), 1, shift);
      return { factors: [multiply(RE, Z)], transition: () => scale(multiply(RE, S), 2) };
    },
  };
}
