import { defineConfig } from 'vite';
import { licenceNotices } from './licence-notices-plugin.js';

const notices = licenceNotices('THIRD-PARTY-LICENSES.md');

// Built apart from the command line, so that nothing of Node's can end up in a shared chunk.
export default defineConfig({
  publicDir: false,
  plugins: [notices.collect, notices.write],
  build: {
    target: 'es2022',
    outDir: 'lib/library',
    minify: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
  },
});
