import { readdirSync, readFileSync } from 'node:fs';
import { inverse, Matrix as Dense } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { exactInterval } from '../../../../src/control/stable-range/stable-ranges';
import { guaranteedLimits, pathSums } from '../../../../src/control/stable-range/guaranteed';
import { systemOf } from '../../../../src/control/system';
import { copy, fromRows, toRows, type Matrix } from '../../../../src/linalg/matrix';
import type { Time } from '../../../../src/network/document';
import { seededRandom } from '../../../../src/network/random';
import { MARGIN, TIMES, matrixWith, randomMatrix, ring, trueGrowth, withGap } from './brute-force';

function rangeOf(A: Matrix, time: Time, source: number, target: number) {
  const outcome = exactInterval(A, time, { source, target });
  if (!outcome.ok) throw new Error(outcome.problem.message);
  return outcome.range;
}

function expectClose(actual: number[], wanted: number[], tolerance = 1e-9) {
  wanted.forEach((end, k) => {
    if (Number.isFinite(end)) expect(Math.abs(actual[k] / end - 1)).toBeLessThan(tolerance);
    else expect(actual[k]).toBe(end);
  });
}

/** Stable at many weights inside the interval, and not just past either end. */
function expectExact(A: Matrix, time: Time, source: number, target: number, samples = 25) {
  const excess = (added: number) => {
    const changed = copy(A);
    changed.data[target * A.cols + source] += added;
    return trueGrowth(changed, time) - MARGIN[time];
  };
  const range = rangeOf(A, time, source, target);
  for (const end of range) {
    const reach = Number.isFinite(end) ? end * (1 - 1e-6) : Math.sign(end) * 1e3;
    for (let k = 1; k <= samples; k++) expect(excess(reach * (k / samples) ** 3)).toBeLessThan(0);
    if (Number.isFinite(end)) expect(excess(end * (1 + 1e-6))).toBeGreaterThan(0);
  }
  return range;
}

test.each(readdirSync('tests/reference/edge'))('reference %s', (file) => {
  const { network, expected } = JSON.parse(readFileSync(`tests/reference/edge/${file}`, 'utf8'));
  const { A } = systemOf(network);
  const ends = ([low, high]: (number | null)[]) => [low ?? -Infinity, high ?? Infinity];
  for (const { source, target, guaranteed, exact } of expected) {
    expectClose(rangeOf(A, 'discrete', source - 1, target - 1), ends(exact));
    const limit = guaranteedLimits(A)?.data[(target - 1) * A.cols + (source - 1)];
    if (guaranteed === null) expect(limit).toBeUndefined();
    else expectClose([-limit!, limit!], ends(guaranteed));
  }
});

describe.each(TIMES)('the exact interval in %s time', (time) => {
  test.each([0.3, 1e-2, 1e-5])('holds on random networks %d inside the margin', (gap) => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 80; trial++) {
      const size = 2 + (trial % 8);
      const drawn = randomMatrix(size, 0.35 + 0.6 * random(), trial % 4 > 0, random);
      const at = (t: number, s: number) =>
        drawn.data[t * size + s] + (t === s ? 0.01 * (t + 1) : 0);
      const isSymmetric = trial % 5 === 0;
      const A = matrixWith(size, (t, s) => (isSymmetric ? at(t, s) + at(s, t) : at(t, s)));
      const pick = () => Math.floor(random() * size);
      expectExact(withGap(A, time, gap), time, pick(), pick());
    }
  });

  test('holds on a network larger than the model that it needs', () => {
    const A = withGap(randomMatrix(130, 0.05, true, seededRandom(6)), time, 0.55);
    expectExact(A, time, 3, 77, 2);
  });

  test('holds on networks too large to solve directly, near the margin', () => {
    const random = seededRandom(10);
    for (let trial = 0; trial < 8; trial++) {
      const A = randomMatrix(34, 0.25, trial % 4 > 0, random);
      expectExact(withGap(A, time, 10 ** (-1 - (trial % 5))), time, trial, trial ** 2 % 34, 6);
    }
  });

  test('holds where symmetry repeats eigenvalues', () => {
    const complete = matrixWith(33, (t, s) => (t === s ? 0 : 1));
    const circle = matrixWith(12, (t, s) => ([1, 11].includes(Math.abs(t - s)) ? 1 : 0));
    for (const A of [complete, circle]) {
      for (const target of [0, 1, 6]) expectExact(withGap(A, time, 0.1), time, 0, target, 8);
    }
  });

  test('does not depend on the units of the nodes', () => {
    const A = withGap(randomMatrix(7, 0.8, true, seededRandom(7)), time, 0.1);
    const scaled = matrixWith(7, (t, s) => A.data[t * 7 + s] * 1e6 ** (t - s));
    expectClose(
      rangeOf(scaled, time, 5, 2),
      rangeOf(A, time, 5, 2).map((end) => end * 1e-18),
    );
  });

  test('is unbounded where the return paths cancel', () => {
    const A = matrixWith(5, (t, s) => {
      if (t === s) return -0.5;
      return s === 0 && t < 4 ? 0.7 : t === 4 ? [0, 0.1, 0.2, -0.3][s] : 0;
    });
    expect(rangeOf(A, time, 4, 0)).toEqual([-Infinity, Infinity]);
  });

  test('is refused for an unstable network', () => {
    const outcome = exactInterval(fromRows([[1]]), time, { source: 0, target: 0 });
    expect(outcome).toMatchObject({ ok: false, problem: { kind: 'unstable' } });
  });
});

