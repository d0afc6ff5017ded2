import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, fileWith } from './run-cli';

test('it serves the site beside it, on loopback, and names a port that is taken', async () => {
  const root = dirname(fileWith({ type: 'module' }, 'package.json'));
  cpSync(dirname(CLI), join(root, 'lib/cli'), { recursive: true });
  const serve = [join(root, 'lib/cli/main.js'), '--no-open', '--port'];
  const failure = (port: string) =>
    spawnSync(process.execPath, [...serve, port], { encoding: 'utf8' });
  expect(failure('0')).toMatchObject({ status: 1, stderr: expect.stringContaining('not built') });

  mkdirSync(join(root, 'dist'));
  fileWith('<title>The site</title>', 'dist/index.html');
  const server = spawn(process.execPath, [...serve, '0']);
  onTestFinished(() => void server.kill());
  const address = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))![0]);
  expect(address.hostname).toBe('127.0.0.1');
  expect(await (await fetch(address)).text()).toContain('The site');
  for (const path of ['missing.js', '..%2fpackage.json', '%']) {
    expect((await fetch(address + path)).status).toBe(404);
  }
  expect(failure(address.port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  });
});
