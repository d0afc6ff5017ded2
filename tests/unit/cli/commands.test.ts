import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { GENERATORS } from '../../../src/network/generators';
import { paperStemBud } from '../../../src/network/stem-bud';
import { CLI, fileWith, runCli } from './run-cli';

const reference = (name: string) =>
  JSON.parse(readFileSync(`tests/reference/${name}.json`, 'utf8'));
const stemBud = fileWith(paperStemBud(2), 'stem-bud.json');
const star = fileWith(reference('uncontrollable/star').network, 'star.json');

function jsonOf(...args: string[]) {
  const { status, stdout, stderr } = runCli(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('analyze', () => {
  test('prints the agreed fields, with rows as targets', () => {
    const { expected } = reference('analyze/stem-bud-2');
    const result = jsonOf('analyze', stemBud, '--metric', 'logdet');
    expect(Object.keys(result).join()).toBe('nodes,metric,value,digits,gramian,ecm,warnings');
    expect(result.value).toBeCloseTo(expected.metrics.logdet, 10);
    expect(result.ecm[3][2]).toBeCloseTo(expected.ecm.logdet[3][2], 10);
    expect(result.ecm[2][3]).toBeCloseTo(0, 10);
  });

  test('gives a person the value and the best edge first', () => {
    const { stdout, stderr } = runCli('analyze', stemBud);
    expect(stdout).toMatch(/trace +4\.83510\n/);
    expect(stdout).toMatch(/centrality\n3 → 4 +0\.8 +2\.10621\n/);
    expect(stderr).toBe('');
  });

  test('warns on standard error, and measures W + εI on request', () => {
    const { stdout, stderr } = runCli(
      'analyze',
      star,
      '--metric=logdet',
      '--epsilon=1e-3',
      '--json',
    );
    expect(stderr).toMatch(/^warning: .*rank 2 of 5/);
    expect(JSON.parse(stdout).epsilon).toBe(1e-3);
    expect(JSON.parse(stdout).value).toBeCloseTo(Math.log(1.001 * 2.0496 * 1e-9), 8);
  });

  const large = () => {
    const document = GENERATORS.find(({ id }) => id === 'erdos-renyi')!.generate({ size: 250 });
    return spawn(process.execPath, [CLI, 'analyze', fileWith(document), '--json']);
  };

  test('large output survives a slow pipe', async () => {
    const { stdout } = large();
    await once(stdout, 'readable');
    await new Promise((resume) => setTimeout(resume, 300));
    const text = Buffer.concat(await stdout.toArray()).toString();
    expect(text.length).toBeGreaterThan(1e6);
    expect(JSON.parse(text).ecm).toHaveLength(250);
  });

  test('a reader that leaves early is no error', async () => {
    const child = large();
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([errors.join(''), status]).toEqual(['', 0]);
  });
});

test('check reports an uncontrollable network as a result, not an error', () => {
  expect(jsonOf('check', star)).toMatchObject({
    stable: true,
    spectralRadius: 0,
    controllable: false,
    rank: 2,
    unreachable: [],
  });
  expect(runCli('check', star).stdout).toMatch(/rank +2 of 5/);
});

test('edge gives added weight, with null for unbounded, and bounds for a weight', () => {
  expect(jsonOf('edge', stemBud, '--from', '1', '--to', '2')).toMatchObject({
    guaranteed: [null, null],
    exact: [null, null],
  });
  const { stdout } = runCli('edge', stemBud, '--from', '3', '--to', '4', '--weight', '-0.5');
  expect(stdout).toMatch(/exact +-5\.05170 to 3\.45170 +-4\.25170 to 4\.25170/);
  expect(stdout).toMatch(/after adding -0\.5.*\nTrue value/);
});

test('edge answers for an unstable network, and rounds every limit toward the safe side', () => {
  const ringOf = (back: number) =>
    fileWith({
      ...paperStemBud(0),
      nodes: [{ id: '1' }, { id: '2' }],
      edges: [
        { source: '1', target: '2', weight: 1 },
        { source: '2', target: '1', weight: back },
      ],
      inputs: [{ id: 'u', drives: [{ node: '1', gain: 1 }] }],
    });
  // The total weight must stay within ±1 / back.
  const unstable = runCli('edge', ringOf(1.5), '--from=1', '--to=2').stdout;
  expect(unstable).toMatch(/stabilising +-1\.66666 to -0\.333334 +-0\.666666 to 0\.666666/);
  const stable = runCli('edge', ringOf(0.6), '--from=1', '--to=2', '--weight=0.1').stdout;
  expect(stable).toMatch(/guaranteed +-0\.666666 to 0\.666666/);
  expect(stable).toMatch(/exact +-2\.66666 to 0\.666666/);
  const { bounds } = jsonOf('edge', ringOf(0.6), '--from=1', '--to=2', '--weight=0.1');
  const { name, trace, logdet, logdetMean, traceInverse } = bounds.after.bounds.find(
    ({ ok }) => ok,
  );
  const line = stable.split('\n').findLast((each) => each.startsWith(`${name} `))!;
  const printed = line.slice(name.length).trim().split(/ +/).map(Number);
  [trace, logdet, logdetMean, traceInverse].forEach((bound, k) =>
    expect(printed[k]).toBeGreaterThanOrEqual(bound - 1e-12),
  );
});

describe('the shared flags', () => {
  test('--horizon and --inputs', () => {
    expect(jsonOf('analyze', stemBud, '--horizon', '2', '--inputs', '2, 5').value).toBeCloseTo(
      3.13,
      12,
    );
    expect(jsonOf('analyze', stemBud, '--horizon=1', '--inputs=all').value).toBe(6);
    expect(jsonOf('check', stemBud, '--inputs', '3').unreachable).toEqual(['1']);
  });

  test('--normalize, bare before the file or with a value, after --time', () => {
    const radius = (0.7 * 0.8 * 0.6 * 0.8 * 0.7) ** 0.2;
    expect(jsonOf('check', '--normalize', stemBud).spectralRadius).toBeCloseTo(
      radius / (1 + radius),
      10,
    );
    expect(jsonOf('check', stemBud, '--normalize', '0.5').spectralRadius).toBeCloseTo(0.5, 10);
    const flags = ['--normalize=offset:2', '--time=continuous', '--horizon=infinite'];
    expect(jsonOf('check', stemBud, ...flags).spectralAbscissa).toBeCloseTo(
      radius / (2 + radius) - 1,
      10,
    );
  });
});

test.each([
  [['analyze', 'no-such-file.json'], /no-such-file\.json/],
  [['analyze', star, '--metric', 'logdet'], /control.*--outputs.*add inputs/],
  [['analyze', stemBud, '--normalize=2', '--horizon=infinite'], /stable.*finite horizon/],
  [['analyze', stemBud, '--horizon', '1000001'], /limit is 1,000,000/],
  [['analyze', stemBud, '--inputs', '1,9'], /No node has the id or label "9"/],
  [['check', fileWith({ ...paperStemBud(2), version: 3 }, 'newer.json')], /newer/],
])('input that cannot be handled, case %#: status 1 and one line', (args, message) => {
  const { status, stdout, stderr } = runCli(...args, '--json');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^error: [^\n]+\n$/);
  expect(stderr).toMatch(message);
});

test.each([
  [['analyse', stemBud], /unknown command 'analyse'/],
  [['analyze'], /missing required argument/],
  [['analyze', stemBud, 'extra'], /too many arguments/],
  [['analyze', stemBud, '--metric', 'energy'], /not a metric/],
  [['analyze', stemBud, '--horizon', '1,000'], /no separator/],
  [['check', stemBud, '--port', '1'], /unknown option/],
  [['edge', stemBud, '--from', '1'], /--to/],
  [['--port', '70000'], /0 to 65535/],
])('wrong usage, case %#: status 2', (args, message) => {
  const { status, stdout, stderr } = runCli(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

test('help and version succeed', () => {
  expect(runCli('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('analyze') });
  expect(runCli('--version').stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
});

test('names cannot steer the terminal, and stay whole in JSON', () => {
  const id = 'a\x1b[2J\x9b\u202e\nb';
  const file = fileWith({
    ...paperStemBud(0),
    nodes: [{ id }],
    edges: [],
    inputs: [{ id: 'u', drives: [{ node: id, gain: 1 }] }],
  });
  for (const args of [['analyze'], ['analyze', '--json'], ['edge', '--from=x', '--to=x']]) {
    const { stdout, stderr } = runCli(...args, file);
    expect(stdout + stderr).toContain('a\\u001b[2J\\u009b\\u202e');
  }
  expect(jsonOf('analyze', file).nodes).toEqual([id]);
});
