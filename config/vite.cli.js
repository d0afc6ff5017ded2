import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';
import { licenceNotices } from './licence-notices-plugin.js';

const notices = licenceNotices('THIRD-PARTY-LICENSES.md');

// Each src/cli/NAME.worker.ts becomes NAME.worker.js, in the same folder as every other chunk.
const workers = readdirSync('src/cli').filter((file) => file.endsWith('.worker.ts'));
const input = Object.fromEntries(
  ['main.ts', ...workers].map((file) => [file.replace(/\.ts$/, ''), `src/cli/${file}`]),
);

// Dependencies are bundled, so that installing the package fetches nothing else.
export default defineConfig({
  publicDir: false,
  plugins: [notices.collect, notices.write],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'lib/cli',
    rolldownOptions: {
      input,
      output: {
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ fileName }) => (fileName === 'main.js' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
