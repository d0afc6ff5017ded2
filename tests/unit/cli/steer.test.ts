import { describe, expect, test } from 'vitest';
import { systemOf } from '../../../src/control/system';
import { InputError, nodes, steer } from '../../../src/index';
import { fromRows } from '../../../src/linalg/matrix';
import { leastCost, replay } from '../control/steering-oracle';
import { fileWith, runCli } from './run-cli';

const edge = (source, target, weight) => ({ source, target, weight });
const input = (node) => ({ id: `u${node}`, drives: [{ node, gain: 1 }] });
const NETWORK = {
  format: 'ecm-studio',
  version: 1,
  horizon: 5,
  nodes: [
    { id: 'a', label: 'V1', attributes: { system: 'visual' } },
    { id: 'b', label: 'V2', attributes: { system: 'visual' } },
    { id: 'c', label: 'M1', attributes: { system: 'motor' } },
  ],
  edges: [edge('a', 'b', 0.8), edge('b', 'c', 0.5), edge('c', 'a', -0.3)],
  inputs: [input('a'), input('b')],
};
const FILE = fileWith(NETWORK);

function json(...args) {
  const { status, stdout, stderr } = runCli(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('steer', () => {
  test('finds the least cost for states and a state weight from files and selections', async () => {
    const S = [
      [2, 1, 0],
      [1, 2, 0],
      [0, 0, 0.5],
    ];
    const result = json(
      ...['steer', FILE, '--from', fileWith('1\n-1\n0.5\n', 'x0.txt'), '--to', 'system=visual'],
      ...['--rho', '0.5', '--state-weight', fileWith(S.join('\n'), 'S.csv'), '--reference', 'M*'],
    );
    const transition = { start: [1, -1, 0.5], target: [1, 1, 0] };
    const weights = { rho: 0.5, penalty: { S: fromRows(S), reference: [0, 0, 1] } };
    expect(result.cost).toBeCloseTo(leastCost(systemOf(NETWORK), transition, weights), 10);
    const inputs = fromRows(result.inputs);
    const replayed = replay(systemOf(NETWORK), transition.start, { ...result, inputs }, weights);
    const near = (values) => values.map((value) => expect.closeTo(value, 10));
    expect(replayed.x).toEqual(near(transition.target));
    expect(result).toMatchObject({
      times: [0, 1, 2, 3, 4, 5],
      energy: expect.closeTo(replayed.energy, 10),
      inputEnergy: near(replayed.inputEnergy),
    });
    expect(result.states.at(-1)).toEqual(near(transition.target));
    const options = { from: transition.start, to: 'V1,V2', rho: 0.5, reference: 'c' };
    const fromLibrary = await steer(NETWORK, { ...options, stateWeight: S });
    expect(JSON.parse(JSON.stringify(fromLibrary))).toEqual(result);
  });

  test('with an output, only that node has to arrive, and the ECM has a row for each target', () => {
    const flags = ['--inputs', 'V1', '--outputs', 'V2', '--horizon', '2'];
    const { energy, ecm } = json('steer', FILE, ...flags, '--from', 'rest', '--to', 'all');
    // One impulse of 1/w crosses V1 → V2, so the energy is 1/w², and half its slope is −1/w³.
    expect(energy).toBeCloseTo(1 / 0.8 ** 2, 12);
    expect(ecm[1][0]).toBeCloseTo(-1 / 0.8 ** 3, 12);
    expect(ecm[0][1]).toBeCloseTo(0, 12);
    const { stdout } = runCli('steer', FILE, ...flags, '--from', 'rest', '--to', 'V2');
    expect(stdout).toMatch(/energy +1\.56250\n[^]*u1 +V1 +100\.0 %[^]*V1 → V2 +0\.8 +-1\.9531/);
  });

  test('--group-by gives the energy from each group (column) to each group (row)', async () => {
    const { groups } = json('steer', FILE, '--group-by', 'system', '--state-weight', '2');
    const options = { from: 'system=visual', to: 'system=motor', stateWeight: [2, 2, 2] };
    expect(groups.names).toEqual(['visual', 'motor']);
    expect(groups.energy[1][0]).toBeCloseTo((await steer(NETWORK, options)).energy, 12);
    expect(groups.energy[0][1]).not.toBeCloseTo(groups.energy[1][0], 1);
  });

  test.each([
    [2, /--from and --to/, '--to', 'V1'],
    [2, /cannot be used with/, '--to', 'V1', '--group-by', 'system'],
    [2, /above 0/, '--from', 'V1', '--to', 'V2', '--rho', '0'],
    [2, /from 0 up/, '--from', 'V1', '--to', 'V2', '--state-weight=-1'],
    [1, /No node has the id or label "V3"/, '--from', 'V1', '--to', 'V3'],
    [1, /xf.npy: There is no such file/, '--from', 'V1', '--to', 'xf.npy'],
    [1, /out of reach.*differs at "c"\. Lengthen/, '--from=rest', '--to=M1', '--horizon=1'],
  ])('exits with %i and says %s', (exit, message, ...flags) => {
    const { status, stdout, stderr } = runCli('steer', FILE, ...flags);
    expect([status, stdout]).toEqual([exit, '']);
    expect(stderr).toMatch(message);
  });

  test.each([
    [{ from: [1, 2] }, /"from" has length 2/],
    [{ to: [1, NaN, 2] }, /"to"\[1\] must be a finite number/],
    [{ to: undefined }, /"to" is missing/],
    [{ rho: -1 }, /above 0/],
    [{ stateWeight: [[1], [1], [1]] }, /"stateWeight"\[0\] has length 1/],
    [{ stateWeight: -1 }, /semidefinite/],
    [{ groupBy: 'system' }, /either/],
  ])('the function rejects %j', async (change, message) => {
    const error = await steer(NETWORK, { from: 'rest', to: 'V1', ...change }).catch((e) => e);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe('nodes', () => {
  test('average controllability follows the edges out of a node', () => {
    const { average, modal, warnings } = json('nodes', FILE, '--horizon', '2');
    expect(average).toEqual([1.64, 1.25, 1.09].map((value) => expect.closeTo(value, 12)));
    expect([modal, warnings]).toEqual([null, [expect.stringMatching(/undirected/)]]);
    const { stdout } = runCli('nodes', FILE, '--horizon', '2', '--outputs', 'M1');
    expect(stdout).toMatch(/V1 +0\nV2 +0\.250000\nM1 +1\.00000/);
  });

  test('an undirected pair has the modes ±w', async () => {
    const edges = [edge('a', 'b', 0.6), edge('b', 'a', 0.6)];
    const { average, modal } = await nodes({ ...NETWORK, edges, inputs: [], horizon: 'infinite' });
    expect(average).toEqual([1 / 0.64, 1 / 0.64, 1].map((value) => expect.closeTo(value, 12)));
    expect(modal).toEqual([0.64, 0.64, 1].map((value) => expect.closeTo(value, 12)));
  });
});
