import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze, check, edge, InputError } from '../../../src/index';
import { emptyDocument } from '../../../src/network/document';
import { EXAMPLES } from '../../../src/network/examples';
import { GENERATORS } from '../../../src/network/generators';
import { paperStemBud, stemBud } from '../../../src/network/stem-bud';

const reference = (name: string) =>
  JSON.parse(readFileSync(`tests/reference/${name}.json`, 'utf8')).network;
const network = paperStemBud(2);
const unstable = stemBud({ size: 3, junction: 1, weights: 2, closingWeight: 2, inputs: [1] });

test.each([
  [() => analyze(undefined), /The document is missing/],
  [() => analyze(emptyDocument()), /no nodes/],
  [() => analyze(network, 'logdet'), /options must be an object/],
  [() => analyze(network, { metric: 'energy' }), /not a metric/],
  [() => analyze(network, { epsilon: -1 }), /Epsilon must be/],
  [
    () => analyze(reference('uncontrollable/unreachable'), { metric: 'logdet' }),
    /No input reaches node/,
  ],
  [() => analyze({ ...unstable, horizon: 'infinite' }), /stable/],
  [() => check({ ...network, edges: [{}] }), /edges\[0\]\.source is missing/],
  [() => edge(network, { from: '1' }), /"to" is missing/],
  [() => edge(network, { from: '1', to: '2', weight: NaN }), /weight must be a finite number/],
])('bad request %# rejects with an InputError', async (call, message) => {
  const result = call();
  await expect(result).rejects.toThrow(message);
  await expect(result).rejects.toBeInstanceOf(InputError);
});

test('a repeated eigenvalue has a value but no ECM', async () => {
  const ring = stemBud({
    size: 3,
    junction: 1,
    weights: 0.5,
    closingWeight: 0.5,
    inputs: [1, 2, 3],
    horizon: 2,
  });
  const result = await analyze(ring, { metric: 'min-eigenvalue' });
  expect(result.value).toBeCloseTo(1.25, 12);
  expect(result).toMatchObject({ ecm: null, warnings: [expect.stringContaining('no ECM')] });
});

test('an unstable network has a value at a finite horizon, and ranges that would stabilise it', async () => {
  expect(await analyze(unstable)).toMatchObject({
    value: 1365,
    warnings: [expect.stringContaining('not stable')],
  });
  expect(await edge(unstable, { from: '1', to: '2' })).toMatchObject({
    guaranteed: null,
    exact: null,
    stableRanges: [[-2.25, -1.75]],
    warnings: [expect.stringContaining('not stable')],
  });
});

test('check counts the horizon, and says what would help', async () => {
  expect(await check({ ...network, horizon: 2 })).toMatchObject({
    controllable: false,
    rank: 4,
    stepsNeeded: 4,
    involved: [],
    suggestedInputs: ['5'],
  });
});

test('edge takes a label that one node has, prefers an id, and has no guarantee in continuous time', async () => {
  const labels = ['V1', '1', 'twin', 'twin'];
  const labelled = {
    ...network,
    nodes: network.nodes.map((node, k) => ({ ...node, label: labels[k] })),
  };
  expect(await edge(labelled, { from: 'V1', to: '1' })).toMatchObject({ source: '1', target: '1' });
  await expect(edge(labelled, { from: 'twin', to: '1' })).rejects.toThrow('Use an id: "3", "4"');
  const result = await edge(reference('continuous/stable-infinite'), { from: '1', to: '1' });
  expect(result).toMatchObject({ presentWeight: -1, guaranteed: null, warnings: [] });
});

const offered = [
  ...EXAMPLES.filter(({ id }) => id !== 'twins'),
  ...GENERATORS.map(({ name, generate }) => ({ name, build: generate })),
];
test.each(offered)('$name has a log-det and its ECM', async ({ build }) => {
  const { digits, ecm, warnings } = await analyze(build(), { metric: 'logdet' });
  expect(warnings).toEqual([]);
  expect(digits).toBeGreaterThanOrEqual(6);
  expect(ecm!.flat().some((entry) => entry !== 0)).toBe(true);
});
