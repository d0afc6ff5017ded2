import { expect, test } from 'vitest';
import { fileWith, runCli } from './run-cli';

test('a node table and communities apply before selections', () => {
  const matrix = fileWith('0,1,0,0\n1,0,0,0\n0,0,0,1\n0,0,1,0\n', 'pairs.csv');
  const table = fileWith('label,system\nV1,visual\nM1,motor\nV2,visual\nM2,motor\n', 'nodes.csv');
  const flags = ['--nodes', table, '--communities', '--inputs', 'system=visual,community=2'];
  const { stdout, stderr } = runCli('convert', matrix, ...flags);
  expect(JSON.parse(stdout).inputs.map(({ drives }) => drives[0].node)).toEqual(['1', '3', '4']);
  expect(stderr).toContain('matched to 4 nodes by order');

  const refused = runCli('convert', matrix, '--nodes', fileWith('V1,V2', 'short.csv'));
  expect(refused.status).toBe(1);
  expect(refused.stderr).toMatch(/short\.csv: .*2 nodes, but the network has 4/);
});
