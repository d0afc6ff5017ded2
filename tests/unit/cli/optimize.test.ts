import { expect, test } from 'vitest';
import { analyze } from '../../../src/api/commands/analyze';
import { optimize } from '../../../src/api/commands/optimize';
import { fileWith, runCli } from './run-cli';

const network = {
  format: 'ecm-studio',
  version: 1,
  horizon: 6,
  nodes: [{ id: 'a' }, { id: 'b, left' }, { id: 'c' }],
  edges: [
    { source: 'a', target: 'b, left', weight: 0.6 },
    { source: 'b, left', target: 'c', weight: -0.4 },
  ],
  inputs: [{ id: 'u', drives: [{ node: 'a', gain: 1 }] }],
};
const run = (document, ...flags) =>
  runCli('optimize', fileWith(document), '--edges', '2', '--budget', '0.5', ...flags);

test('the command, the library and analyze of the changed network agree', async () => {
  const printed = JSON.parse(run(network, '--metric', 'logdet', '--json').stdout);
  expect(printed).toEqual(await optimize(network, { metric: 'logdet', edges: 2, budget: 0.5 }));
  const edges = network.edges.map((edge) => ({ ...edge }));
  for (const { source, target, delta } of printed.changes) {
    const edge = edges.find((each) => each.source === source && each.target === target);
    if (edge) edge.weight += delta;
    else edges.push({ source, target, weight: delta });
  }
  // det W = w₁⁴ w₂², which is largest when the weights are as 2 to 1.
  expect(printed.after).toBeCloseTo(Math.log(1 ** 4 * 0.5 ** 2), 8);
  const { value } = await analyze({ ...network, edges }, { metric: 'logdet' });
  expect(printed.after).toBeCloseTo(value, 10);
});

test('a locked edge may have a comma in its name, and the table names the rest', () => {
  const { stdout } = run(network, '--minimize', '--only', 'existing', '--lock', 'a,b, left');
  expect(stdout).toMatch(/b, left → c +-0\.40* +\+0\.40* +0\n/);
  expect(stdout).not.toMatch(/a → b/);
});

test('malicious inputs are weighed against the others, and that is said', () => {
  const attacker = { id: 'v', role: 'malicious', drives: [{ node: 'b, left', gain: 1 }] };
  const attacked = { ...network, inputs: [...network.inputs, attacker] };
  const { stdout, stderr } = run(attacked, '--attacker-weight', '20', '--json');
  const { after, sides } = JSON.parse(stdout);
  expect(sides.attackers.after).toBeLessThan(sides.attackers.before);
  expect(after).toBeCloseTo(sides.control.after - 20 * sides.attackers.after, 10);
  expect(stderr).toMatch(/less 20 × the malicious inputs' trace/);
});

test.each([
  [['--edges', '0'], 2, /whole number/],
  [['--budget', 'lots'], 2, /above 0/],
  [['--lock', 'a,z'], 1, /No node has the id or label "z"/],
  [['--lock', 'a'], 1, /FROM,TO/],
  [['--metric', 'logdet', '--inputs', 'c'], 1, /epsilon/],
  [['--horizon', 'infinite', '--max-radius', '1'], 1, /below 1/],
])('%j is refused', (flags, status, message) => {
  const result = run(network, ...flags);
  expect([result.status, result.stdout]).toEqual([status, '']);
  expect(result.stderr).toMatch(message);
});

test.each([
  undefined,
  { edges: 2 },
  { edges: '2', budget: 1 },
  { edges: 2, budget: 1, minimize: 'no' },
])('the library refuses the options %j', async (options) => {
  await expect(optimize(network, options)).rejects.toMatchObject({ name: 'InputError' });
});
