import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/control/analysis';
import { bestEdges, rankEdges } from '../../../src/control/search/best-edges';
import { STABLE, UNKNOWN, UNSTABLE } from '../../../src/control/search/closed-loop';
import { screenEdges } from '../../../src/control/search/screen-edges';
import { edgeAt, trialsOf } from '../../../src/control/search/trials';
import { startMapping } from '../../../src/control/search/value-map';
import { stabilityOf } from '../../../src/control/stability/stability';
import { systemOf, withAddedWeight } from '../../../src/control/system';
import { stemBud } from '../../../src/network/stem-bud';
import { seededSystem } from './seeded-system';

const REFERENCES = new URL('../../reference/search/', import.meta.url);

const offDiagonal = (n) => [...Array(n * n).keys()].filter((entry) => entry % (n + 1) !== 0);

/** The plainest search there is. */
function bruteForce(system, objective, weight) {
  const n = system.A.rows;
  return offDiagonal(n)
    .map((entry) => edgeAt(entry, n))
    .map((edge) => ({ ...edge, ...evaluate(withAddedWeight(system, edge, weight), objective) }))
    .filter(({ ok }) => ok)
    .sort((a, b) => b.value - a.value || a.source - b.source || a.target - b.target)
    .map(({ source, target, value, digits }) => ({ source, target, value, digits }));
}

function valueMap(trials, screen) {
  const { map, advance } = startMapping(trials, screen);
  advance(Infinity);
  return map;
}

test.each(readdirSync(REFERENCES))('the five best edges of %s', (file) => {
  const { network, expected } = JSON.parse(readFileSync(new URL(file, REFERENCES), 'utf8'));
  for (const { metric, weight, best } of expected) {
    const found = bestEdges(systemOf(network), { metric }, { weight, top: 5 });
    expect(found.best).toHaveLength(5);
    found.best.forEach(({ source, target, value }, k) => {
      const ends = { source: network.nodes[source].id, target: network.nodes[target].id };
      expect(best[k]).toMatchObject(ends);
      expect(Math.abs(value / best[k].value - 1)).toBeLessThan(1e-7);
    });
    if (network.nodes.length === 100) expect(found.evaluated).toBeLessThan(200);
  }
});

const chain = (junction, weight, inputs) =>
  systemOf(stemBud({ size: 13, junction, weights: weight, closingWeight: weight, inputs }));
const pairDriven = (system) => {
  const data = system.B.data.slice();
  data[4 * system.B.cols] = -1;
  return { ...system, B: { ...system.B, data } };
};

const NETWORKS = {
  signed: seededSystem(1, { n: 14 }),
  positive: seededSystem(2, { n: 14, signed: false, radius: 0.9 }),
  'sparse and resonant': seededSystem(3, { n: 13, density: 0.08, radius: 0.95 }),
  'with few inputs': seededSystem(4, { n: 12, m: 3, radius: 0.6 }),
  'a line': pairDriven(chain(0, 1, [1])),
  'a faint line': chain(0, 0.1, [1]),
  'a ring': chain(1, 0.9, [1, 6]),
};
const WEIGHTS = [-2.5, -0.3, 0.05, 0.9];
const OBJECTIVES = [{ metric: 'trace' }, { metric: 'logdet' }, { metric: 'logdet', epsilon: 0.01 }];

describe.each(Object.entries(NETWORKS))('%s', (_, network) => {
  const n = network.A.rows;
  const endless = { ...network, horizon: 'infinite' };
  const screens = screenEdges(endless, OBJECTIVES, WEIGHTS);
  const pruned = screenEdges(endless, OBJECTIVES, WEIGHTS, undefined, 4);

  test('the formulas are within their stated error, and right about stability', () => {
    let sharp = 0;
    WEIGHTS.forEach((weight, w) => {
      for (const entry of offDiagonal(n)) {
        const changed = withAddedWeight(endless, edgeAt(entry, n), weight);
        const verdict = stabilityOf(changed.A, 'discrete').stable ? STABLE : UNSTABLE;
        expect([verdict, UNKNOWN]).toContain(screens[0][w].stability[entry]);
        OBJECTIVES.forEach((objective, k) => {
          const [value, error] = [screens[k][w].values[entry], screens[k][w].errors[entry]];
          const actual = evaluate(changed, objective);
          if (!actual.ok) return;
          expect(actual.value).toBeLessThanOrEqual(pruned[k][w].upperBounds[entry]);
          if (error === Infinity) return;
          expect(Math.abs(value - actual.value)).toBeLessThanOrEqual(error);
          if (error < 1e-3 * Math.abs(value)) sharp++;
        });
      }
    });
    expect(sharp).toBeGreaterThan(3 * n * n);
  });

  test.each([3, n, 150, 'infinite'])(
    'at horizon %s the answer is that of brute force',
    (horizon) => {
      const system = { ...network, horizon };
      // Three steps leave most of these networks uncontrollable, so that horizon takes W + εI.
      for (const k of horizon === 3 ? [0, 2] : [0, 1]) {
        WEIGHTS.forEach((weight, w) => {
          const expected = bruteForce(system, OBJECTIVES[k], weight);
          const trials = trialsOf(system, OBJECTIVES[k], weight);
          expect(rankEdges(trials, pruned[k][w], 4).best).toEqual(expected.slice(0, 4));

          const { values, errors } = valueMap(trials, screens[k][w]);
          const misses = expected.filter(
            ({ source, target, value }) =>
              !(Math.abs(values.data[target * n + source] - value) <= errors[target * n + source]),
          );
          expect(misses).toEqual([]);
          expect(values.data.filter(Number.isFinite)).toHaveLength(expected.length);
        });
      }
    },
  );
});

