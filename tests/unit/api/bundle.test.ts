// Bundles the built library as a user's project would.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, expect, test } from 'vitest';

execFileSync(process.execPath, ['config/build.js', 'library', '--if-stale']);

const root = mkdtempSync(join(tmpdir(), 'ecm-bundle-'));
afterAll(() => rmSync(root, { recursive: true }));
for (const path of ['package.json', 'lib/library']) {
  cpSync(path, join(root, 'node_modules/ecm-studio', path), { recursive: true });
}

/** All the code of the bundle, with the parts that load on demand. */
async function bundleOf(name: string) {
  const entry = join(root, `${name}.js`);
  writeFileSync(entry, `export { ${name} } from 'ecm-studio';`);
  const options = { write: false, lib: { entry, formats: ['es'] } };
  const [{ output }] = await build({ root, configFile: false, logLevel: 'error', build: options });
  return output.map(({ code }) => code).join('\n');
}

const SIGNS_OF_READERS = [/graphml/i, /MatrixMarket/i, /NUMPY/, /Pajek/, /The file is empty/];

test('a bundle of analyze holds no reader, whereas one of read does', async () => {
  const [analyze, read] = [await bundleOf('analyze'), await bundleOf('read')];
  expect(analyze).toContain('There is no ECM');
  expect(SIGNS_OF_READERS.filter((sign) => sign.test(analyze))).toEqual([]);
  expect(SIGNS_OF_READERS.filter((sign) => sign.test(read))).toEqual(SIGNS_OF_READERS);
});

test('the built library writes and reads every format in Node', () => {
  const script = `import { read, write } from 'ecm-studio';
    const { document } = await read(Buffer.from('source,target,weight\\na,b,2\\nb,c,3'));
    for (const name of ['.json', '.graphml', '.gexf', '.csv', '.edgelist', '.npz', '.mat']) {
      const again = await read((await write(document, { name })).bytes, { name });
      process.stdout.write(again.document.edges.map(({ weight }) => weight).join('') + ' ');
    }`;
  const args = ['--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, args, { cwd: root }).toString()).toBe('23 '.repeat(7));
});
