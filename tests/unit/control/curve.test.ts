import { describe, expect, test } from 'vitest';
import { edge } from '../../../src/api/commands/edge';
import { edgeLimits } from '../../../src/api/analysis';
import { analysisOf, evaluate } from '../../../src/control/analysis';
import { valueOnCurve } from '../../../src/control/curve/chords';
import { EdgeVariation } from '../../../src/control/curve/edge-variation';
import { openingSpan } from '../../../src/control/curve/spans';
import { WeightCurve } from '../../../src/control/curve/weight-curve';
import { systemOf, withAddedWeight } from '../../../src/control/system';
import { add, frobenius } from '../../../src/linalg/entrywise';
import { seededRandom } from '../../../src/network/random';

const METRICS = ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue', 'eigenvalue:2'];
const EDGE = { source: 0, target: 1 };

/** A ring with random chords, in which the weights into each node add up to about `strength`. */
function network({ size = 30, strength = 0.7, isSigned = false, ...fields } = {}) {
  const random = seededRandom(size);
  const ids = Array.from({ length: size }, (_, k) => String(k));
  const edges = ids.flatMap((source, k) =>
    [1, 2 + Math.floor(random() * 2), 4 + Math.floor(random() * (size / 2 - 4))].flatMap((step) => {
      const target = ids[(k + step) % size];
      const sign = isSigned && random() < 0.4 ? -1 : 1;
      const weight = (sign * Math.round(((0.5 + random()) * strength * 1000) / 6)) / 1000;
      const back = { source: target, target: source, weight };
      return fields.symmetric
        ? [{ source, target, weight }, back]
        : [{ source, target, weight: 2 * weight }];
    }),
  );
  if (!fields.symmetric) edges.push({ source: '1', target: '0', weight: 0.3 });
  const inputs = ids.map((node) => ({ id: `u${node}`, drives: [{ node, gain: 1 + node / 8 }] }));
  const nodes = ids.map((id) => ({ id }));
  return { format: 'ecm-studio', version: 2, nodes, edges, inputs, ...fields };
}

const direct = (system, objective, added, at = EDGE) =>
  evaluate(withAddedWeight(system, at, added), objective);

const CASES = {
  'a short horizon': network({ horizon: 7 }),
  'a long horizon': network({ horizon: 150, isSigned: true }),
  'a very long horizon': network({ horizon: 100_000 }),
  'an infinite horizon': network({ horizon: 'infinite', isSigned: true }),
  'an undirected edge': network({ horizon: 40, symmetric: true }),
  'an undirected edge for ever': network({ horizon: 'infinite', symmetric: true }),
  outputs: network({
    horizon: 40,
    outputs: ['5', '1', '2'],
    inputs: network().inputs.filter((_, k) => k % 3 === 0),
  }),
};

describe.each(Object.entries(CASES))('with %s', (_, document) => {
  const system = systemOf(document);
  const [low, high] = edgeLimits(system, EDGE).exact.range;

  test('an update has the digits that it claims, for every metric', () => {
    const variation = new EdgeVariation(system, EDGE);
    for (const objective of [
      ...METRICS.map((metric) => ({ metric })),
      { metric: 'logdet', epsilon: 2 },
    ]) {
      for (const added of [0.8 * low, -0.05, 0, 0.3 * high, 0.9 * high]) {
        const found = variation.updatedValue(objective, added);
        expect(found?.ok, `${objective.metric} at ${added}`).toBe(true);
        const error = Math.abs(found.value / direct(system, objective, added).value - 1);
        expect(error).toBeLessThan(10 ** -found.digits);
      }
    }
  });
});

/** The worst relative error of a chord inside the stable ranges, against direct evaluation. */
async function worstChord(document, metric) {
  const { curve, stableRanges } = await edge(document, { from: '0', to: '1', curve: true, metric });
  const system = systemOf(document);
  const errors = curve.slice(1).flatMap((right, k) => {
    const left = curve[k];
    expect(right.added).toBeGreaterThan(left.added);
    if (left.value === null || right.value === null) return [];
    const share = [0.5, 0.3, 0.7][k % 3];
    const added = left.added + share * (right.added - left.added);
    const isStable = stableRanges.some(
      ([low, high]) => (low ?? -Infinity) < added && added < (high ?? Infinity),
    );
    if (!isStable) return [];
    const truth = direct(system, { metric }, added).value;
    const chord = left.value + share * (right.value - left.value);
    return Math.abs(chord - truth) / Math.max(Math.abs(truth), metric === 'logdet' ? 0.01 : 0);
  });
  expect(errors.length).toBeGreaterThan(7);
  return { curve, stableRanges, worst: Math.max(...errors) };
}

