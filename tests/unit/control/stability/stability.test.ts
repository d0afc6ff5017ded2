import { describe, expect, test } from 'vitest';
import { isStable, stabilityOf } from '../../../../src/control/stability/stability';
import { fromRows } from '../../../../src/linalg/matrix';
import { seededRandom } from '../../../../src/network/random';
import { MARGIN, TIMES, matrixWith, randomMatrix, ring, trueGrowth, withGap } from './brute-force';

describe.each(TIMES)('in %s time', (time) => {
  test('small random networks agree with a full eigenvalue solver', () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 300; trial++) {
      const drawn = randomMatrix(2 + (trial % 11), 0.3 + 0.7 * random(), trial % 2 === 0, random);
      const A = matrixWith(drawn.rows, (t, s) =>
        t === s ? random() - 0.9 : drawn.data[t * drawn.cols + s],
      );
      const { stable, radiusOrAbscissa, spectralRadius } = stabilityOf(A, time);
      expect(radiusOrAbscissa).toBeCloseTo(trueGrowth(A, time), 9);
      expect(spectralRadius).toBeCloseTo(trueGrowth(A, 'discrete'), 9);
      expect(stable).toBe(trueGrowth(A, time) < MARGIN[time]);
      expect(isStable(A, time)).toBe(stable);
    }
  });

  test.each([true, false])('a large network (signed: %s) agrees too', (signed) => {
    const A = randomMatrix(320, 0.03, signed, seededRandom(2));
    expect(stabilityOf(A, time).radiusOrAbscissa).toBeCloseTo(trueGrowth(A, time), 10);
  });

  test('the verdict is right just either side of the margin, and on it', () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 60; trial++) {
      const A = randomMatrix(3 + (trial % 8), 1, trial % 2 === 0, random);
      for (const gap of [1e-11, 0, -1e-11]) {
        expect(stabilityOf(withGap(A, time, gap), time).stable).toBe(gap > 0);
        expect(isStable(withGap(A, time, gap), time)).toBe(gap > 0);
      }
    }
  });
});

test('an acyclic network has radius exactly 0, in any node order', () => {
  const place = (node: number) => (node * 37) % 200;
  const A = matrixWith(200, (t, s) => (place(t) > place(s) ? 5 : 0));
  expect(stabilityOf(A, 'discrete')).toMatchObject({
    stable: true,
    spectralRadius: 0,
    radiusOrAbscissa: 0,
  });
  expect(stabilityOf(A, 'continuous').stable).toBe(false);
});

test('a long chain of equal self-loops keeps its eigenvalue', () => {
  const A = matrixWith(300, (t, s) => (t === s ? 0.99 : t === s + 1 ? -3 : 0));
  expect(stabilityOf(A, 'discrete').spectralRadius).toBe(0.99);
});

test.each([
  ['a ring of ones', ring(1000, () => 1)],
  ['a ring with a sign change', ring(7, (k) => (k === 0 ? -1 : 1))],
  ['a ring whose weights multiply to 1', ring(3, (k) => [0.1, 0.4, 25][k])],
  ['averaging', matrixWith(10, () => 0.1)],
  ['a lazy walk', ring(50, () => 0.3, 0.7)],
  [
    'a rotation',
    fromRows([
      [0.6, -0.8],
      [0.8, 0.6],
    ]),
  ],
])('%s is on the margin, so not stable', (_, A) => {
  expect(stabilityOf(A, 'discrete')).toMatchObject({
    stable: false,
    marginal: true,
    spectralRadius: 1,
    radiusOrAbscissa: 1,
  });
  expect(isStable(A, 'discrete')).toBe(false);
});

test.each([1e-9, 1, 1e9])(
  'a Laplacian at scale %d is not stable, but a leak makes it so',
  (unit) => {
    const weights = randomMatrix(30, 0.4, false, seededRandom(4));
    const at = (t: number, s: number) => (t === s ? 0 : unit * weights.data[t * 30 + s]);
    const leaving = (s: number) =>
      Array.from({ length: 30 }, (_, t) => at(t, s)).reduce((a, b) => a + b);
    const laplacian = (leak: number) =>
      matrixWith(30, (t, s) => (t === s ? -leaving(s) - leak : at(t, s)));
    expect(stabilityOf(laplacian(0), 'continuous')).toMatchObject({
      stable: false,
      radiusOrAbscissa: 0,
    });
    expect(isStable(laplacian(0), 'continuous')).toBe(false);
    expect(
      stabilityOf(laplacian(1e-9 * unit), 'continuous').radiusOrAbscissa / unit / -1e-9,
    ).toBeCloseTo(1, 4);
  },
);

test('a stiff network that decays slowly is stable', () => {
  const { stable, radiusOrAbscissa } = stabilityOf(
    fromRows([
      [-1e9, 1],
      [1, -1e-7],
    ]),
    'continuous',
  );
  expect(stable).toBe(true);
  expect(radiusOrAbscissa / -9.9e-8).toBeCloseTo(1, 9);
});

test('a long, lopsided two-way line has the radius of its closed form', () => {
  const A = matrixWith(400, (t, s) => (t === s + 1 ? 2 : s === t + 1 ? 0.02 : 0));
  expect(stabilityOf(A, 'discrete').spectralRadius).toBeCloseTo(0.4 * Math.cos(Math.PI / 401), 12);
});

test.each([1e-300, 1e300])('weights near %d neither overflow nor vanish', (unit) => {
  const A = fromRows([
    [unit, -2 * unit],
    [3 * unit, unit],
  ]);
  expect(stabilityOf(A, 'discrete').spectralRadius / unit).toBeCloseTo(Math.sqrt(7), 12);
});
