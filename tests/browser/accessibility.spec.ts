import { fromFileMenu, openApp, openExample, settled } from './app';
import { expectAccessible } from './axe';
import { expect, test } from './fixture';

for (const name of ['ECM', 'Sparsity', 'Gramian', 'Weights', 'Safe']) {
  test(`the ${name} tab passes axe`, async ({ page }) => {
    await openApp(page);
    await page.getByRole('tab', { name }).click();
    await page.locator('.js-plotly-plot').first().waitFor();
    await settled(page);
    await expectAccessible(page);
  });
}

test('the tables, a problem and the empty canvas pass axe', async ({ page }) => {
  await openApp(page);
  await openExample(page, 'Twin paths');
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('logdet');
  await settled(page);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Edit as a table' }).click();
  for (const name of [/^Nodes/, /^Edges/, /^Inputs/]) {
    await page.getByRole('tab', { name }).click();
    await expectAccessible(page);
  }
  await fromFileMenu(page, 'New');
  await settled(page);
  await expectAccessible(page);
});

for (const name of [
  'Examples',
  'Your networks',
  'tr W 4.835',
  'From 2 inputs',
  'Time: steps',
  'stable',
]) {
  test(`what "${name}" opens passes axe`, async ({ page }) => {
    await openApp(page);
    await page.getByRole('button', { name, exact: true }).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page);
  });
}

test('the sheet of keys opens by its key, and passes axe', async ({ page }) => {
  await openApp(page);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Select the best edge');
  await expectAccessible(page);
});

test('presentation mode enlarges the type, and still fits the screen', async ({ page }) => {
  await openApp(page);
  const title = page.getByRole('heading', { name: 'Edge 3 → 4' });
  const before = (await title.boundingBox())!;
  await page.keyboard.press('p');
  await expect
    .poll(async () => (await title.boundingBox())!.width)
    .toBeGreaterThan(1.2 * before.width);
  await expect(page.getByRole('button', { name: 'Apply' })).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the panels stack, and none is wider than the screen', async ({ page }) => {
    await openApp(page);
    await page.locator('.js-plotly-plot').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const heatmap = page.getByRole('application', { name: 'Edge centrality matrix' });
    expect((await heatmap.boundingBox())!.width).toBeGreaterThan(240);
  });
});
