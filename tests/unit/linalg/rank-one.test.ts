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

test('so are products with sums of them, on both sides of the highest rank that is tracked', () => {
  const whole = outer();
  const chain = (F, times) => {
    let sum = times(F, randomMatrix(3, 45));
    return [4, 5, 6, 7, 8].map((seed) => {
      const other = randomMatrix(seed, 45);
      const plus = times(other, sum, { transposeA: true, plus: times(other, F) });
      return (sum = times(sum, other, { transposeB: true, plus }));
    });
  };
  const expected = chain(whole, multiply);
  chain(asRankOne(whole, 1e-14), multiplyByFactors).forEach((found, k) => {
    expect(relativeError(found, plain(expected[k]))).toBeLessThan(1e-13);
  });
});

test('one entry that does not fit, however small, keeps the matrix as it is', () => {
  const whole = outer();
  whole.data[whole.data.indexOf(Math.min(...whole.data))] *= 1 + 1e-12;
  expect(asRankOne(whole, 1e-14)).toBe(whole);
});