test.each([
  ['trace-inverse', { horizon: 12 }],
  ['min-eigenvalue', { horizon: 'infinite' }],
  ['eigenvalue:3', { horizon: 5 }],
  ['logdet', { horizon: 12, radius: 1.2 }],
  ['logdet', { horizon: 1.5, time: 'continuous' }],
])(
  'where no formula holds every edge is tried: %s, %o',
  (metric, { time = 'discrete', ...rest }) => {
    const system = { ...seededSystem(5, { n: 12, ...rest }), time };
    const found = bestEdges(system, { metric }, { weight: -0.4, top: 3 });
    expect(found.best).toEqual(bruteForce(system, { metric }, -0.4).slice(0, 3));
    expect(found.evaluated).toBe(132);
  },
);

test('destabilising edges are marked, and at infinite horizon counted and left out', () => {
  const system = { ...NETWORKS.positive, horizon: 'infinite' };
  const unstable = offDiagonal(14).filter(
    (entry) => !stabilityOf(withAddedWeight(system, edgeAt(entry, 14), 1.5).A, 'discrete').stable,
  );
  expect(unstable.length).toBeGreaterThan(20);
  const { skipped } = bestEdges(system, { metric: 'trace' }, { weight: 1.5, top: 1 });
  expect(skipped).toMatchObject([{ kind: 'unstable', edges: unstable.length }]);
  const trials = trialsOf({ ...system, horizon: 20 }, { metric: 'trace' }, 1.5);
  for (const screen of [undefined, screenEdges(system, [trials.objective], [1.5])[0][0]]) {
    const marks = valueMap(trials, screen).unstable;
    expect(offDiagonal(14).filter((entry) => marks[entry])).toEqual(unstable);
  }
});

test('a map in the making gives no value for the edges that it has not reached', () => {
  const trials = trialsOf({ ...NETWORKS.signed, horizon: 3 }, { metric: 'trace' }, 0.5);
  const { map, advance } = startMapping(trials, undefined);
  for (let done = 0; done < 182; done++) {
    const known = offDiagonal(14).filter((entry) => !map.pending[entry]);
    expect(known).toHaveLength(done);
    expect(offDiagonal(14).filter((entry) => !Number.isNaN(map.values.data[entry]))).toEqual(known);
    expect(advance(0)).toBe(done === 181);
  }
  expect(map).toEqual(valueMap(trials, undefined));
});

test('each edge can have its own weight in the screen', () => {
  const system = { ...NETWORKS.signed, horizon: 'infinite' };
  const own = ({ source, target }) => (source === 2 ? 0 : 0.01 * (target - source));
  const [[{ values }]] = screenEdges(system, [{ metric: 'logdet' }], [own]);
  const edge = { source: 9, target: 3 };
  const { value } = evaluate(withAddedWeight(system, edge, own(edge)), { metric: 'logdet' });
  expect(values[3 * 14 + 9]).toBeCloseTo(value, 5);
  expect(values[3 * 14 + 2]).toBeNaN();
});

test('the search finds the edges that make a network controllable, or says there are none', () => {
  const line = stemBud({ size: 4, junction: 0, weights: [1, 0, 1], inputs: [1], horizon: 4 });
  const { best, skipped } = bestEdges(
    systemOf(line),
    { metric: 'logdet' },
    { weight: 0.5, top: 5 },
  );
  expect(best).toMatchObject([{ source: 1, target: 2 }]);
  expect(skipped.reduce((sum, { edges }) => sum + edges, 0)).toBe(11);
  const bare = systemOf({ ...line, edges: [] });
  const refused = bestEdges(bare, { metric: 'logdet' }, { weight: 0.5, top: 5 });
  expect(refused.problem.message).toMatch(/No single change/);
});
