import { defineConfig } from 'vite';

// Built apart from the command line, so that nothing of Node's can end up in a shared chunk.
export default defineConfig({
  publicDir: false,
  build: {
    target: 'es2022',
    outDir: 'lib/library',
    minify: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' },
  },
});
