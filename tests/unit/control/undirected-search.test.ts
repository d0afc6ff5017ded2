import { expect, it } from 'vitest';
import { valueWith } from '../../../src/api/analysis';
import { searchEdges, searchWeight } from '../../../src/api/paper';
import { isStable } from '../../../src/control/stability/stability';
import { withAddedWeight } from '../../../src/control/system';
import { identity } from '../../../src/linalg/matrix';
import { undirectedSystem } from './undirected-system';

const N = 13;
const PAIRS = Array.from({ length: N * N }, (_, k) => ({
  source: Math.floor(k / N),
  target: k % N,
})).filter(({ source, target }) => source < target);
const base = undirectedSystem({ nodes: N, seed: 7, horizon: 30, inputs: 6 });
const allInputs = { ...base, B: identity(N) };
const isStableWith = (system, edge, weight) =>
  isStable(withAddedWeight(system, edge, weight).A, system.time);

it.each([
  ['the trace', base, 'trace', 0.1, true],
  ['a weight that can destabilise', base, 'trace', -0.6, true],
  ['an infinite horizon', { ...base, horizon: 'infinite' }, 'trace', 0.6, true],
  ['the log-det with every node an input', allInputs, 'logdet', 0.2, true],
  ['the log-det with few inputs', base, 'logdet', 0.2, false],
  [
    'continuous time',
    undirectedSystem({ nodes: N, seed: 7, time: 'continuous' }),
    'trace',
    0.5,
    false,
  ],
])('searches each pair once, as brute force does: %s', (_, system, metric, weight, isScreened) => {
  const all = PAIRS.map((edge) => ({ ...edge, ...valueWith(system, { metric }, edge, weight) }))
    .filter(({ ok }) => ok)
    .sort((a, b) => b.value - a.value);
  const { found, startMap } = searchEdges(system, { metric }, weight, {});
  expect(found.best).toMatchObject(
    all.slice(0, 5).map(({ source, target, value }) => ({
      source,
      target,
      value,
      stable: isStableWith(system, { source, target }, weight),
    })),
  );
  expect(found.evaluated < PAIRS.length).toBe(isScreened);
  expect(found.estimate.ok).toBe(false);

  const { map, advance } = startMap();
  advance(Infinity);
  for (const { source, target, value } of all) {
    for (const entry of [source * N + target, target * N + source]) {
      expect(Math.abs(map.values.data[entry] - value)).toBeLessThanOrEqual(map.errors[entry]);
      expect(map.unstable[entry]).toBe(Number(!isStableWith(system, { source, target }, weight)));
    }
  }
});

it('searches by default with a weight just inside what every edge can take', () => {
  const { weight } = searchWeight(base);
  const isSafe = (size) =>
    PAIRS.every((edge) => [size, -size].every((added) => isStableWith(base, edge, added)));
  expect([isSafe(weight), isSafe(1.02 * weight)]).toEqual([true, false]);
});
