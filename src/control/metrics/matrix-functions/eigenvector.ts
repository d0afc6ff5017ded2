import { scalar } from '../../../linalg/arithmetic/arithmetic';
import { columnsOf, diagonalOf, type Block } from '../../../linalg/arithmetic/block';
import { sweep } from '../../../linalg/arithmetic/sweep';
import { identity, zeros } from '../../../linalg/matrix';
import { symmetricEigenvalues } from '../../../linalg/symmetric-eigen';
import { digraphOf, reachableFrom } from '../../digraph';
import { Setback } from '../../numerical-failure';
import { decisiveDigits } from '../../analysis/traits';
import type { Spectrum } from './eigenvalue';

/** The shift is brought this near, as a share of the way, in each round. */
const APPROACH = 1e-11;
/** Power iteration starts once every other eigenvalue of the shifted inverse is below this share. */
const DOMINANCE = 1e-5;

/** A unit eigenvector of W, as a column. It is exactly zero on nodes that W does not tie to it. */
export function eigenvector(spectrum: Spectrum, index: number): Block {
  return spectrum.run.isWide ? byShifts(spectrum, index) : inDoubles(spectrum, index);
}

function inDoubles(spectrum: Spectrum, index: number): Block {
  const { end, place, share } = spectrum.locate(index);
  const { values, matrix } = end;
  const above = place > 0 ? values[place - 1] - values[place] : Infinity;
  const below = place + 1 < values.length ? values[place] - values[place + 1] : Infinity;
  if (!(Math.min(above, below) > 1e3 * spectrum.solverError * values[0])) {
    throw new Setback(share > 1e-6 ? 'tie' : 'singular');
  }
  const whole = end.vector(place);
  let peak = 0;
  for (let k = 1; k < whole.length; k++) if (Math.abs(whole[k]) > Math.abs(whole[peak])) peak = k;
  const support = zeros(whole.length, 1);
  for (const node of reachableFrom(digraphOf(matrix), [peak])) support.data[node] = 1;
  const vector = { ...support, data: whole.map((entry, k) => entry * support.data[k]) };
  return spectrum.run.setting.arithmetic.round(vector, () => support);
}

/**
 * The eigenvalues of (W − μI)⁻¹ in doubles show those of W near μ, magnified, and the signs of the
 * pivots tell which is which. So μ closes in until one stands alone, or the precision runs out.
 */
function byShifts(spectrum: Spectrum, index: number): Block {
  const { setting, flow } = spectrum.run;
  const { arithmetic } = setting;
  const n = flow.sizes.length;
  const { value, blur } = spectrum.eigenvalue(index);
  const logValue = Math.log10(value);
  const decisive = decisiveDigits(setting.traits);
  const resolved = Math.min(-Math.log10(blur) - 4, decisive);
  if (!(resolved > 9)) throw new Setback('singular', false, arithmetic.digits + 20 - resolved);

  const I = arithmetic.from(identity(n));
  let shifted = arithmetic.add(flow.gramian, I, -value * (1 + APPROACH / Math.E));
  for (;;) {
    setting.report?.('Eigenvector');
    const { pivots, inverse } = sweep(arithmetic, shifted, 'symmetric');
    if (!inverse) throw new Setback('singular');
    const above = pivots.filter(({ negative }) => !negative).length;
    const power = Math.round(arithmetic.logSizes(inverse).reduce((a, b) => Math.max(a, b)));
    const scaled = arithmetic.toDoubles(inverse, new Float64Array(n).fill(-power));
    const magnified = symmetricEigenvalues(scaled);
    const place = index < above ? above - 1 - index : n - 1 - (index - above);
    const rival = Math.max(...magnified.map((other, k) => (k === place ? 0 : Math.abs(other))));
    const own = Math.max(Math.abs(magnified[place]), 1e-13 * rival);
    if (rival < DOMINANCE * own) return dominantVector(spectrum, inverse, rival / own);

    // In units of the eigenvalue.
    const logDistance = -Math.log10(own) - power - logValue;
    if (logDistance < -resolved) {
      throw new Setback('tie', resolved >= decisive, arithmetic.digits + decisive - resolved);
    }
    const step = arithmetic.from(scalar(((index < above ? -1 : 1) * (1 - APPROACH)) / own));
    shifted = arithmetic.add(
      shifted,
      arithmetic.combine([I], [timesPowerOfTen(spectrum, step, -power)]),
    );
  }
}

function timesPowerOfTen({ run }: Spectrum, value: Block, power: number): Block {
  for (let left = power; left !== 0;) {
    const part = Math.max(-300, Math.min(300, left));
    value = run.setting.arithmetic.scale(value, Number(`1e${part}`));
    left -= part;
  }
  return value;
}

/** Power iteration, for long enough that even the entries of the strongest nodes are accurate. */
function dominantVector({ run }: Spectrum, M: Block, ratio: number): Block {
  const { arithmetic } = run.setting;
  const diagonal = arithmetic.logSizes(diagonalOf(M));
  const sizes = run.flow.sizes.filter(Number.isFinite);
  const digits = arithmetic.digits + Math.max(...sizes) - Math.min(...sizes);
  let vector = columnsOf(M, diagonal.indexOf(Math.max(...diagonal)));
  for (let left = digits; left > 0; left += Math.log10(ratio + 1e-14)) {
    vector = arithmetic.multiply(M, vector);
  }
  const square = arithmetic.multiply(vector, vector, { transposeA: true });
  return arithmetic.multiply(vector, arithmetic.inverseRoot(square));
}
