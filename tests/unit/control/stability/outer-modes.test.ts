import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { outerModes } from '../../../../src/control/stability/outer-modes';
import { toRows } from '../../../../src/linalg/matrix';
import { randomSystem } from '../design-oracle';

const STEP = 1e-6;

/** The modulus or real part of each real eigenvalue or conjugate pair, largest first. */
function modeValues(rows, time) {
  const { realEigenvalues: re, imaginaryEigenvalues: im } = new EigenvalueDecomposition(rows);
  return re
    .flatMap((x, k) => (im[k] < 0 ? [] : time === 'discrete' ? Math.hypot(x, im[k]) : x))
    .sort((a, b) => b - a);
}

test.each([
  [8, 'discrete'],
  [30, 'discrete'],
  [8, 'continuous'],
  [30, 'continuous'],
])(
  'the outer modes of %i nodes in %s time, and their slopes by finite differences',
  (size, time) => {
    const { A } = randomSystem(5, { size, time });
    const values = modeValues(toRows(A), time);
    const modes = outerModes(A, time, (values[2] + values[3]) / 2, 6);
    expect(modes).toHaveLength(3);
    modes.forEach((mode, k) => expect(mode.value).toBeCloseTo(values[k], 9));
    for (const [source, target] of [
      [1, 4],
      [4, 1],
      [7, 0],
    ]) {
      const [up, down] = [STEP, -STEP].map((added) => {
        const rows = toRows(A);
        rows[target][source] += added;
        return modeValues(rows, time);
      });
      modes.forEach((mode, k) =>
        expect(mode.slope(target * size + source)).toBeCloseTo((up[k] - down[k]) / (2 * STEP), 5),
      );
    }
  },
);
