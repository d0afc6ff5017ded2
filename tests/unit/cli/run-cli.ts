import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

execFileSync(process.execPath, ['config/build.js', 'cli', '--if-stale']);

export const CLI = resolve('lib/cli/main.js');

const folder = mkdtempSync(join(tmpdir(), 'ecm-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes text or bytes as they are, and anything else as JSON. Returns the path. */
export function fileWith(contents: unknown, name = 'network.json') {
  const path = join(folder, name);
  const isRaw = typeof contents === 'string' || contents instanceof Uint8Array;
  writeFileSync(path, isRaw ? contents : JSON.stringify(contents));
  return path;
}

/** Runs the built command line. */
export function runCli(...args: string[]) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 2 ** 30 });
}
