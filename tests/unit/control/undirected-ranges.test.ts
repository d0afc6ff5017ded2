import { EigenvalueDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { edgeLimits, safeWeightsOf } from '../../../src/api/analysis';
import { boundsChart, boundsFor } from '../../../src/api/paper';
import { withAddedWeight } from '../../../src/control/system';
import { fromRows, identity, toRows } from '../../../src/linalg/matrix';
import { undirectedSystem } from './undirected-system';

/** How far outside the stable region the outermost eigenvalue is. It is convex in the weight. */
function excess(system, edge, added) {
  const rows = toRows(withAddedWeight(system, edge, added).A);
  const values = new EigenvalueDecomposition(rows).realEigenvalues;
  return system.time === 'discrete' ? Math.max(...values.map(Math.abs)) - 1 : Math.max(...values);
}

const FAR = 100;

/** Ternary search for the most stable weight, then bisection to each side of it. */
function byBisection(system, edge) {
  const at = (added) => excess(system, edge, added);
  let [left, right] = [-FAR, FAR];
  for (let step = 0; step < 45; step++) {
    const third = (right - left) / 3;
    if (at(left + third) < at(right - third)) right -= third;
    else left += third;
  }
  if (at(left) >= 0) return [];
  const end = (outside) => {
    if (at(outside) < 0) return outside * Infinity;
    let inside = left;
    for (let step = 0; step < 50; step++) {
      const middle = (inside + outside) / 2;
      if (at(middle) < 0) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  return [[end(-FAR), end(FAR)]];
}

const systemOf = (rows, time = 'discrete') => ({
  A: fromRows(rows),
  B: identity(rows.length),
  time,
  horizon: 4,
  symmetric: true,
});
const ring = (w) =>
  systemOf([
    [0, w, 0, w],
    [w, 0, w, 0],
    [0, w, 0, w],
    [w, 0, w, 0],
  ]);
const FIRST = { source: 0, target: 1 };

describe.each(['discrete', 'continuous'])('an undirected edge in %s time', (time) => {
  it.each([0.7, 0.999999, 1.05])('has the range that bisection finds, at radius %s', (radius) => {
    let found = 0;
    for (let seed = 1; seed <= 4; seed++) {
      const system = undirectedSystem({ nodes: 6, seed, time, radius });
      for (const [source, target] of [
        [0, 1],
        [4, 2],
        [0, 5],
        [3, 3],
      ]) {
        const { guaranteed, exact, stable } = edgeLimits(system, { source, target });
        const expected = byBisection(system, { source, target });
        expect(stable.ranges).toEqual(
          expected.map((range) => range.map((end) => expect.closeTo(end, 9))),
        );
        expect(exact.ok).toBe(excess(system, FIRST, 0) < 0);
        expect(guaranteed).toBeNull();
        found += expected.length;
      }
    }
    expect(found).toBeGreaterThan(3);
  });

  it('is safe up to the nearer of its two limits', () => {
    const system = undirectedSystem({ nodes: 5, seed: 2, time });
    safeWeightsOf(system).data.forEach((limit, k) => {
      const [[low, high]] = byBisection(system, { source: k % 5, target: Math.floor(k / 5) });
      expect(limit).toBeCloseTo(Math.min(-low, high), 9);
    });
    expect(safeWeightsOf(undirectedSystem({ nodes: 5, seed: 2, time, radius: 3 }))).toBeNull();
  });
});

it('keeps nine digits of an end that is very near 0', () => {
  // A path of three nodes has ρ² = a² + b², so a may grow to √(1 − 0.8²) = 0.6.
  const path = systemOf([
    [0, 0.599999999999, 0],
    [0.599999999999, 0, 0.8],
    [0, 0.8, 0],
  ]);
  expect(edgeLimits(path, FIRST).exact.range[1] / 1e-12).toBeCloseTo(1, 9);
});

it('ends exactly at 0 on the stability boundary', () => {
  expect(edgeLimits(ring(0.5), FIRST).stable.ranges).toEqual([[expect.closeTo(-4 / 3, 12), 0]]);
  const laplacian = systemOf(
    [
      [-1, 1, 0],
      [1, -2, 1],
      [0, 1, -1],
    ],
    'continuous',
  );
  expect(edgeLimits(laplacian, FIRST).stable.ranges).toEqual([[-2, 0]]);
  expect(edgeLimits(laplacian, { source: 2, target: 2 }).stable.ranges).toEqual([[-Infinity, 0]]);
});

it('has no range where the rest of the network is unstable, and needs no other node', () => {
  expect(edgeLimits(ring(0.8), FIRST).stable.ranges).toEqual([]);
  expect(
    edgeLimits(
      systemOf([
        [0, 3],
        [3, 0],
      ]),
      FIRST,
    ).stable.ranges,
  ).toEqual([[-4, -2]]);
  expect(edgeLimits(systemOf([[2]]), { source: 0, target: 0 }).stable.ranges).toEqual([[-3, -1]]);
});

it('keeps the paper’s bounds for the unchanged network only', () => {
  const { report } = boundsFor(ring(0.2), FIRST, 0.1);
  expect(report.before.bounds.every(({ ok }) => ok)).toBe(true);
  expect(report.after.bounds.filter(({ ok }) => ok).map(({ id }) => id)).toEqual(['true-trace']);
  expect(report.constants.ok).toBe(false);
  expect(boundsChart(ring(0.2), { metric: 'trace' }, FIRST).problem.kind).toBe('not-applicable');
});
