import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vitest/config';
import { serviceWorker } from './config/service-worker-plugin.js';

/** KaTeX lists each font in three formats, and every browser that runs the app takes the first. */
const woff2Only: Plugin = {
  name: 'katex-woff2-only',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css')
      ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, '')
      : null,
};

export default defineConfig({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: [react(), woff2Only, serviceWorker()],
  worker: { format: 'es' },
  // In kB. Plotly is the largest chunk, and loads on demand.
  build: { chunkSizeWarningLimit: 1250 },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
});
