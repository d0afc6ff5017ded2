import { describe, expect, test } from 'vitest';
import { scalar } from '../../../src/linalg/arithmetic/arithmetic';
import { wideArithmetic } from '../../../src/linalg/arithmetic/wide';
import { BASE, HEADER } from '../../../src/linalg/arithmetic/wide-number';
import { add } from '../../../src/linalg/entrywise';
import { fromRows, identity } from '../../../src/linalg/matrix';
import { randomMatrix } from './samples';

describe.each([7, 15, 39])('%d limbs', (limbs) => {
  const wide = wideArithmetic(limbs);
  const number = (value: number) => wide.from(scalar(value));
  const places = BigInt(3 * limbs);
  const ONE = BigInt(BASE) ** places;

  /** An entry in BigInt's fixed point. */
  function fixed({ data }, entry = 0): bigint {
    const [exponent, , ...digits] = data.subarray(
      entry * (HEADER + limbs),
      (entry + 1) * (HEADER + limbs),
    );
    const worth = (p: number) => BigInt(BASE) ** (places + BigInt(exponent - p));
    return digits.reduce((sum, limb, p) => sum + BigInt(limb) * worth(p), 0n);
  }

  function expectNear(found: bigint, expected: bigint, roundings: bigint) {
    const error = found > expected ? found - expected : expected - found;
    expect(error * 10n ** BigInt(wide.digits)).toBeLessThanOrEqual(roundings * ONE);
  }

  test('a weight is the decimal that was typed', () => {
    expect(fixed(number(-0.123456789))).toBe((-123456789n * ONE) / 10n ** 9n);
    expect(fixed(wide.add(wide.add(number(0.1), number(0.2)), number(-0.3)))).toBe(0n);
  });

  test('products against BigInt', () => {
    const a = wide.scale(wide.from(randomMatrix(1, 3, 90, 0.8)), 1, 7);
    const b = wide.scale(wide.from(randomMatrix(2, 90, 2)), 1, 3);
    const product = wide.multiply(a, b);
    for (let entry = 0; entry < 6; entry++) {
      let sum = 0n;
      for (let k = 0; k < 90; k++)
        sum += fixed(a, 90 * (entry >> 1) + k) * fixed(b, 2 * k + (entry % 2));
      expectNear(fixed(product, entry), sum / ONE, 1n);
    }
  });

  test('quotients, roots and inverses', () => {
    expectNear(fixed(wide.scale(number(2), 1, 7)), (2n * ONE) / 7n, 1n);
    expectNear((3n * fixed(wide.inverseRoot(number(3))) ** 2n) / ONE, ONE, 2n);
    const M = wide.from(add(randomMatrix(3, 5), identity(5), 6));
    const product = wide.multiply(M, wide.inverse(M));
    for (let k = 0; k < 25; k++) expectNear(fixed(product, k), k % 6 ? 0n : ONE, 5n);
  });

  test('the exponent has no bound', () => {
    const M = wide.from(
      fromRows([
        [1e300, 0],
        [0, 1e-300],
      ]),
    );
    expect([...wide.logSizes(wide.multiply(M, M))]).toEqual([600, -Infinity, -Infinity, -600]);
  });
});
