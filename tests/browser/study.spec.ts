import { readFileSync } from 'node:fs';
import { cellPoint, enter, fromFileMenu, openApp, readout, settled } from './app';
import { expectAccessible } from './axe';
import { addNodes, drawEdge, makeInput, startEmpty } from './canvas';
import { expect, test } from './fixture';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const chart = (page, name) => page.getByRole('img', { name });
const rowOf = (page, table, name) =>
  page.getByRole('table', { name: table }).getByRole('row', { name });

async function openTab(page, name) {
  await button(page, 'Paper').click();
  await page.getByRole('tab', { name }).click();
}

async function expectTip(page, heatmap, size, [source, target], text) {
  await settled(page);
  const cell = await cellPoint(page, heatmap, size, source, target);
  await page.mouse.move(cell.x, cell.y, { steps: 2 });
  await expect(page.locator('.heatmap-tip')).toHaveText(text);
  return cell;
}

async function csvOf(page, name) {
  await button(page, 'CSV').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test.beforeEach(({ page }) => openApp(page));

test.describe('the search', () => {
  const MAP = 'True gain of every edge';
  const figure = (page, name) => rowOf(page, 'First order against search', name);

  test('gives the paper’s figures, and applies the best edge', async ({ page }) => {
    await openTab(page, 'Is first order enough?');
    await expect(page.locator('.finding')).toContainText('Yes. The ECM picks 3 → 4');
    await expect(figure(page, 'Unchanged')).toContainText('4.8351');
    await expect(figure(page, 'By search')).toContainText('11.427');
    await expect(chart(page, 'The fit behind the estimate')).toContainText('30 most central');
    await expectAccessible(page);

    await fromFileMenu(page, 'Export…');
    for (const name of [MAP, 'Predicted against true gain', 'The fit behind the estimate']) {
      await expect(button(page, `${name} as SVG`)).toBeEnabled();
    }
    await page.keyboard.press('Escape');

    await button(page, 'Apply to 3 → 4').click();
    await expect(readout(page, 'tr W')).toHaveText('11.43');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(readout(page, 'tr W')).toHaveText('4.835');
  });

  test('marks the edges that destabilise, and applies one picked on the map', async ({ page }) => {
    await openTab(page, 'Is first order enough?');
    await enter(page, 'Weight to add', '2');
    await expect(page.locator('.finding')).toContainText(/^No\..* 2 → 1 .*unstable/);
    await expect(rowOf(page, 'Best edges', '2 → 1')).toContainText('unstable');
    await expect(page.getByText('There is no estimate')).toContainText('0.902');
    await expectTip(page, MAP, 6, [2, 1], /^2 → 1: .*, unstable$/);

    const cell = await expectTip(page, MAP, 6, [1, 2], /^1 → 2: \+[\d.]+$/);
    const gain = Number((await page.locator('.heatmap-tip').textContent())!.split(': ')[1]);
    await page.mouse.click(cell.x, cell.y);
    await button(page, 'Apply to 1 → 2').click();
    await expect(readout(page, 'tr W')).not.toHaveText('4.835');
    expect(Number(await readout(page, 'tr W').textContent())).toBeCloseTo(4.835 + gain, 1);
  });
});

test('shows the bounds beside the true values, and names a failed assumption', async ({ page }) => {
  await openTab(page, 'Bounds');
  const row = (name) => rowOf(page, 'Bounds beside true values', name);
  await expect(row('True value now')).toContainText('4.835');
  await expect(row('Paper’s bound').first()).toContainText('≤ 6.616');
  await expect(chart(page, 'Bounds against added weight')).toContainText('Per-edge bound');
  await enter(page, 'Added weight', '2');
  await expect(row('True value after adding 2 to 3 → 4')).toContainText('32.22');
  await expect(row('Paper’s bound').last()).toHaveText(/assumes \|w\| is below wmax, 0\.902\.$/);
  await expect(row('Per-edge bound')).toContainText('≤');
  await page.getByRole('button', { name: 'Formulas' }).click();
  await expect(page.getByRole('table', { name: 'Constants' })).toContainText('2.965');
  await expectAccessible(page);
});

test.describe('the stem-bud explorer', () => {
  const PATTERN = 'ECM pattern over the predicted diagonals';
  const facts = (page) => page.getByRole('region', { name: 'What the theorems predict' });

  test('follows its controls, and leaves the open network alone', async ({ page }) => {
    await openTab(page, 'Stem-buds');
    await expect(facts(page)).toContainText('Nsup = {4}');
    await page.getByRole('slider', { name: 'Nodes' }).press('ArrowRight');
    const junction = page.getByRole('slider', { name: 'Junction' });
    await junction.hover();
    await page.mouse.down();
    await page.mouse.move(600, 225, { steps: 4 });
    await page.mouse.up();
    await junction.press('ArrowLeft');
    await expect(facts(page)).toContainText(/Lb = 3.*Nsub = \{1,4\}.*Nsup = \{2,5\}/);
    await expectTip(page, PATTERN, 7, [7, 5], '7 → 5: not zero, on the predicted diagonals');
    await expectTip(page, PATTERN, 7, [5, 7], '5 → 7: zero, off the predicted diagonals');
    await expectTip(page, 'Edges that can never destabilise it', 7, [4, 6], /safe at any weight/);

    await enter(page, 'All weights', '0.5');
    // (1 − 0.5³) / 0.5²
    await expect(facts(page)).toContainText('= 3.500');
    await expect(readout(page, 'tr W')).toHaveText('4.835');
    await expectAccessible(page);

    await button(page, 'Ring').click();
    await expect(facts(page)).toContainText('Lb = 6');
    await button(page, 'Open in Explore').click();
    await expect(readout(page, 'tr W')).toHaveText('4.896');
  });

  test('recognises one that is drawn out of order', async ({ page }) => {
    await startEmpty(page);
    const [first, second, third] = [
      { x: 450, y: 300 },
      { x: 300, y: 520 },
      { x: 150, y: 300 },
    ];
    await addNodes(page, [first, second, third]);
    await drawEdge(page, third, first);
    await drawEdge(page, first, second);
    await makeInput(page, third);
    await openTab(page, 'Stem-buds');
    await expect(page.locator('.finding')).toContainText('Your network is a stem-bud.');
    await expect(page.locator('.stem-bud-diagram text')).toHaveText(['3', '1', '2']);
    await expectTip(page, PATTERN, 3, [1, 2], '3 → 1: not zero, on the predicted diagonals');
  });
});

test('the six-node tables mark the one misprint', async ({ page }) => {
  await openTab(page, 'Six-node tables');
  await expect(page.locator('mark')).toHaveText(['−2.39 ≠']);
  await expect(page.getByRole('row', { name: '≠' })).toContainText('−2.345');
  await expectAccessible(page);
});

test('a cancelled study keeps its networks, exports them and can go on', async ({ page }) => {
  const status = page.getByTestId('study-status');
  const exported = async () => (await csvOf(page, 'Every network')).trim().split('\n').slice(1);

  await openTab(page, 'Random networks');
  await enter(page, 'Nodes', '20');
  await enter(page, 'Added weights', '0.1 0.3');
  await enter(page, 'Networks', '50000');
  await button(page, 'Run').click();
  await expect(status).toContainText(/^([4-9]|\d\d+) of 50,000 networks, about .* left/);
  await button(page, 'Cancel').click();
  await expect(status).toContainText('Stopped after');
  // The pool is gone. The worker of the search, on which the view opened, may idle on.
  const workers = () => page.workers().filter((worker) => worker.url().includes('study')).length;
  await expect.poll(workers).toBeLessThan(2);

  const kept = Number((await status.textContent())!.replace(/Stopped after| of .*|,/g, ''));
  const counts = rowOf(page, 'Computed beside printed values', 'Networks with a value');
  await expect(counts.locator('.number')).toHaveText([`${kept}`, `${kept}`]);
  await expect(chart(page, 'Gained by the ECM’s edge')).toContainText('networks');
  const lines = await exported();
  expect(lines).toHaveLength(4 * kept);
  await expectAccessible(page);

  await enter(page, 'Networks', String(kept + 3));
  await button(page, 'Continue').click();
  await expect(status).toContainText('Finished');
  const all = await exported();
  expect(all.map((line) => Number(line.split(',')[0]))).toEqual(
    Array.from({ length: 4 * (kept + 3) }, (_, k) => 1 + Math.floor(k / 4)),
  );
});

test('a study gives the same tables on one core as on three', async ({ page }) => {
  const tables = [];
  for (const cores of [1, 3]) {
    await page.addInitScript((value) => {
      Object.defineProperty(navigator, 'hardwareConcurrency', { value, configurable: true });
    }, cores);
    await page.reload();
    await openTab(page, 'Random networks');
    await expect(page.getByRole('textbox', { name: 'Networks' })).toHaveValue(String(6 * cores));
    await enter(page, 'Nodes', '12');
    await enter(page, 'Added weights', '0.2');
    await enter(page, 'Networks', '7');
    await button(page, 'Run').click();
    await expect(page.getByTestId('study-status')).toHaveText('Finished 7 of 7 networks.');
    tables.push(await csvOf(page, 'Both tables'));
  }
  expect(tables[0]).toMatch(/^logdet,meanGain,0\.2,\d+\.\d{8}/m);
  expect(tables[1]).toBe(tables[0]);
});
