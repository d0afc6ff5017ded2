import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from '../../config/find-browser.js';
import type { NetworkDocument } from '../../src/network/document';

const QUIET_MS = 150;

export async function settle(page: Page) {
  await page.waitForFunction(
    `document.querySelector('.verdicts[aria-busy="false"]') && !document.querySelector('[data-stale="true"], .working')`,
    null,
    { polling: 50 },
  );
}

/** Runs the built app, on its first network, with this metric chosen. */
export async function withPage<T>(metric: string, use: (page: Page) => Promise<T>) {
  const server = await preview({ preview: { host: '127.0.0.1', port: 0 }, logLevel: 'silent' });
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(300_000);
    await page.goto(server.resolvedUrls!.local[0]);
    await page.getByRole('combobox', { name: 'Metric' }).selectOption(metric);
    await page.locator('.js-plotly-plot').waitFor();
    return await use(page);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** Chooses the network's file, and gives the button that opens it. */
export async function offerFile(page: Page, document: NetworkDocument) {
  const buffer = Buffer.from(JSON.stringify({ ...document, name: 'Benchmark' }));
  await page
    .locator('input[type="file"]')
    .first()
    .setInputFiles({ name: 'network.json', mimeType: 'application/json', buffer });
  return page.getByRole('dialog').getByRole('button', { name: 'Open' });
}

/** Opens a network in the built app, and makes one edit for undo and redo to repeat. */
export function withApp<T>(
  document: NetworkDocument,
  metric: string,
  use: (page: Page) => Promise<T>,
) {
  return withPage(metric, async (page) => {
    await (await offerFile(page, document)).click();
    await page.waitForFunction(`document.title.startsWith('Benchmark')`);
    await page.getByRole('textbox', { name: 'Added weight' }).fill('0.01');
    await page.getByRole('button', { name: 'Apply' }).click({ force: true });
    await settle(page);
    return use(page);
  });
}

/** Undoes or redoes, and gives the seconds from the key press until the heatmap's canvas is repainted. */
export function timeEdit(page: Page, count: number): Promise<number> {
  return timeKey(page, { key: count % 2 ? 'y' : 'z', modifiers: 2 });
}

/** The seconds from the press of a key until the heatmap's canvas is repainted. */
export async function timeKey(
  page: Page,
  key: { key: string; modifiers?: number },
): Promise<number> {
  await page.evaluate(`void (window.repainted = new Promise((resolve) => {
    let pressed;
    addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true, once: true });
    const heatmap = document.querySelector('.heatmap');
    const observer = new MutationObserver(() => {
      if (heatmap.dataset.stale === 'true') return;
      observer.disconnect();
      resolve((performance.now() - pressed) / 1000);
    });
    // Each painting begins by setting the canvas's size.
    observer.observe(heatmap.querySelector('canvas'), { attributeFilter: ['width'] });
  }))`);
  const device = await page.context().newCDPSession(page);
  // Talking to the browser takes processor time from it, so there is silence around the edit.
  await pause(QUIET_MS);
  await device.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
  await pause(QUIET_MS);
  await device.detach();
  return page.evaluate('window.repainted');
}
