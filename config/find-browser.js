import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const SETTINGS = ['ECM_BROWSER', 'CHROME_BIN', 'CHROME_PATH'];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'chrome'];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const file = process.platform === 'win32' && !name.endsWith('.exe') ? `${name}.exe` : name;
  return folders.map((folder) => join(folder, file)).find(isProgram);
}

/** The Chromium for tests: the one that a setting names, else one on PATH, else Playwright's. */
export function findBrowser() {
  const setting = SETTINGS.find((name) => process.env[name]);
  if (!setting)
    return NAMES.map(onPath).find(Boolean) ?? [chromium.executablePath()].find(isProgram);
  const named = process.env[setting];
  const found = isProgram(named) ? named : onPath(named);
  if (!found) throw new Error(`${setting} is "${named}", but there is no such program.`);
  return found;
}