test.each([
  ['a long horizon', 'trace'],
  ['an infinite horizon', 'trace'],
  ['an undirected edge', 'logdet'],
  ['a short horizon', 'eigenvalue:2'],
  ['outputs', 'trace-inverse'],
])('with %s, the whole curve of %s is within 1 percent', async (name, metric) => {
  const { curve, stableRanges, worst } = await worstChord(CASES[name], metric);
  expect(worst).toBeLessThan(0.01);
  const [low, high] = stableRanges.find(([from, to]) => from < 0 && to > 0);
  expect(curve[0].added).toBeLessThan(0.99 * low);
  expect(curve.at(-1).added).toBeGreaterThan(0.99 * high);
  const inside = curve.filter(({ added }) => low < added && added < high);
  expect(inside.filter(({ value }) => value === null)).toEqual([]);
});

test('in continuous time, direct sampling is within 1 percent', async () => {
  const document = network({ size: 10, time: 'continuous', horizon: 'infinite' });
  document.edges.push(...document.nodes.map(({ id }) => ({ source: id, target: id, weight: -1 })));
  expect((await worstChord(document, 'logdet')).worst).toBeLessThan(0.01);
});

test('the curve is broken at the pole where the edge is removed', async () => {
  const line = {
    ...network({ horizon: 3 }),
    nodes: ['0', '1'].map((id) => ({ id })),
    edges: [{ source: '0', target: '1', weight: 0.7 }],
    inputs: [{ id: 'u', drives: [{ node: '0', gain: 1 }] }],
  };
  const { curve, worst } = await worstChord(line, 'logdet');
  expect(worst).toBeLessThan(0.01);
  expect(curve).toContainEqual({ added: -0.7, value: null });
  for (const { added, value } of curve.filter((point) => point.value !== null)) {
    expect(value).toBeCloseTo(2 * Math.log(Math.abs(0.7 + added)), 8);
  }
});

test('where an update loses digits, the checked engine answers', () => {
  const system = systemOf(network({ horizon: 60, inputs: network().inputs.slice(0, 1) }));
  const variation = new EdgeVariation(system, EDGE);
  expect(variation.updatedValue({ metric: 'logdet' }, 0.1)).toBeUndefined();
  expect(variation.value({ metric: 'logdet' }, 0.1)).toEqual(
    direct(system, { metric: 'logdet' }, 0.1),
  );
});

test('an update of an unstable network is right, or is not given', () => {
  const given = [12, 40, 200].flatMap((horizon) => {
    const system = systemOf(network({ horizon, strength: 1.3 }));
    const variation = new EdgeVariation(system, EDGE);
    return [-3, -0.4, 0.5, 4].flatMap((added) => {
      const found = variation.updatedValue({ metric: 'trace' }, added);
      if (!found) return [];
      const error = Math.abs(found.value / direct(system, { metric: 'trace' }, added).value - 1);
      expect(error).toBeLessThan(10 ** -found.digits);
      return [added];
    });
  });
  expect(given.length).toBeGreaterThan(3);
});

test.each([
  { horizon: 400 },
  { horizon: 'infinite', isSigned: true, outputs: ['7', '2'] },
  { horizon: 'infinite', symmetric: true },
])('the updated ECM has the digits that it claims, with %o', (fields) => {
  const system = systemOf(network(fields));
  for (const at of [EDGE, { source: 4, target: 4 }]) {
    const variation = new EdgeVariation(system, at);
    const direct = analysisOf(withAddedWeight(system, at, 0.2));
    for (const objective of [
      ...METRICS.slice(0, 3).map((metric) => ({ metric })),
      { metric: 'logdet', epsilon: 2 },
    ]) {
      const found = variation.convergedEcm(objective, 0.2);
      expect(found?.ok, objective.metric).toBe(true);
      const { ecm } = direct.centrality(objective);
      expect(frobenius(add(found.ecm, ecm, -1)) / frobenius(ecm)).toBeLessThan(10 ** -found.digits);
    }
  }
});

test('there is no updated ECM before the horizon has converged', () => {
  const variation = new EdgeVariation(systemOf(network({ horizon: 12 })), EDGE);
  expect(variation.convergedEcm({ metric: 'trace' }, 0.2)).toBeUndefined();
});

test('a network without negative weights opens on its own scale, and is read between points', () => {
  const system = systemOf(network({ horizon: 150, strength: 0.2 }));
  const ranges = edgeLimits(system, EDGE);
  const [low, high] = openingSpan(system, EDGE, ranges);
  expect(low).toBeLessThanOrEqual(-system.A.data[30]);
  expect(-low).toBeLessThan(high);
  expect(high).toBeLessThan(0.25);
  const curve = new WeightCurve(new EdgeVariation(system, EDGE), { metric: 'trace' }, ranges);
  Array.from(curve.refine([low, high]));
  const { value, digits } = valueOnCurve(curve.points(), 0.0371);
  expect(digits).toBeGreaterThan(4);
  expect(Math.abs(value / direct(system, { metric: 'trace' }, 0.0371).value - 1)).toBeLessThan(
    10 ** -digits,
  );
  expect(valueOnCurve(curve.points(), 2 * high)).toBeUndefined();
});

test('a metric with no value at any weight is refused with its cause', async () => {
  const options = { from: '0', to: '1', curve: true, metric: 'eigenvalue:99' };
  await expect(edge(CASES['a short horizon'], options)).rejects.toThrow(/no eigenvalue number 99/);
});
