import { expect, it } from 'vitest';
import { analyze } from '../../../src/index';
import { fileWith, runCli } from '../cli/run-cli';

const kinds = ['a', 'b', 'a', 'b', 'c', undefined];
const network = {
  format: 'ecm-studio',
  version: 1,
  nodes: kinds.map((kind, k) => ({ id: `${k}`, ...(kind && { attributes: { kind } }) })),
  edges: [0, 1, 2, 3, 4, 5].flatMap((k) => [
    { source: `${k}`, target: `${(k + 1) % 6}`, weight: 0.2 + k / 10 },
    { source: `${k}`, target: `${k}`, weight: 0.1 },
  ]),
  inputs: [{ id: 'u', drives: [{ node: '0', gain: 1 }] }],
};

it('averages the ECM from each group to each group, without self-loops', async () => {
  const { ecm, groups, warnings } = await analyze(network, { groupBy: 'KIND' });
  expect(groups.names).toEqual(['a', 'b', 'c']);
  expect(groups.mean[0][0]).toBeCloseTo((ecm[0][2] + ecm[2][0]) / 2, 12);
  expect(groups.mean[1][0]).toBeCloseTo((ecm[1][0] + ecm[1][2] + ecm[3][0] + ecm[3][2]) / 4, 12);
  expect(groups.mean[0][2]).toBeCloseTo((ecm[0][4] + ecm[2][4]) / 2, 12);
  expect(groups.mean[0][1]).not.toBeCloseTo(groups.mean[1][0], 2);
  expect(groups.mean[2][2]).toBeNull();
  expect(warnings.join()).toContain('no group');
  expect(await analyze(network)).not.toHaveProperty('groups');
  await expect(analyze(network, { groupBy: 'lobe' })).rejects.toThrow('The attributes are: ');

  const run = (...flags) => runCli('analyze', fileWith(network), '--group-by', 'kind', ...flags);
  expect(JSON.parse(run('--json').stdout).groups).toEqual(groups);
  expect(run().stdout).toMatch(/to \\ from +a +b +c\n/);
});
