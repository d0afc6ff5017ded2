// Usage: node config/build.js [app] [cli] [library] [--if-stale]. Without a part, builds all three.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './install.js';
import { ROOT, runNode, TO_STDERR } from './run.js';

const VITE = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'];
const PARTS = {
  app: { product: 'dist/index.html', steps: [VITE] },
  cli: { product: 'lib/cli/main.js', steps: [[...VITE, '--config', 'config/vite.cli.js']] },
  library: {
    product: 'lib/library/index.js',
    steps: [[...VITE, '--config', 'config/vite.library.js'], ['config/build-types.js']],
  },
};
// prettier-ignore
const SOURCES = [
  'src', 'public', 'config', 'index.html', 'vite.config.ts', 'tsconfig.json', 'package.json', 'package-lock.json',
];

function fingerprint() {
  const hash = createHash('sha256');
  const take = (path) => {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isFile()) hash.update(path).update(readFileSync(path));
    else if (found) for (const name of readdirSync(path).sort()) take(join(path, name));
  };
  SOURCES.forEach(take);
  return hash.digest('hex');
}

process.chdir(ROOT);
installDependencies();
runNode(['config/build-kernels.js'], TO_STDERR);

const args = process.argv.slice(2);
const named = Object.keys(PARTS).filter((name) => args.includes(name));
const sources = fingerprint();
// A test runner's NODE_ENV would give a development build.
const env = { ...process.env, NODE_ENV: 'production' };
mkdirSync('lib', { recursive: true });
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  const { product, steps } = PARTS[name];
  const stamp = `lib/${name}.stamp`;
  const isFresh =
    existsSync(product) && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources;
  if (isFresh && args.includes('--if-stale')) continue;
  console.error(`Building the ${name}…`);
  writeFileSync(stamp, '');
  for (const step of steps) runNode(step, { ...TO_STDERR, env });
  writeFileSync(stamp, sources);
}
