import { expect, test } from 'vitest';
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
