import { describe, expect, test } from 'vitest';
import { edgeRanges } from '../../../../src/control/stable-range/stable-ranges';
import { contains } from '../../../../src/control/stable-range/interval';
import { nyquistRanges } from '../../../../src/control/stable-range/nyquist';
import { returnPathOf } from '../../../../src/control/stable-range/return-path';
import { rootLocusRanges } from '../../../../src/control/stable-range/root-locus';
import { tracesRuleOutStability } from '../../../../src/control/stable-range/trace-test';
import { copy, fromRows } from '../../../../src/linalg/matrix';
import { seededRandom } from '../../../../src/network/random';
import { MARGIN, TIMES, matrixWith, randomMatrix, ring, trueGrowth, withGap } from './brute-force';

function rangesOf(A, time, source, target) {
  const { stable } = edgeRanges(A, time, { source, target });
  if (!stable.ok) throw new Error(stable.problem.message);
  return stable.ranges;
}

const close = (ranges, digits = 9) =>
  ranges.map((range) =>
    range.map((end) => (Number.isFinite(end) ? expect.closeTo(end, digits) : end)),
  );

/** The ranges agree with the eigenvalues on a grid, and on either side of every end. */
function expectBruteForce(A, time, source, target, samples) {
  const ranges = rangesOf(A, time, source, target);
  const grid = Array.from({ length: samples }, (_, k) =>
    Math.sinh(10 * ((k + 0.5) / samples - 0.5)),
  );
  const ends = ranges.flat().filter((end) => Math.abs(end) < 1e5);
  for (const added of [
    ...grid,
    ...ends.flatMap((end) => [-1e-6, 1e-6].map((step) => end + step * (1 + Math.abs(end)))),
  ]) {
    const changed = copy(A);
    changed.data[target * A.cols + source] += added;
    const excess = trueGrowth(changed, time) - MARGIN[time];
    if (Math.abs(excess) > 1e-11)
      expect(ranges.some((range) => contains(range, added))).toBe(excess < 0);
  }
  return ranges;
}

/** The companion form of zⁿ + c₀zⁿ⁻¹ + … */
const companion = (c) => matrixWith(c.length, (t, s) => (t === 0 ? -c[s] : Number(t === s + 1)));

function repeatedPole(order, pole) {
  let c = [1];
  for (let k = 0; k < order; k++) c = [...c, 0].map((value, j) => value - pole * (c[j - 1] ?? 0));
  return companion(c.slice(1).map((value) => Number(value.toPrecision(15))));
}

describe.each(TIMES)('the stable ranges in %s time', (time) => {
  test.each([
    { least: 1, trials: 90, samples: 40 },
    { least: 28, trials: 9, samples: 10 },
  ])(
    'match brute force on signed networks of $least nodes or more',
    ({ least, trials, samples }) => {
      const random = seededRandom(least);
      let stabilised = 0;
      for (let trial = 0; trial < trials; trial++) {
        const size = least + (trial % 8);
        const gap = [-0.01, -0.2, 0.05][trial % 3] / least;
        const A = withGap(randomMatrix(size, 0.4 + 0.6 * random(), true, random), time, gap);
        const pick = () => Math.floor(random() * size);
        const ranges = expectBruteForce(A, time, pick(), pick(), samples);
        if (gap < 0 && ranges.length > 0) stabilised++;
      }
      expect(stabilised).toBeGreaterThan(trials / 6);
    },
  );

  test('are the same in doubles as in integers, and traces never rule out one that exists', () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 30; trial++) {
      const A = withGap(randomMatrix(6, 1, true, random), time, 0.2 - 0.7 * random());
      const edge = { source: trial % 6, target: trial % 5 };
      const path = returnPathOf(A, edge)!;
      const ranges = rootLocusRanges(path, time);
      expect(nyquistRanges(path, time)).toEqual(close(ranges, 6));
      if (ranges.length > 0) expect(tracesRuleOutStability(A, time, edge)).toBe(false);
    }
  });

  test.each([3, 60])('end at 0 for a consensus network of %d nodes', (size) => {
    const leak = time === 'continuous' ? 1 : 0;
    const A = matrixWith(size, (t, s) => 1 / size - (t === s ? leak : 0));
    // The eigenvalues that move are the roots of z² − z − w/n, less 1 in continuous time.
    const low = time === 'continuous' ? -Infinity : expect.closeTo(-size, 8);
    expect(rangesOf(A, time, 0, 1)).toEqual([[low, 0]]);
  });

  test('are none where another part of the network is unstable', () => {
    const A = fromRows([
      [-0.5, 0],
      [1, 2],
    ]);
    for (const target of [0, 1]) expect(rangesOf(A, time, 0, target)).toEqual([]);
  });
});

test('a ring is stabilised by bringing its loop gain within ±1', () => {
  expect(
    rangesOf(
      ring(3, () => 2),
      'discrete',
      0,
      1,
    ),
  ).toEqual([[-2.25, -1.75]]);
});

test('a conditionally stable loop has two ranges', () => {
  // With −K on the first self-loop, Hurwitz's condition is 2K² − 10K + 8 > 0.
  const A = fromRows([
    [-1, 18, 18],
    [0, 0, 1],
    [1, -19, -2],
  ]);
  expect(expectBruteForce(A, 'continuous', 0, 0, 40).flat().slice(0, 3)).toEqual([
    -Infinity,
    -4,
    -1,
  ]);
});

test('a large, strongly unstable network has none', () => {
  const A = randomMatrix(150, 0.3, false, seededRandom(4));
  expect(rangesOf(A, 'discrete', 3, 9)).toEqual([]);
});

test('an order-8 Butterworth filter has its exact range', () => {
  const A = companion([5.126, 13.137, 21.846, 25.688, 21.846, 13.137, 5.126, 1]);
  expect(rangesOf(A, 'continuous', 0, 0)).toEqual(
    close([[-1.2434712365699605, 3.2998306235094943]], 11),
  );
});

test.each([8, 16, 30, 45])(
  'a pole of order %d in companion form obeys the secant condition',
  (n) => {
    const [[low, high]] = rangesOf(repeatedPole(n, -1), 'continuous', n - 1, 0);
    expect([low, high]).toEqual(close([[-(Math.cos(Math.PI / n) ** -n), 1]], 7)[0]);
  },
);

test('a sevenfold pole at 0.99 leaves room for 0.01⁷', () => {
  const [[, high]] = rangesOf(repeatedPole(7, 0.99), 'discrete', 6, 0);
  expect(high / 1e-14).toBeCloseTo(1, 9);
});
