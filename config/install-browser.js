// Makes sure that the browser tests have a Chromium that starts, or fails saying how to get one.
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.js';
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

function fromSystem() {
  if (process.platform !== 'linux') return;
  const isRoot = process.getuid() === 0;
  const asRoot = (...command) =>
    isRoot ? succeeds(command[0], command.slice(1)) : succeeds('sudo', command);
  if (!succeeds('apt-get', ['--version'], { stdio: 'ignore' })) return;
  asRoot('apt-get', 'update');
  const install = 'apt-get install -y --no-install-recommends chromium fonts-dejavu-core';
  asRoot('env', 'DEBIAN_FRONTEND=noninteractive', ...install.split(' '));
}

const SOURCES = { 'Playwright’s Chromium': fromPlaywright, 'the system’s Chromium': fromSystem };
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
