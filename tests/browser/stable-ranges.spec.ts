import { cellPoint, enter, openApp, settled } from './app';
import { addNodes, drawEdge, drawn, makeInput, startEmpty } from './canvas';
import { press } from './files';
import { expect, test } from './fixture';

test.use({ viewport: { width: 1280, height: 720 } });

test('finds a weight that makes an unstable two-way ring stable again', async ({ page }) => {
  await openApp(page);
  await startEmpty(page);
  // prettier-ignore
  const nodes = [[150, 260], [430, 260], [430, 520], [150, 520]].map(([x, y]) => ({ x, y }));
  await addNodes(page, nodes);
  for (const step of [1, 3]) {
    for (const [k, node] of nodes.entries()) {
      await drawEdge(page, node, nodes[(k + step) % 4]);
      await drawn(page);
      await page.keyboard.press('Escape');
    }
  }
  await makeInput(page, nodes[0]);
  const select = async (source: number, target: number) => {
    await settled(page);
    const { x, y } = await cellPoint(page, 'Edge centrality matrix', 4, source, target);
    await page.mouse.click(x, y);
    await expect(page.getByRole('heading', { name: `Edge ${source} → ${target}` })).toBeVisible();
  };
  await select(1, 2);
  await enter(page, 'Total weight', '0.8');
  await press(page, 'Apply');
  await select(4, 1);

  const panel = page.getByRole('region', { name: 'Selected edge' });
  await expect(panel).toContainText('Stabilised by added weight');
  await expect(page.locator('.verdicts')).toContainText(/unstable|not stable/i);
  await expect(panel.locator('.weight-band.unstable')).toHaveCount(2);
  await expect(panel.locator('.annotation-text', { hasText: /^stable$/ })).toBeVisible();

  await panel.getByRole('button', { name: /^Try −/ }).click();
  await settled(page);
  await expect(page.locator('.verdicts')).toContainText('stable');
  await expect(page.locator('.verdicts')).not.toContainText(/unstable|not stable/i);
  await press(page, 'Apply');
  await expect(panel).toContainText('Stays stable for added weight');
});

test('the Safe tab rounds a limit down', async ({ page }) => {
  await openApp(page);
  await page.getByText('Safe', { exact: true }).click();
  await settled(page);
  const { x, y } = await cellPoint(page, 'Safe weights', 6, 3, 4);
  await page.mouse.move(x, y);
  await expect(page.getByText('safe to add up to ±3.451').first()).toBeVisible();
});
