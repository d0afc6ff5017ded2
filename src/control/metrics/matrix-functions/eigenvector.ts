import { scalar } from '../../../linalg/arithmetic/arithmetic';
import { columnsOf, diagonalOf, type Operand } from '../../../linalg/arithmetic/operand';
import { gaussJordan } from '../../../linalg/arithmetic/gauss-jordan';
import { identity, zeros } from '../../../linalg/matrix';
import { symmetricEigenvalues } from '../../../linalg/symmetric-eigen';
import { digraphOf, reachableFrom } from '../../digraph';
import { digitsForEquality } from '../../gramian/data-profile';
import { NumericalFailure } from '../../numerical-failure';
import type { Solution } from '../../precision/solution';
import type { Spectrum } from './eigenvalue';

/** A new shift stops short by this share of the way. Doubles know the way to about 1e-13 of itself. */
const SHORTFALL = 1e-11;
/** A choice: power iteration starts once it gains five digits with each product. */
const DOMINANCE = 1e-5;

/** A unit eigenvector of W, as a column. It is exactly zero on nodes that W does not couple to it. */
export function eigenvector(spectrum: Spectrum, index: number): Operand {
  return spectrum.solution.isWide
    ? byShiftAndInvert(spectrum, index)
    : byEigensolver(spectrum, index);
}

function byEigensolver(spectrum: Spectrum, index: number): Operand {
  const { within, place, ratio } = spectrum.locate(index);
  const { values, matrix } = within;
  const above = place > 0 ? values[place - 1] - values[place] : Infinity;
  const below = place + 1 < values.length ? values[place] - values[place + 1] : Infinity;
  // The vector's error is the solver's divided by the gap (Davis and Kahan). We ask for three digits.
  if (!(Math.min(above, below) > 1e3 * spectrum.solverError * values[0])) {
    // Beside a very small eigenvalue, a narrow gap shows ill conditioning rather than a repeat.
    throw new NumericalFailure(ratio > 1e-6 ? 'repeated-eigenvalue' : 'singular');
  }
  const whole = within.vector(place);
  let peak = 0;
  for (let k = 1; k < whole.length; k++) if (Math.abs(whole[k]) > Math.abs(whole[peak])) peak = k;
  const support = zeros(whole.length, 1);
  for (const node of reachableFrom(digraphOf(matrix), [peak])) support.data[node] = 1;
  const vector = { ...support, data: whole.map((entry, k) => entry * support.data[k]) };
  return spectrum.solution.arithmetic.round(vector, () => support);
}

/**
 * Shift and invert. The eigenvalues of (W − μI)⁻¹, found in doubles, magnify those of W near μ, and
 * the signs of the pivots tell which is which (Sylvester's law of inertia). The shift μ closes in
 * until the wanted eigenvalue dominates, or until the precision runs out.
 */
function byShiftAndInvert(spectrum: Spectrum, index: number): Operand {
  const { arithmetic, profile, report, W } = spectrum.solution;
  const n = W.rows;
  const { value, errorFromW } = spectrum.eigenvalue(index);
  const equalityDigits = digitsForEquality(profile);
  // Gaps are believed down to four digits above W's error. The first shift needs about ten digits.
  const gapDigits = Math.min(-Math.log10(errorFromW) - 4, equalityDigits);
  if (!(gapDigits > 9))
    throw new NumericalFailure('singular', false, arithmetic.digits + 20 - gapDigits);

  const I = arithmetic.from(identity(n));
  // The irrational offset keeps the shift off an eigenvalue that is a short decimal.
  let shifted = arithmetic.add(W, I, -value * (1 + SHORTFALL / Math.E));
  for (;;) {
    report?.('Eigenvector');
    const { pivots, inverse } = gaussJordan(arithmetic, shifted, 'symmetric');
    if (!inverse) throw new NumericalFailure('singular');
    const above = pivots.filter(({ negative }) => !negative).length;
    const power = Math.round(arithmetic.logSizes(inverse).reduce((a, b) => Math.max(a, b)));
    const scaled = arithmetic.toDoubles(inverse, new Float64Array(n).fill(-power));
    const magnified = symmetricEigenvalues(scaled);
    const place = index < above ? above - 1 - index : n - 1 - (index - above);
    const others = Math.max(...magnified.map((other, k) => (k === place ? 0 : Math.abs(other))));
    const wanted = Math.max(Math.abs(magnified[place]), 1e-13 * others);
    if (others < DOMINANCE * wanted)
      return powerIteration(spectrum.solution, inverse, others / wanted);

    const logRelativeDistance = -Math.log10(wanted) - power - Math.log10(value);
    if (logRelativeDistance < -gapDigits) {
      const lacking = equalityDigits - gapDigits;
      throw new NumericalFailure('repeated-eigenvalue', lacking <= 0, arithmetic.digits + lacking);
    }
    let step = arithmetic.from(scalar(((index < above ? -1 : 1) * (1 - SHORTFALL)) / wanted));
    // The step is multiplied by 10^−power, in parts that a double can hold.
    for (let left = -power, part; left !== 0; left -= part) {
      part = Math.max(-300, Math.min(300, left));
      step = arithmetic.scale(step, Number(`1e${part}`));
    }
    shifted = arithmetic.add(shifted, arithmetic.combine([I], [step]));
  }
}

/** It runs until even the entries that meet the largest of W's diagonal are accurate. */
function powerIteration({ arithmetic, logDiagonal }: Solution, M: Operand, ratio: number): Operand {
  const diagonal = arithmetic.logSizes(diagonalOf(M));
  const exponents = logDiagonal.filter(Number.isFinite);
  const digits = arithmetic.digits + Math.max(...exponents) - Math.min(...exponents);
  let vector = columnsOf(M, diagonal.indexOf(Math.max(...diagonal)));
  // The ratio was found in doubles, so no product is credited with more than 14 digits.
  for (let left = digits; left > 0; left += Math.log10(ratio + 1e-14)) {
    vector = arithmetic.multiply(M, vector);
  }
  const square = arithmetic.multiply(vector, vector, { transposeA: true });
  return arithmetic.multiply(vector, arithmetic.inverseRoot(square));
}
