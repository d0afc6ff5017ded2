// Makes sure that the browser tests have a Chromium that starts, or fails saying how to get one.
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.js';
import { installSystemBrowser } from './install-system-browser.js';
import { succeeds } from './run.js';

/** A browser can be there and still lack the libraries that it needs. */
async function starts() {
  const executablePath = findBrowser();
  if (!executablePath) return false;
  try {
    await (await chromium.launch({ executablePath })).close();
    return true;
  } catch (error) {
    console.error(`${executablePath} does not start. ${error.message}`);
    return false;
  }
}

function fromPlaywright() {
  const args = ['node_modules/playwright/cli.js', 'install', '--no-shell', 'chromium'];
  succeeds(process.execPath, args, { timeout: 300_000 });
}

const SOURCES = {
  'Playwright’s Chromium': fromPlaywright,
  'the system’s Chromium': installSystemBrowser,
};
let isReady = await starts();
for (const [name, install] of Object.entries(SOURCES)) {
  if (isReady) break;
  console.error(`The browser tests need a browser. Installing ${name}…`);
  install();
  isReady = await starts();
}
if (!isReady) {
  console.error(
    'There is no browser for the tests. Install Chromium, or set ECM_BROWSER to its path.',
  );
  process.exit(1);
}
