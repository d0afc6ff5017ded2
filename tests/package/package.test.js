// Installs the package elsewhere, as a user would. The git install takes what is committed.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../config/find-browser.js';

const { network, expected } = JSON.parse(
  readFileSync('tests/reference/analyze/stem-bud-2.json', 'utf8'),
);
const assertNear = (actual, wanted) =>
  assert.ok(Math.abs(actual - wanted) < 1e-9, `${actual} is not ${wanted}`);

const CONSUMER = `
import { analyze, check, edge, InputError, type NetworkDocument } from 'ecm-studio';
declare const network: NetworkDocument;
export const value: number = (await analyze(network, { metric: 'eigenvalue:2' })).value;
export const ids: string[] = (await check(network)).unreachable;
export const end: number | null | undefined = (await edge(network, { from: '1', to: '2' })).exact?.[0];
export const error: Error = new InputError('');
// @ts-expect-error There is no such metric.
await analyze(network, { metric: 'energy' });
`;

const SOURCES = {
  'npm pack': (folder) => {
    const packed = execFileSync('npm', ['pack', '--json', '--pack-destination', folder]);
    return join(folder, Object.values(JSON.parse(packed))[0].filename);
  },
  'a git URL': (folder) => {
    const repository = join(folder, 'repository.git');
    execFileSync('git', ['clone', '--quiet', '--bare', '.', repository]);
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  describe(`installed from ${name}`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'ecm-package-'));
    const bin = join(folder, 'node_modules/.bin/ecm-studio');
    const run = (program, ...args) =>
      execFileSync(program, args, { cwd: folder, encoding: 'utf8' });
    before(() => {
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
      writeFileSync(join(folder, 'network.json'), JSON.stringify(network));
      writeFileSync(join(folder, 'consumer.ts'), CONSUMER);
      run('npm', 'install', '--no-audit', '--no-fund', sourceIn(folder));
    });
    after(() => rmSync(folder, { recursive: true }));

    test('it brings no other package', () => {
      const installed = readdirSync(join(folder, 'node_modules'));
      assert.deepEqual(
        installed.filter((entry) => !entry.startsWith('.')),
        ['ecm-studio'],
      );
    });

    test('analyze and edge work', () => {
      const jsonOf = (...args) => JSON.parse(run(bin, ...args, 'network.json', '--json'));
      assertNear(jsonOf('analyze').value, expected.metrics.trace);
      assertNear(jsonOf('edge', '--from=3', '--to=4').exact[1], 3.45170068027);
    });

    test('the library runs in Node', () => {
      const script = `import { analyze } from 'ecm-studio';
        console.log((await analyze(${JSON.stringify(network)}, { metric: 'logdet' })).value.toString());`;
      assertNear(
        Number(run(process.execPath, '--input-type=module', '-e', script)),
        expected.metrics.logdet,
      );
    });

    for (const modules of ['nodenext', 'esnext --moduleResolution bundler']) {
      test(`its types resolve with --module ${modules}`, () => {
        const flags = `--noEmit --strict --target es2022 --lib es2022 --module ${modules}`;
        const compiler = resolve('node_modules/typescript/bin/tsc');
        assert.equal(run(process.execPath, compiler, ...flags.split(' '), 'consumer.ts'), '');
      });
    }

    test('the app that it serves computes, and the library runs in that browser', async (context) => {
      const server = spawn(bin, ['--port', '0', '--no-open']);
      context.after(() => server.kill());
      const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
      const browser = await chromium.launch({ executablePath: findBrowser() });
      context.after(() => browser.close());
      const page = await browser.newPage({ serviceWorkers: 'block' });
      await page.goto(address);
      await page.getByText('4.835').first().waitFor();

      await page.route('**/library/*', (route) => {
        const { pathname } = new URL(route.request().url());
        return route.fulfill({ path: join(folder, 'node_modules/ecm-studio/lib', pathname) });
      });
      const result = await page.evaluate(
        async (given) => (await import('/library/index.js')).analyze(given),
        network,
      );
      assertNear(result.value, expected.metrics.trace);
    });
  });
}
