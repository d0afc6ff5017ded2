import { expect, test } from 'vitest';
import { radiusGradient } from '../../../../src/control/stability/radius-gradient';
import { radiusOrAbscissa } from '../../../../src/control/stability/spectral-radius';
import { fromRows, zeros } from '../../../../src/linalg/matrix';
import { seededRandom } from '../../../../src/network/random';

test.each(['discrete', 'continuous'])('the gradient matches differences in %s time', (time) => {
  for (let seed = 1; seed <= 12; seed++) {
    const [A, random] = [zeros(5), seededRandom(seed)];
    A.data.set(A.data.map(() => random() - (seed % 3 === 0 ? 0 : 0.5)));
    const { gradient, error } = radiusGradient(A, time);
    expect(error).toBeLessThan(1e-8);
    gradient.data.forEach((slope, cell) => {
      const at = (step) =>
        radiusOrAbscissa({ ...A, data: A.data.with(cell, A.data[cell] + step) }, time);
      expect(slope).toBeCloseTo((at(1e-6) - at(-1e-6)) / 2e-6, 5);
    });
  }
});

test('two equal loops have no one gradient', () => {
  const A = fromRows([
    [0.5, 0],
    [1, 0.5],
  ]);
  expect(radiusGradient(A, 'discrete')?.error ?? Infinity).toBeGreaterThanOrEqual(1);
});
