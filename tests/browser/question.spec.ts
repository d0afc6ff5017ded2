import type { Page } from '@playwright/test';
import { chooseNodes, enter, openApp, openTime, readout, settled } from './app';
import { expectAccessible } from './axe';
import { accept, dialog, pickFile, press, savedDocument } from './files';
import { expect, test } from './fixture';

const SYSTEMS = ['visual', 'motor', 'touch', 'smell', 'taste'];

/** A directed ring of cells C0L, C0R, C1L, …, with a self-loop of many digits on the first. */
function ring(size: number) {
  const nodes = Array.from({ length: size }, (_, k) => ({
    id: `n${k}`,
    label: `C${k >> 1}${'LR'[k % 2]}`,
    x: 60 * (k % 20),
    y: 60 * Math.floor(k / 20),
    attributes: { system: SYSTEMS[k % 5] },
  }));
  const edges = nodes.map(({ id }, k) => ({
    source: id,
    target: `n${(k + 1) % size}`,
    weight: 0.5,
  }));
  edges.push({ source: 'n0', target: 'n0', weight: Math.PI * 1e-9 });
  const inputs = nodes.map(({ id }, k) => ({ id: `u${k + 1}`, drives: [{ node: id, gain: 1 }] }));
  return { format: 'ecm-studio', version: 1, name: 'Ring', horizon: 2, nodes, edges, inputs };
}

async function openRing(page: Page, size: number) {
  await openApp(page);
  await pickFile(page, 'ring.json', JSON.stringify(ring(size)));
  await accept(page);
  await settled(page);
}

async function find(page: Page, text: string) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type(text);
}

const matches = (page: Page) => dialog(page).getByRole('option');

for (const size of [50, 400]) {
  test(`finds things, and chooses inputs and outputs, among ${size} nodes`, async ({ page }) => {
    test.slow();
    await openRing(page, size);
    // Over two steps, each input gives 1 + 0.5².
    const trace = readout(page, 'tr W');
    await expect(trace).toHaveText((1.25 * size).toPrecision(4));

    // Nothing is lost of what is typed while the list is being downloaded.
    await page.keyboard.press('/');
    await page.keyboard.type('c20l c3r\n');
    await expect(page.getByRole('heading', { name: 'Edge C20L → C3R' })).toBeVisible();
    // The heatmap and the graph both go there.
    await expect(page.locator('.heatmap-axes [data-marked="true"]')).toHaveText(['C20L', 'C3R']);
    await expect(page.locator('.heatmap-rows text')).toContainText(['C3L', 'C3R', 'C4L']);
    for (const end of ['C20L', 'C3R'])
      await expect(page.locator('.graph-names').getByText(end, { exact: true })).toBeVisible();
    await find(page, 'C4L->');
    await expect(matches(page)).toHaveText(['C4L → C4R weight 0.5']);
    await page.keyboard.type('c7l');
    await expect(matches(page).first()).toHaveText('C4L → C7L absent');
    await page.keyboard.type('x');
    await expect(dialog(page)).toContainText('No node, edge, group or command matches');
    await page.keyboard.press('Escape');
    await find(page, 'motor');
    await expect(matches(page).first()).toHaveText(`motor system · ${size / 5} nodes`);
    await page.keyboard.press('Enter');

    await press(page, `From ${size} inputs`);
    const status = dialog(page).getByRole('status');
    await page.keyboard.type('c1l, NOPE, c2*');
    await expect(status).toHaveText('No node matches “NOPE”.');
    await page.keyboard.press('Enter');
    await expect(dialog(page).getByRole('button', { name: 'Choose' })).toBeDisabled();
    await press(page, 'All');
    await press(page, 'Selection');
    await expect(status).toContainText(`${size / 5} of ${size} nodes: C0R, C3L`);
    await press(page, 'Group');
    await page.getByRole('menuitem', { name: 'touch' }).click();
    await press(page, 'Choose');
    await expect(trace).toHaveText((0.5 * size).toPrecision(4));

    await chooseNodes(page, 'Input', 'c1l, C5L\nc9R.');
    await expect(trace).toHaveText('3.750');
    // C1L is driven, C5R is one edge from an input, and C7L is out of reach.
    await chooseNodes(page, 'Output', 'C1L c5r C7L');
    await expect(trace).toHaveText('1.250');
    await expect(page.getByRole('button', { name: 'Control 3 nodes' })).toBeFocused();
    await press(page, 'Undo');
    await expect(trace).toHaveText('3.750');
    await press(page, 'Undo');
    await expect(trace).toHaveText((0.5 * size).toPrecision(4));

    await find(page, 'go paper');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('link', { name: /^Encoding Impact/ })).toBeVisible();
    await find(page, 'c12r');
    await expect(matches(page)).toHaveText([/^C12R/, /^Focus on C12R/]);
    await page.keyboard.press('Enter');
    await expect(page.getByRole('button', { name: 'Explore' })).toHaveAttribute(
      'aria-current',
      'page',
    );
    await find(page, 'choose inputs\n');
    await press(page, 'Selection');
    await expect(status).toHaveText(`1 of ${size} nodes: C12R`);
  });
}

test('converts to continuous time, and back to the very same weights', async ({ page }) => {
  await openRing(page, 50);
  const before = await savedDocument(page);
  await openTime(page);
  await page.getByRole('radio', { name: 'Continuous time' }).click();
  await press(page, 'Convert the weights');
  await expect(page.getByRole('button', { name: 'Time: time units' })).toBeVisible();
  await settled(page);
  await expect(page.getByRole('button', { name: 'stable', exact: true })).toBeVisible();
  const { edges } = await savedDocument(page);
  expect(edges.filter(({ weight }) => weight === -1)).toHaveLength(49);
  await page.getByRole('radio', { name: 'Discrete time' }).click();
  expect(await savedDocument(page)).toEqual(before);
});

test('the chooser, the offer to convert and Find pass axe', async ({ page }) => {
  test.slow();
  await openApp(page);
  await press(page, 'Control all nodes');
  await page.keyboard.type('nope');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await openTime(page);
  await page.getByRole('radio', { name: 'Continuous time' }).click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await press(page, 'Find');
  await expect(matches(page).first()).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.type('export\n');
  await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Find' })).toBeFocused();
});

test('the header and the bar are one line each at 1024 px, with the longest words', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page);
  await enter(page, 'Network name', 'A very long name for a network. '.repeat(3));
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('min-eigenvalue');
  await chooseNodes(page, 'Input', '5, 6');
  await openTime(page);
  await page.getByRole('radio', { name: 'Continuous time' }).click();
  await press(page, 'Keep the weights');
  await expect(page.locator('.verdicts')).toContainText('unstable');
  for (const row of ['.header', '.question-bar'])
    expect((await page.locator(row).boundingBox())!.height).toBeLessThan(50);
});
