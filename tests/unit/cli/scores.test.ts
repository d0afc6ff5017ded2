import { expect, it } from 'vitest';
import { fileWith, runCli } from './run-cli';

// From one input at the start of a path with the weights p and q, tr W = 1 + p² + p²q².
const path = (q: number) => fileWith(`0,2,0\n0,0,${q}\n0,0,0\n`, `path-${q}.csv`);

it('ranks the edges by the effect of removal, the greatest loss first', () => {
  const flags = ['analyze', path(3), '--inputs=1', '--score=removal'];
  expect(runCli(...flags).stdout).toMatch(/1 → 2 +2 +-40(\.0*)?\n *2 → 3 +3 +-36/);
  expect(JSON.parse(runCli(...flags, '--json').stdout).scores[1][0]).toBeCloseTo(-40, 10);
});

it('reads the baseline with the same flags, and prints what differs', () => {
  const { stdout } = runCli('analyze', path(1), '--inputs=1', `--baseline=${path(3)}`);
  expect(stdout).toMatch(/baseline +41(\.0*)?\n *change +-32/);
  expect(stdout).toMatch(/2 → 3 +3 +1\n/);
});

it('takes an unknown score for wrong usage', () => {
  const { status, stderr } = runCli('analyze', path(3), '--score=best');
  expect(status).toBe(2);
  expect(stderr).toMatch(/ecm, weighted, removal, fixed-radius/);
});
