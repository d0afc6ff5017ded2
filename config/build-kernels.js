// Compiles src/linalg/assembly to WebAssembly and inlines the bytes in a TypeScript module, so that
// Node, a worker and any bundler load the kernels the same way.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(import.meta.url);
const sources = fileURLToPath(new URL('../src/linalg/assembly', import.meta.url));
const target = join(sources, '..', 'kernels.generated.ts');
const files = readdirSync(sources).sort();

const hash = createHash('sha256').update(readFileSync(script));
for (const file of files) hash.update(readFileSync(join(sources, file)));
const stamp = `// Written by config/build-kernels.js from sources ${hash.digest('hex').slice(0, 16)}.`;

if (!existsSync(target) || !readFileSync(target, 'utf8').startsWith(stamp)) {
  const { default: asc } = await import('assemblyscript/asc');
  const flags = '-O3 --enable simd --runtime stub --noAssert --use abort= --outFile kernels.wasm';
  let bytes;
  const { error, stderr } = await asc.main([...files, '--baseDir', sources, ...flags.split(' ')], {
    writeFile: (_name, contents) => void (bytes = contents),
  });
  if (error) throw new Error(`The kernels did not compile.\n${stderr}`);
  const encoded = Buffer.from(bytes).toString('base64');
  writeFileSync(target, `${stamp}\nexport const KERNELS_BASE64: string =\n  '${encoded}';\n`);
}
