import { cellPoint, enter, openApp, settled } from './app';
import { expectAccessible } from './axe';
import { caption } from './canvas';
import { accept, pickFile, press } from './files';
import { expect, test } from './fixture';

const panel = (page) => page.getByRole('region', { name: 'Impulse response' });
const row = (page, name) => panel(page).getByRole('row', { name }).getByRole('cell');

async function openChain(page, length, rest = {}) {
  const nodes = Array.from({ length }, (_, k) => ({ id: `${k + 1}` }));
  const edges = nodes
    .slice(1)
    .map(({ id }, k) => ({ source: `${k + 1}`, target: id, weight: 0.5 }));
  const inputs = ['1', '2'].map((node) => ({ id: `u${node}`, drives: [{ node, gain: 1 }] }));
  const document = { format: 'ecm-studio', version: 1, nodes, edges, inputs, ...rest };
  await openApp(page);
  await pickFile(page, 'chain.json', JSON.stringify(document));
  await expect(async () => {
    if (await page.getByRole('dialog').isVisible()) await accept(page);
    await expect(caption(page)).toContainText(`${length} nodes`, { timeout: 500 });
  }).toPass();
  await settled(page);
}

test('plays on the graph from any input, and follows a weight being tried', async ({ page }) => {
  await openChain(page, 3);
  const cell = await cellPoint(page, 'Edge centrality matrix', 3, 2, 3);
  await page.mouse.click(cell.x, cell.y);
  await expect(page.getByRole('heading', { name: 'Edge 2 → 3' })).toBeVisible();
  await press(page, 'Play the impulse response');
  await expect(caption(page)).toContainText('Impulse response');
  await expect(row(page, 'node 3').nth(2)).toHaveText('0.25');
  await enter(page, 'Added weight', '1.5');
  await expect(row(page, 'node 3').nth(2)).toHaveText('1');

  await page.getByLabel('Where the impulse enters').selectOption({ label: 'u2 at 2' });
  await expect(row(page, 'node 3').nth(1)).toHaveText('2');
  await press(page, 'Time step 1');
  await expect(page.locator('td[data-shown="true"]')).toHaveText(['', '', '2']);
  await expectAccessible(page);

  await press(page, 'Close the impulse response');
  await expect(page.getByRole('application', { name: 'Edge centrality matrix' })).toBeVisible();
  await expect(caption(page)).not.toContainText('Impulse response');
});

test('charts a large network in continuous time, and says what it leaves out', async ({ page }) => {
  await openChain(page, 60, { time: 'continuous', horizon: 4 });
  await press(page, 'Play the impulse response');
  await expect(panel(page)).toContainText('the 8 that move most of the 59 nodes');
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await expect(panel(page).locator('.impulse-time')).toHaveText('t = 4');
  // The third node's state is (t/2)²/2, which is 2 at the end and is the peak of all.
  await expect(page.locator('.graph-scale')).toHaveText(/^Impulse response \(log\)02$/);
  await expect(panel(page).locator('.scatterlayer .trace')).toHaveCount(8);
});
