import { expect, it } from 'vitest';
import { fileWith, runCli } from './run-cli';

const PATH = fileWith('0,0.5,0\n0.5,0,0.6\n0,0.6000000000000001,0\n', 'path.csv');
const ONE_WAY = fileWith('0,0.5,0\n0,0,0.6\n0.1,0,0\n', 'cycle.csv');

it('takes a file as undirected only with --symmetric', () => {
  const limit = (...flags) =>
    JSON.parse(runCli('edge', PATH, '--from=2', '--to=1', '--json', ...flags).stdout).exact[1];
  // The path is stable while ab + 0.6² < 1, where a and b are the two weights between 1 and 2.
  expect(limit()).toBeCloseTo(0.78, 9);
  expect(limit('--symmetric')).toBeCloseTo(0.3, 9);
  expect(runCli('analyze', PATH, '--symmetric').stdout.match(/\d – \d/g)).toHaveLength(2);
});

it('refuses --symmetric on a directed network, except in a design', () => {
  const refused = runCli('convert', ONE_WAY, '--symmetric');
  expect(refused.status).toBe(1);
  expect(refused.stderr).toMatch(/"1" → "2" has 0.5 and "2" → "1" has 0/);
  const design = runCli('optimize', ONE_WAY, '--symmetric', '--edges=1', '--budget=0.1', '--json');
  const [there, back] = JSON.parse(design.stdout).changes;
  expect(back).toEqual({ source: there.target, target: there.source, delta: there.delta });
});
