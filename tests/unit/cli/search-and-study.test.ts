import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, test, vi } from 'vitest';
import { search } from '../../../src/api/commands/search';
import { study } from '../../../src/api/commands/study';
import { paperStemBud } from '../../../src/network/stem-bud';
import { CLI, fileWith, runCli } from './run-cli';

describe('search', () => {
  const reference = new URL('../../reference/search/stem-bud-3.json', import.meta.url);
  const { network, expected } = JSON.parse(readFileSync(reference, 'utf8'));

  test('prints the reference edges, as the library returns them', async () => {
    const { metric, weight, best } = expected[3];
    const args = [`--weight=${weight}`, '--metric', metric, '--top', '3', '--json'];
    const printed = JSON.parse(runCli('search', fileWith(network), ...args).stdout);
    const near = best.map((edge) => ({ ...edge, value: expect.closeTo(edge.value, 8) }));
    expect(printed.best).toMatchObject(near.slice(0, 3));
    expect(printed).toEqual(await search(network, { metric, weight, top: 3 }));
  });

  test("takes the paper's weight unless given one, and marks unstable edges", () => {
    const file = fileWith(paperStemBud(1));
    const { stdout } = runCli('search', file);
    expect(stdout).toMatch(/add 0\.9137/);
    expect(stdout).toMatch(/f_EC, by the ECM +3 → 4 +11\.69/);
    expect(stdout).not.toContain('unstable');
    expect(runCli('search', file, '--weight', '3').stdout).toMatch(/f_EX.* unstable/);
  });

  test('refuses what it cannot search', async () => {
    expect(runCli('search', fileWith(network), '--weight=0').status).toBe(2);
    const bare = runCli('search', fileWith({ ...network, edges: [] }));
    expect([bare.status, bare.stderr]).toEqual([1, expect.stringMatching(/Give a weight/)]);
    await expect(search(network, { weight: '1' })).rejects.toThrow(/finite number/);
    await expect(search(network, { top: 0 })).rejects.toThrow(/whole number/);
    await expect(search({ ...network, inputs: [] }, { weight: 1 })).rejects.toThrow(/input/);
  });
});

describe('study', () => {
  const small = ['study', '--nodes', '12', '--weights', '0.1,0.3', '--seed', '4'];

  test('gives the same result on any number of workers, and in the library', async () => {
    const on = (workers) => runCli(...small, '--networks', '5', '--json', '--workers', workers);
    const { stdout } = on('1');
    expect(on('3').stdout).toBe(stdout);
    const result = await study({ nodes: 12, weights: [0.1, 0.3], seed: 4, networks: 5 });
    expect(JSON.parse(stdout)).toEqual(result);
    expect(result.completed).toBe(5);
  });

  test('prints both experiments for a person', () => {
    const { stdout, stderr, status } = runCli(...small, '--networks', '1');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain('-2.345 [-2.39]');
    expect(stdout).toMatch(/logdet, at weight +0\.1 +0\.3/);
  });

  describe.skipIf(process.platform === 'win32')('cut short', () => {
    /** Runs a long study in a process group of its own, and calls `end` once results are coming. */
    async function cutShort(end) {
      const csv = fileWith('', 'study.csv');
      const args = [...small, '--networks', '100000', '--workers', '2', '--csv', csv, '--json'];
      const child = spawn(process.execPath, [CLI, ...args], { detached: true });
      const ending = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
      const lines = () => readFileSync(csv, 'utf8').trim().split('\n');
      try {
        await vi.waitFor(() => expect(lines().length).toBeGreaterThan(8), { timeout: 60_000 });
      } finally {
        end(child.pid);
      }
      const [stdout, stderr, [status]] = await ending;
      return { stdout, stderr, status, lines: lines() };
    }

    test.each([
      ['alone', (pid) => process.kill(pid, 'SIGINT')],
      ['with its workers, as by Ctrl-C', (pid) => process.kill(-pid, 'SIGINT')],
    ])('keeps what it has when interrupted %s', async (_, interrupt) => {
      const { stdout, stderr, status, lines } = await cutShort(interrupt);
      const { completed } = JSON.parse(stdout);
      expect([status, stderr]).toEqual([0, `Stopped after ${completed} of 100000 networks.\n`]);
      expect(lines).toHaveLength(1 + 4 * completed);
      expect(new Set(lines.map((line) => line.split(',').length))).toEqual(new Set([14]));
    });

    test.runIf(process.platform === 'linux')('says so when a worker is killed', async () => {
      const { stderr, status } = await cutShort((pid) => {
        const workers = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8');
        process.kill(parseInt(workers), 'SIGKILL');
      });
      expect([status, stderr]).toEqual([1, expect.stringMatching(/worker ended early \(SIGKILL/)]);
    });
  });

  test.each([
    [['--density', '2'], 2, /density must be/],
    [['--weights', '1,x'], 2, /commas between/],
    [['--nodes', '3', '--density', '1e-9'], 1, /^error: At a density/],
    [['--csv', '.'], 1, /Cannot write the CSV/],
  ])('refuses %j', (args, status, message) => {
    const result = runCli('study', ...args);
    expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  });
});
