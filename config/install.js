import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, succeeds, TO_STDERR } from './run.js';

const read = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

function isInstalled() {
  // A linked folder is somebody else's to look after.
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    return true;
  }
  return Object.entries(read('package-lock.json').packages).every(([folder, locked]) => {
    if (folder === '' || locked.optional) return true;
    const manifest = join(folder, 'package.json');
    return existsSync(join(ROOT, manifest)) && read(manifest).version === locked.version;
  });
}

/** Installs the locked dependencies, unless they are all there. Needs nothing but Node and npm. */
export function installDependencies() {
  if (isInstalled()) return;
  console.error('Installing dependencies…');
  // The npm that called this passes its own flags down, and these would misdirect the install.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|dry_run|omit|json)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  if (!succeeds(command, [], { ...TO_STDERR, env, shell: true })) process.exit(1);
}