test('a lone self-loop may go to ±1, or to 0 in continuous time', () => {
  expectClose(rangeOf(fromRows([[0.25]]), 'discrete', 0, 0), [-1.25, 0.75]);
  expectClose(rangeOf(fromRows([[-3e-9]]), 'continuous', 0, 0), [-Infinity, 3e-9]);
});

test('a faint return path gives a huge limit, not an unbounded one', () => {
  const A = matrixWith(40, (t, s) => (t === s + 1 ? 0.1 : 0));
  expectClose(rangeOf(A, 'discrete', 39, 0), [-1e39, 1e39]);
  expectClose([guaranteedLimits(A)!.data[39]], [1e39]);
  const underflowing = matrixWith(40, (t, s) => (t === s + 1 ? 1e-10 : 0));
  expect(guaranteedLimits(underflowing)!.data[39]).toBe(Number.MAX_VALUE);
  expect(rangeOf(underflowing, 'discrete', 39, 0)).toEqual([-Number.MAX_VALUE, Number.MAX_VALUE]);
});

test('a long ring close to the margin keeps the product of its weights below 1', () => {
  const rest = 0.9999 ** 149;
  const range = rangeOf(
    ring(150, () => 0.9999),
    'discrete',
    0,
    1,
  );
  expectClose(range, [-1 / rest - 0.9999, 1 / rest - 0.9999]);
});

test('a chain of lags in continuous time obeys the secant condition', () => {
  const A = matrixWith(30, (t, s) => (t === s ? -1 : t === s + 1 ? 1 : 0));
  expectClose(rangeOf(A, 'continuous', 29, 0), [-(Math.cos(Math.PI / 30) ** -30), 1]);
});

test('a feed-forward network of high gain keeps its digits', () => {
  // With weight w on every forward edge and self-loops d, g(1) = w (1 − d + w)ⁿ⁻² / (1 − d)ⁿ.
  const A = matrixWith(18, (t, s) => (t === s ? 0.99 : t > s ? 5 : 0));
  expectClose([rangeOf(A, 'discrete', 17, 0)[1]], [0.01 ** 18 / (5 * 5.01 ** 16)]);
});

test('a weakly coupled resonance, a millionth wide, is found', () => {
  const [c, s] = [Math.cos(1), Math.sin(1)].map((part) => part * (1 - 1e-6));
  const A = fromRows([
    [0, 0, 0, 0],
    [0.003, c, -s, 0],
    [0, s, c, 0],
    [0.1, 0.003, 0, 0],
  ]);
  const [low, high] = expectExact(A, 'discrete', 3, 0);
  expect(Math.min(-low, high)).toBeLessThan(1);
});

test('an eigenvalue that only touches the axis ends the interval', () => {
  // With −K on the first self-loop, Hurwitz's condition is 2K² + (9 − b)K + 8 > 0.
  const lowEnd = (b: number) =>
    rangeOf(
      fromRows([
        [-1, b - 1, b - 1],
        [0, 0, 1],
        [1, -b, -2],
      ]),
      'continuous',
      0,
      0,
    )[0];
  expect(lowEnd(17)).toBeCloseTo(-2, 6);
  expect(lowEnd(17.000001)).toBeCloseTo(-(8.000001 - Math.sqrt(8.000001 ** 2 - 64)) / 4, 7);
  expect(lowEnd(16.999999)).toBe(-Infinity);
});

test('a crossing far up the axis is found, and one at infinity is not invented', () => {
  // g = (s + a) / (s + 1)³, which under gain −K stays stable while (a − 3)K < 8.
  const lowEnd = (a: number) =>
    rangeOf(
      fromRows([
        [-1, 0, 0],
        [1, -1, 0],
        [1, a - 1, -1],
      ]),
      'continuous',
      2,
      0,
    )[0];
  expect(lowEnd(3.00001) / -8e5).toBeCloseTo(1, 6);
  expect(lowEnd(3)).toBe(-Infinity);
});

describe('the guaranteed range', () => {
  test('rests on (I − |A|)⁻¹', () => {
    const A = randomMatrix(75, 0.04, true, seededRandom(8));
    const wanted = inverse(Dense.eye(75).sub(new Dense(toRows(A)).abs()));
    expect(new Dense(toRows(pathSums(A)!)).sub(wanted).norm()).toBeLessThan(1e-11);
  });

  test('lies inside the exact interval', () => {
    const random = seededRandom(9);
    for (let trial = 0; trial < 12; trial++) {
      const sizes = withGap(randomMatrix(5, 0.4, false, random), 'discrete', 0.1);
      const A = { ...sizes, data: sizes.data.map((weight) => (random() < 0.5 ? weight : -weight)) };
      guaranteedLimits(A)!.data.forEach((limit, k) => {
        const [low, high] = rangeOf(A, 'discrete', k % 5, Math.floor(k / 5));
        expect(Math.min(-low, high)).toBeGreaterThanOrEqual(limit * (1 - 1e-9));
      });
    }
  });

  test('does not exist on the margin', () => {
    expect(guaranteedLimits(matrixWith(10, (t) => (t % 2 ? 0.1 : -0.1)))).toBeNull();
  });
});
