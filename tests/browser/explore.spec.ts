import { readFileSync } from 'node:fs';
import { cellPoint, enter, openApp, readout, settled } from './app';
import { caption } from './canvas';
import { expect, test } from './fixture';

const reference = JSON.parse(
  readFileSync('tests/reference/analyze/stem-bud-2.json', 'utf8'),
).expected;
const first = (page) => page.locator('.ranking li').first();

test.beforeEach(({ page }) => openApp(page));

test('opens on the stem-bud with its best edge selected, and does not scroll', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Edge 3 → 4' })).toBeVisible();
  await expect(page.locator('.edge-title')).toContainText(
    (2 * reference.ecm.trace[3][2]).toPrecision(4),
  );
  await expect(page.getByRole('img', { name: 'The metric against added weight' })).toContainText(
    'guaranteed stable',
  );
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
});

test('links the heatmap to the ranking, from → to', async ({ page }) => {
  const cell = await cellPoint(page, 'Edge centrality matrix', 6, 5, 1);
  await page.mouse.move(cell.x, cell.y);
  await expect(page.locator('.heatmap-tip')).toHaveText(
    `5 → 1: ${reference.ecm.trace[0][4].toPrecision(4)}`,
  );
  await expect(page.locator('.ranking [data-hovered="true"]')).toContainText('5 → 1');
  await page.getByRole('radio', { name: 'Absent' }).click();
  await first(page).click();
  await expect(page.getByRole('heading', { name: 'New edge 5 → 1' })).toBeVisible();
});

test('shows one input’s part of the ECM, and the parts add up', async ({ page }) => {
  const parts = [];
  await page.getByRole('button', { name: 'View', exact: true }).click();
  for (const input of ['u1', 'u2']) {
    await page
      .getByRole('dialog')
      .getByRole('button', { name: `Only ${input}` })
      .click();
    await settled(page);
    parts.push(
      Number(await page.locator('.ranking [aria-pressed="true"] .ranking-value').textContent()),
    );
  }
  expect(Math.min(...parts)).toBeGreaterThan(0.1);
  expect(parts[0] + parts[1]).toBeCloseTo(reference.ecm.trace[3][2], 2);
});

test('draws the Gramian, the safe weights and the bounds', async ({ page }) => {
  const tipAt = async (name, source, target) => {
    const { x, y } = await cellPoint(page, name, 6, source, target);
    await page.mouse.move(x, y);
    return page.locator('.heatmap-tip');
  };
  await page.getByRole('tab', { name: 'Gramian' }).click();
  await expect(await tipAt('Gramian', 2, 2)).toContainText(reference.gramian[1][1].toPrecision(4));
  await page.getByRole('tab', { name: 'Safe' }).click();
  await expect(await tipAt('Safe weights', 4, 1)).toContainText('±1.610');
  await expect(await tipAt('Safe weights', 1, 2)).toContainText('any weight');
  await page.getByRole('checkbox', { name: 'Show upper bounds' }).check();
  await expect.poll(() => page.locator('.legend .traces').count()).toBeGreaterThan(2);
});

test('the latest edit wins over long work', async ({ page }) => {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('radio', { name: 'Generate' }).click();
  await page.getByRole('combobox', { name: 'Kind of network' }).selectOption('Scale-free');
  await enter(page, 'Nodes', '1200');
  await page.getByRole('button', { name: 'Open this network' }).click();
  await expect(caption(page)).toContainText('1,200 nodes');
  await expect(caption(page)).toContainText('Drawn: the 300 edges of largest');
  await page.getByRole('button', { name: 'Undo' }).click();
  await settled(page);
  await expect(readout(page, 'tr W')).toHaveText('4.835');
});

test('restarts a worker that crashes', async ({ page }) => {
  const before = page.workers().length;
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      addEventListener('message', () => {
        throw new Error('crash');
      });
      self.postMessage = () => {};
    });
  }
  // At a horizon of 1 the edge has no slope, and the edge panel would start one more worker.
  await enter(page, 'Horizon', '2');
  await expect(readout(page, 'tr W')).toHaveText('3.450');
  await settled(page);
  await expect.poll(() => page.workers().length).toBe(before);
});

test('a panel that crashes leaves the rest at work', async ({ page, faults }) => {
  await page.evaluate(() => {
    window.RealImageData = ImageData;
    window.ImageData = undefined;
  });
  await enter(page, 'Horizon', '2');
  await expect(page.getByText('This panel stopped working')).toBeVisible();
  await expect(readout(page, 'tr W')).toHaveText('3.450');
  await page.evaluate(() => (window.ImageData = window.RealImageData));
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(first(page)).toContainText('1 → 2');
  expect(faults.splice(0).join()).toContain('ImageData');
});
