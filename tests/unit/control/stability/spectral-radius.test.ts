import { expect, test } from 'vitest';
import { radiusGradient } from '../../../../src/control/stability/radius-gradient';
import {
  radiusOrAbscissa,
  uncheckedRadiusOrAbscissa,
} from '../../../../src/control/stability/spectral-radius';
import { seededRandom } from '../../../../src/network/random';
import { TIMES, trueGrowth } from './brute-force';

function signedMatrix(size: number, seed: number) {
  const random = seededRandom(seed);
  return { rows: size, cols: size, data: new Float64Array(size * size).map(() => random() - 0.5) };
}

test.each(TIMES)('both modes agree with a full eigendecomposition in %s time', (time) => {
  for (const size of [1, 5, 16, 17, 40]) {
    const A = signedMatrix(size, size);
    expect(radiusOrAbscissa(A, time)).toBeCloseTo(trueGrowth(A, time), 9);
    expect(uncheckedRadiusOrAbscissa(A, time)).toBeCloseTo(trueGrowth(A, time), 8);
  }
});

test.each(TIMES)('the gradient agrees with central differences in %s time', (time) => {
  for (let seed = 1; seed <= 10; seed++) {
    const A = signedMatrix(5, seed);
    const at = (cell: number, step: number) =>
      trueGrowth({ ...A, data: A.data.map((w, k) => (k === cell ? w + step : w)) }, time);
    radiusGradient(A, time)!.data.forEach((slope, cell) => {
      expect(slope).toBeCloseTo((at(cell, 1e-6) - at(cell, -1e-6)) / 2e-6, 5);
    });
  }
});
