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

/** The value beside a symbol in the metric bar, such as "tr W" or "log det W". */
export function readout(page: Page, symbol: string) {
  return page
    .locator('.readout', { has: page.getByText(symbol, { exact: true }) })
    .locator('output');
}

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
