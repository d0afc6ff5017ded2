import { expect, test } from 'vitest';
import { DOUBLE } from '../../../src/linalg/arithmetic/double';
import { asRankOne, multiplyByFactors } from '../../../src/linalg/arithmetic/rank-one';
import { scale } from '../../../src/linalg/entrywise';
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

test.each([0.2, 1])(
  'states AᵗB that reach rank one give the same sums, at density %d',
  (density) => {
    const absolute = (M) => ({ ...M, data: M.data.map(Math.abs) });
    // A spectral radius near 1 makes every term count in the sums.
    const A = scale(absolute(randomMatrix(1, 60, 60, density)), 1 / (30 * density));
    const B = absolute(randomMatrix(2, 60, 9));
    const forward = DOUBLE.operator(A);
    const [states, expected] = [[B], [plain(B)]];
    let fits = 0;
    while (states.length < 60) {
      const next = forward(states.at(-1));
      states.push(DOUBLE.simplified(next, 32));
      if (states.at(-1) !== next) fits++;
      expected.push(plain(A).mmul(expected.at(-1)));
    }
    // Later states inherit the factors, so the error of the fit is made only once.
    expect(fits).toBe(1);
    const others = states.map((_, t) => randomMatrix(3 + t, 60, 9));
    for (const count of [5, 60]) {
      const rights = states.slice(0, count);
      for (const lefts of [rights, others.slice(0, count)]) {
        const sum = lefts
          .map((left, t) => plain(left).mmul(expected[t].transpose()))
          .reduce((total, term) => total.add(term));
        expect(relativeError(DOUBLE.outerSum(lefts, rights), sum)).toBeLessThan(1e-13);
      }
    }
  },
);
