/**
 * The oldest browsers that the app supports. The build compiles for them, and tests hold the
 * README and the source to them. `target` is Vite's name for each, and `mdn` is MDN's.
 */
export const BROWSERS = [
  // For color-mix().
  { name: 'Chrome', version: '111', target: 'chrome', mdn: 'chrome' },
  { name: 'Edge', version: '111', target: 'edge', mdn: 'edge' },
  // For @property.
  { name: 'Firefox', version: '128', target: 'firefox', mdn: 'firefox' },
  // For WebAssembly SIMD, CompressionStream and OffscreenCanvas.
  { name: 'Safari', version: '16.4', target: 'safari', mdn: 'safari' },
  { name: 'iOS', version: '16.4', target: 'ios', mdn: 'safari_ios' },
];
