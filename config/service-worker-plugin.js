// Builds the service worker to a fixed address, and hands it the list of the site's files.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const SOURCE = 'src/worker/service-worker.ts';
const BUILT = 'service-worker.js';

function listFiles(site) {
  const revisionOf = (url) =>
    createHash('sha256')
      .update(readFileSync(join(site, url)))
      .digest('hex');
  return readdirSync(site, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((url) => url !== BUILT && statSync(join(site, url)).isFile())
    .sort()
    .map((url) => ({ url, revision: url.startsWith('assets/') ? null : revisionOf(url) }));
}

/** @returns {import('vite').Plugin} */
export function serviceWorker() {
  return {
    name: 'service-worker',
    apply: 'build',
    buildStart() {
      this.emitFile({ type: 'chunk', id: SOURCE, fileName: BUILT });
    },
    writeBundle({ dir }) {
      const path = join(dir, BUILT);
      const files = JSON.stringify(listFiles(dir));
      writeFileSync(path, `self.FILES=${files};\n${readFileSync(path, 'utf8')}`);
    },
  };
}
