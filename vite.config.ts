import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vitest/config';
import { BROWSERS } from './config/browsers.js';
import { licenceNotices } from './config/licence-notices-plugin.js';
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

// Browsers show a .txt file, where they would download a .md one.
const notices = licenceNotices('THIRD-PARTY-LICENSES.txt');

export default defineConfig({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: [react(), woff2Only, notices.collect, notices.write, serviceWorker()],
  worker: { format: 'es', plugins: () => [notices.collect] },
  build: {
    target: BROWSERS.map(({ target, version }) => `${target}${version}`),
    // In kB. Plotly is the largest chunk, and loads on demand.
    chunkSizeWarningLimit: 1250,
    // jsPDF loads these only for features that the app does not use.
    rollupOptions: { external: ['canvg', 'dompurify', 'html2canvas'] },
  },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
});
