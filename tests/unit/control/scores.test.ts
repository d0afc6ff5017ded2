import { describe, expect, test } from 'vitest';
import { analysisOf, evaluate } from '../../../src/control/analysis';
import { EdgeScorer } from '../../../src/control/centrality/edge-scorer';
import { removalUpdate } from '../../../src/control/centrality/removal/removal-update';
import { radiusOrAbscissa } from '../../../src/control/stability/spectral-radius';
import { withAddedWeight } from '../../../src/control/system';
import { add, scale } from '../../../src/linalg/entrywise';
import { fromRows, identity } from '../../../src/linalg/matrix';
import { seededSystem } from './seeded-system';
import { undirectedSystem } from './undirected-system';

const METRICS = ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue'];
const scorerOf = (system) => new EdgeScorer(system, analysisOf(system));
const scoresOf = (system, score, metric = 'trace') =>
  scorerOf(system).scores({ score, objective: { metric } });
const valueOf = (system, metric) => evaluate(system, { metric }).value;
const edgeAt = ({ A }, at) => ({ source: at % A.cols, target: Math.floor(at / A.cols) });
const without = (system, at) => withAddedWeight(system, edgeAt(system, at), -system.A.data[at]);

function expectClose({ scores }, expected, tolerance) {
  const miss = Math.hypot(...scores.data.map((score, at) => score - expected[at]));
  expect(miss / Math.hypot(...expected)).toBeLessThan(tolerance);
}

const directed = seededSystem(3, { n: 5, horizon: 7 });
const SMALL = {
  directed,
  positive: seededSystem(4, { n: 5, horizon: 'infinite', signed: false }),
  outputs: { ...seededSystem(5, { n: 5, horizon: 6 }), outputs: [4, 1] },
  undirected: undirectedSystem({ nodes: 5, seed: 2, inputs: 3 }),
  continuous: { ...directed, A: add(directed.A, identity(5), -1), time: 'continuous', horizon: 2 },
};
const STEP = 1e-6;
const halfSlope = (at) => (at(STEP) - at(-STEP)) / (4 * STEP);

describe.each(Object.entries(SMALL))('%s', (_, system) => {
  const { A } = system;
  test.each(METRICS)('centrality × weight is the slope along log weight, for %s', (metric) => {
    const expected = A.data.map((weight, at) =>
      halfSlope((step) =>
        valueOf(withAddedWeight(system, edgeAt(system, at), step * weight), metric),
      ),
    );
    expectClose(scoresOf(system, 'weighted', metric), expected, 1e-5);
  });

  test.each(METRICS)('the fixed radius is the slope after rescaling, for %s', (metric) => {
    const found = scoresOf(system, 'fixed-radius', metric);
    if (system.time === 'continuous') return expect(found.problem.message).toMatch(/discrete time/);
    const radius = radiusOrAbscissa(A, 'discrete');
    const expected = A.data.map((_, at) =>
      halfSlope((step) => {
        const changed = withAddedWeight(system, edgeAt(system, at), step).A;
        const rescaled = scale(changed, radius / radiusOrAbscissa(changed, 'discrete'));
        return valueOf({ ...system, A: rescaled }, metric);
      }),
    );
    expectClose(found, expected, 1e-5);
    expect(found.digits).toBeGreaterThanOrEqual(6);
  });

  test('removal is the metric without the edge, less the metric now', () => {
    const now = valueOf(system, 'logdet');
    const expected = A.data.map((_, at) => valueOf(without(system, at), 'logdet') - now);
    expectClose(scoresOf(system, 'removal', 'logdet'), expected, 1e-10);
  });
});

const sparse = (options) => seededSystem(7, { n: 28, m: 20, density: 0.06, ...options });
const LARGE = {
  'a horizon that has converged': sparse({ horizon: 200, radius: 0.6, signed: false }),
  'a horizon that cuts the response short': sparse({ horizon: 28, radius: 0.98 }),
  'an infinite horizon': sparse({ horizon: 'infinite', radius: 0.7, absolute: true }),
  'an unstable network': sparse({ horizon: 8, radius: 1.1 }),
  outputs: { ...sparse({ horizon: 40, m: 4 }), outputs: [20, 9, 13] },
  'an undirected network': undirectedSystem({ nodes: 26, seed: 1, inputs: 26, density: 0.1 }),
};

describe.each(Object.entries(LARGE))('removal by low-rank updates, with %s', (_, system) => {
  test.each(['trace', 'logdet'])('matches brute force to the stated digits, for %s', (metric) => {
    const now = valueOf(system, metric);
    const expected = system.A.data.map(
      (weight, at) => weight && valueOf(without(system, at), metric) - now,
    );
    const found = scoresOf(system, 'removal', metric);
    expect(found.digits).toBeGreaterThanOrEqual(5);
    expectClose(found, expected, 10 ** -found.digits);

    // The update alone must be right too, since brute force would hide its failure.
    const update = removalUpdate(system, analysisOf(system), { metric }, { value: now, error: 0 });
    const at = expected.indexOf(Math.min(...expected));
    expect(update(edgeAt(system, at)).value / expected[at]).toBeCloseTo(1, 7);
  });
});

test('removal starts with the likeliest edge, and the rest are not zeros meanwhile', () => {
  const scorer = scorerOf(directed);
  const request = { score: 'removal', objective: { metric: 'trace' } };
  const { scores, progress } = scorer.scores({ ...request, milliseconds: 0 });
  const sizes = scoresOf(directed, 'weighted').scores.data.map(Math.abs);
  expect(progress.done).toBe(1);
  expect(scores.data.findIndex((score) => Math.abs(score) > 0)).toBe(
    sizes.indexOf(Math.max(...sizes)),
  );
  expect(scores.data.filter(Number.isNaN)).toHaveLength(progress.total - 1);
  expect(scorer.scores(request).scores).toEqual(scoresOf(directed, 'removal').scores);
});

test('an edge that keeps the network stable has no score, and says why', () => {
  const A = fromRows([
    [1.1, -0.5],
    [0.5, 0],
  ]);
  const found = scoresOf({ A, B: identity(2), time: 'discrete', horizon: 'infinite' }, 'removal');
  expect([...found.gaps.keys()].sort()).toEqual([1, 2]);
  expect(found.gaps.get(1)).toBe('unstable without it');
  expect(found.scores.data[0]).toBeLessThan(0);
});

test('a network with no cycle has no radius to hold', () => {
  const A = fromRows([
    [0, 0],
    [1, 0],
  ]);
  const found = scoresOf({ A, B: identity(2), time: 'discrete', horizon: 2 }, 'fixed-radius');
  expect(found.problem.message).toMatch(/no cycle/);
});
