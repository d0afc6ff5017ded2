// A student's first session, with the mouse alone but for typed numbers and words.
import { openApp, readout, settled } from './app';
import { expectAccessible } from './axe';
import { addNodes, between, caption, drawEdge, drawn, makeInput, startEmpty } from './canvas';
import { press } from './files';
import { expect, test } from './fixture';

const ring = [
  { x: 160, y: 280 },
  { x: 360, y: 280 },
  { x: 360, y: 460 },
  { x: 160, y: 460 },
];
const [lone, blank] = [
  { x: 510, y: 370 },
  { x: 520, y: 260 },
];

for (const colorScheme of ['light', 'dark'] as const) {
  test(`a student draws a ring, and mends its rank and its stability (${colorScheme})`, async ({
    page,
  }) => {
    const verdict = (name) => page.locator('.verdicts').getByRole('button', { name, exact: true });
    const edgePanel = page.getByRole('region', { name: 'Selected edge' });
    await page.emulateMedia({ colorScheme });
    await openApp(page);
    await expect(page.locator('.headline')).toContainText('easier to control?');

    await startEmpty(page);
    await addNodes(page, ring);
    for (const [k, from] of ring.entries()) await drawEdge(page, from, ring[(k + 1) % 4]);
    await expect(page.locator('.headline')).toContainText('Give a node an input');
    await makeInput(page, ring[0]);
    // With the loop gain g = w/8, tr W = (85/64) / (1 − g²), whose slope at w = 1/2 is 0.02092.
    await expect(readout(page, 'tr W')).toHaveText('1.333');
    await expect(edgePanel).toContainText('Edge 4 → 1');
    await expect(edgePanel).toContainText('raises the trace by 0.02092');

    await page.mouse.dblclick(lone.x, lone.y);
    await expect(caption(page)).toContainText('5 nodes');
    await page
      .locator('.banner')
      .getByRole('button', { name: /^Add \d → 5$/ })
      .click();
    await expect(verdict('controllable')).toBeVisible();

    await drawn(page);
    await page.mouse.click(blank.x, blank.y, { button: 'right' });
    await page.getByRole('menuitem', { name: 'Select every edge' }).click();
    await press(page, 'Make two-way');
    await expect(caption(page)).toContainText('10 edges');
    await page.getByRole('textbox', { name: 'Weight of the selected edges' }).click();
    await page.keyboard.type('0.55\n');
    await expect(verdict('unstable')).toBeVisible();

    await expect(page.locator('.banner')).toContainText('Select an edge');
    await page.mouse.click(blank.x, blank.y);
    const edge = between(ring[0], between(ring[0], ring[1]));
    await page.mouse.click(edge.x, edge.y - 8);
    await expect(edgePanel).toContainText('Stabilised by added weight');
    await edgePanel.getByRole('button', { name: /^Try / }).click();
    await press(page, 'Apply');
    await expect(verdict('stable')).toBeVisible();

    await press(page, 'Add a caption…');
    await page.keyboard.type('A ring that is stable again.\n');
    await expect(page.getByRole('button', { name: 'A ring that is stable again.' })).toBeVisible();
    await settled(page);
    await expectAccessible(page);
  });
}
