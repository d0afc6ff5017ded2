import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';

/** Runs with no standard input, and with nothing on the PATH but stand-ins that log their calls. */
function installAs(userId) {
  const folder = mkdtempSync(join(tmpdir(), 'ecm-install-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const log = join(folder, 'calls');
  for (const name of ['sudo', 'apt-get']) {
    writeFileSync(join(folder, name), `#!/bin/sh\necho "${name} $*" >> "${log}"`, { mode: 0o755 });
  }
  const script = `process.getuid = () => ${userId};
    (await import('./config/install-system-browser.js')).installSystemBrowser();`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    env: { PATH: folder },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  return { stderr, calls: readFileSync(log, 'utf8').trim().split('\n') };
}

describe.runIf(process.platform === 'linux')('the system’s Chromium', () => {
  test('is installed for root', () => {
    expect(installAs(0).calls).toEqual([
      'apt-get --version',
      'apt-get update',
      expect.stringMatching(/^apt-get install -y .*chromium/),
    ]);
  });

  test('is left to anyone else, who is shown the command', () => {
    const { calls, stderr } = installAs(1000);
    expect(calls).toEqual(['apt-get --version']);
    expect(stderr).toMatch(/sudo apt-get update && sudo apt-get install .*chromium/);
  });
});
