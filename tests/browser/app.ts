import type { Page } from '@playwright/test';
import { LONGEST_HOLD_MS } from '../../src/state/paced-store';
import { expect } from './fixture';

/** Waits until every result on the page is current. */
export async function settled(page: Page) {
  // A held screen still shows the results from before the edit as current. This timer is set after
  // the hold's own, so it ends later however slow the machine is.
  await page.waitForFunction(
    (delay) => new Promise((resolve) => setTimeout(resolve, delay, true)),
    LONGEST_HOLD_MS,
  );
  await expect(page.locator('.verdicts')).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('[data-stale="true"]')).toHaveCount(0);
}

export async function openApp(page: Page, fragment = '') {
  await page.goto(`./${fragment}`);
  await settled(page);
}

/** The value of the chosen metric, by its symbol, such as "tr W" or "log det W". */
export function readout(page: Page, symbol: string) {
  return page
    .locator('.readout', { has: page.getByText(symbol, { exact: true }) })
    .locator('output');
}

/** Opens the list of all metrics, checks one of them by its symbol, and closes the list. */
export async function expectOtherMetric(page: Page, symbol: string, value: string | RegExp) {
  await page.locator('.readout.answer').click();
  const list = page.getByRole('dialog', { name: 'What the metrics mean' });
  const row = list.locator('.readout', { has: page.getByText(symbol, { exact: true }) });
  await expect(row.locator('output')).toHaveText(value);
  await page.keyboard.press('Escape');
  await expect(list).toHaveCount(0);
}

export async function fromFileMenu(page: Page, name: string) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name, exact: true }).click();
}

/** Chooses the inputs or the outputs in the question bar. */
export async function chooseNodes(page: Page, role: 'Input' | 'Output', selection: string) {
  const words = role === 'Input' ? /^From .* inputs?$/ : /^Control .* nodes?$/;
  await page.getByRole('button', { name: words }).click();
  await page.getByRole('textbox', { name: `${role} nodes` }).fill(selection);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

/** Opens the choice of an infinite horizon and of the kind of time. */
export const openTime = (page: Page) => page.getByRole('button', { name: /^Time: / }).click();

export async function openExample(page: Page, name: string) {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('dialog').getByRole('button', { name }).click();
  await settled(page);
}

/** Replaces a field's content by typing, and confirms it. */
export async function enter(page: Page, label: string, text: string) {
  await page.getByRole('textbox', { name: label, exact: true }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

/** The middle of the cell of source → target in an unzoomed heatmap. Nodes count from 1. */
export async function cellPoint(
  page: Page,
  name: string,
  size: number,
  source: number,
  target: number,
) {
  const box = (await page.getByRole('application', { name, exact: true }).boundingBox())!;
  return {
    x: box.x + ((source - 0.5) * box.width) / size,
    y: box.y + ((target - 0.5) * box.height) / size,
  };
}
