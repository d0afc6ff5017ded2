import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findBrowser } from './config/find-browser.js';

// Tests open `./`, not `/`: the built site is served under a sub-path, as a static host may do.
const baseURL = `http://127.0.0.1:${process.env.ECM_TEST_PORT ?? 4179}/courses/ecm/`;

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  snapshotPathTemplate: '{testDir}/stored/{arg}{ext}',
  fullyParallel: true,
  workers: Math.min(2, availableParallelism()),
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: findBrowser() },
    screenshot: 'only-on-failure',
    // Storing the whole site would slow every test. Those of offline use allow it.
    serviceWorkers: 'block',
  },
  webServer: { command: `node config/serve-dist.js ${baseURL}`, url: baseURL },
});
