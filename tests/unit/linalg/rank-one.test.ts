import { expect, test } from 'vitest';
import { asRankOne, multiplyByFactors } from '../../../src/linalg/arithmetic/rank-one';
import { multiply } from '../../../src/linalg/multiply';
import { plain, relativeError } from '../control/analysis/oracles';
import { randomMatrix } from './samples';

const positive = (seed) => {
  const row = randomMatrix(seed, 1, 45);
  return { ...row, data: row.data.map((entry) => 10 ** (6 * entry)) };
};
const outer = () => multiply(positive(1), positive(2), { transposeA: true });

test('products by the factors are those of the whole matrix', () => {
  const whole = outer();
  const fitted = asRankOne(whole, 1e-14);
  expect(fitted).not.toBe(whole);
  const [other, plus] = [randomMatrix(3, 45), randomMatrix(4, 45)];
  for (const transposeA of [false, true]) {
    for (const transposeB of [false, true]) {
      const options = { transposeA, transposeB };
      const chain = (F, times) => times(other, times(F, other, options), { ...options, plus });
      const expected = plain(chain(whole, multiply));
      expect(relativeError(chain(fitted, multiplyByFactors), expected)).toBeLessThan(1e-13);
    }
  }
});

test('one entry that does not fit, however small, keeps the matrix as it is', () => {
  const whole = outer();
  whole.data[whole.data.indexOf(Math.min(...whole.data))] *= 1 + 1e-12;
  expect(asRankOne(whole, 1e-14)).toBe(whole);
});
