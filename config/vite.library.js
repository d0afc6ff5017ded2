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
    lib: {
      // With `read` and `write` in files of their own, a bundler can skip them and all they load.
      entry: {
        index: 'src/index.ts',
        read: 'src/api/commands/read.ts',
        write: 'src/api/commands/write.ts',
      },
      formats: ['es'],
    },
  },
});
