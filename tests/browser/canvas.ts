import type { Page } from '@playwright/test';
import { fromFileMenu } from './app';
import { expect } from './fixture';

export interface Spot {
  x: number;
  y: number;
}

export const between = (a: Spot, b: Spot) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export const caption = (page: Page) => page.locator('.graph-caption');

/** The canvas follows the document in later tasks, and only what it has drawn can be hit. */
export async function drawn(page: Page) {
  await page.evaluate(async () => {
    for (let turn = 0; turn < 2; turn++) {
      await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
      await new Promise(requestAnimationFrame);
    }
  });
}

export async function startEmpty(page: Page) {
  await fromFileMenu(page, 'New');
  await expect(page.getByText('Double-click anywhere to add a node')).toBeVisible();
}

export async function addNodes(page: Page, spots: Spot[]) {
  for (const [k, { x, y }] of spots.entries()) {
    await page.mouse.dblclick(x, y);
    await expect(caption(page)).toContainText(`${k + 1} node`);
  }
  await drawn(page);
}

export async function drag(page: Page, from: Spot, to: Spot) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drawEdge(page: Page, from: Spot, to: Spot) {
  await page.mouse.move(from.x, from.y, { steps: 2 });
  await drag(page, await middleOf(page.getByTitle('Drag to a node to connect')), to);
}

export async function typeWeight(page: Page, at: Spot, text: string, name = 'Weight') {
  const field = page.getByRole('textbox', { name, exact: true });
  // The canvas draws an edge a moment after the document has it.
  await expect(async () => {
    await page.mouse.click(at.x, at.y);
    await expect(field).toBeFocused({ timeout: 1000 });
  }).toPass();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
  return field;
}

export async function makeInput(page: Page, at: Spot) {
  await page.mouse.move(at.x, at.y, { steps: 2 });
  await page.getByTitle('Make it an input').click();
}
