import { analyze } from '../../src/api/commands/analyze';
import { packLink } from '../../src/formats/share-link';
import { seededRandom } from '../../src/network/random';
import { cellPoint, chooseNodes, openApp, settled } from './app';
import { expectAccessible } from './axe';
import { middleOf } from './canvas';
import { press } from './files';
import { expect, test } from './fixture';

const SYSTEMS = ['visual', 'motor', 'limbic', 'frontal'];
const MATRIX = 'Edge centrality matrix';

/** Node k is in system k mod 4, and its edges stay there. The names run against the file's order. */
function generated(size, changes = {}) {
  const random = seededRandom(size);
  const ids = Array.from({ length: size }, (_, k) => `${k}`);
  return {
    format: 'ecm-studio',
    version: 1,
    horizon: 6,
    nodes: ids.map((id, k) => ({
      id,
      label: `N${size - k}`,
      attributes: { system: SYSTEMS[k % 4] },
    })),
    edges: ids.flatMap((source, k) =>
      [4, 12]
        .filter((step) => k + step < size)
        .map((step) => ({
          source,
          target: ids[k + step],
          weight: Math.round(10 + 50 * random()) / 100,
        })),
    ),
    // Each input drives two systems, so that the ECM is not zero between them.
    inputs: ids.slice(0, 8).map((node, k) => ({
      id: `u${node}`,
      drives: [
        { node, gain: 1 },
        { node: ids[k + 1], gain: 0.5 },
      ],
    })),
    ...changes,
  };
}

const openNetwork = async (page, document, view = {}) =>
  openApp(page, `#network=${await packLink({ document, view })}`);
const rowNames = (page) => page.locator('.heatmap-rows text');
const ranked = (page) => page.locator('.ranking-name');

async function choose(page, choices) {
  await press(page, 'View');
  for (const [name, choice] of Object.entries(choices)) {
    if (choice === true) await page.getByRole('checkbox', { name }).check();
    else await page.getByRole('combobox', { name }).selectOption({ label: choice });
  }
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

async function tipAt(page, size, column, row) {
  const { x, y } = await cellPoint(page, MATRIX, size, column, row);
  await page.mouse.move(x, y);
  return page.locator('.heatmap-tip');
}

test('50 nodes are named, ordered, grouped and collapsed in every matrix', async ({ page }) => {
  test.slow();
  const network = generated(50);
  const { ecm, groups } = await analyze(network, { groupBy: 'system' });
  const labels = network.nodes.map(({ label }) => label);
  await openNetwork(page, network);
  await press(page, 'Fill the window with the matrices');
  await expect(rowNames(page)).toHaveText(labels);
  await expect(page.locator('.heatmap-columns text')).toHaveText(labels);
  await expect(page.getByRole('region', { name: 'Network', exact: true })).toBeHidden();

  await choose(page, { 'Node order': 'By name' });
  await expect(rowNames(page)).toHaveText(labels.toReversed());
  await expect(await tipAt(page, 50, 50, 46)).toHaveText(`N50 → N46: ${ecm[4][0].toPrecision(4)}`);

  await choose(page, { 'Group by': 'system', 'Node order': 'By group' });
  const bySystem = SYSTEMS.flatMap((_, group) => labels.filter((_, k) => k % 4 === group));
  await expect(page.locator('.heatmap-bands text')).toHaveText([...SYSTEMS, ...SYSTEMS]);
  for (const name of ['Gramian', 'Weights', 'Safe', 'Sparsity', 'ECM']) {
    await page.getByRole('tab', { name }).click();
    await expect(rowNames(page)).toHaveText(bySystem);
  }
  await settled(page);
  await expectAccessible(page);

  await choose(page, { 'Collapse to groups': true });
  await expect(rowNames(page)).toHaveText(SYSTEMS);
  await expect(await tipAt(page, 4, 1, 2)).toContainText(
    `visual → motor: mean ${groups.mean[1][0].toPrecision(4)}`,
  );
  await page.mouse.down();
  await page.mouse.up();
  await expect(rowNames(page)).toHaveText(bySystem.slice(13, 26));
  await expect(page.locator('.heatmap-columns text')).toHaveText(bySystem.slice(0, 13));
  await press(page, 'Back to the groups');
  await expect(rowNames(page)).toHaveText(SYSTEMS);

  // No edge joins two systems, so no community spans two.
  await choose(page, { 'Node order': 'By community' });
  await expect(page.locator('.heatmap-bands title').first()).toHaveText('1');
  const first = (await rowNames(page).allTextContents()).slice(0, 3);
  expect(new Set(first.map((name) => labels.indexOf(name) % 4)).size).toBe(1);

  await ranked(page).first().click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Network', exact: true })).toBeVisible();
  await expect(page.locator('.ranking [aria-pressed="true"]')).toHaveCount(1);
});

test('the order by score comes with a link, and holds still during a drag', async ({ page }) => {
  const network = generated(16);
  const orderOf = async (document) => {
    const { ecm } = await analyze(document);
    const total = (k) => ecm.reduce((sum, row, j) => sum + (j === k ? 0 : row[k] + ecm[k][j]), 0);
    return [...ecm.keys()].sort((a, b) => total(b) - total(a)).map((k) => `N${16 - k}`);
  };
  await openNetwork(page, network, { nodeOrder: 'score' });
  const before = await orderOf(network);
  await expect(rowNames(page)).toHaveText(before);
  const { x, y } = await cellPoint(page, MATRIX, 16, 8, 16);
  await page.mouse.click(x, y);
  await expect(page.locator('.js-plotly-plot')).toBeVisible();
  const value = page.locator('.ranking').first();
  const unchanged = await value.textContent();
  const thumb = await middleOf(page.getByRole('slider', { name: 'Added weight' }));
  await page.mouse.move(thumb.x, thumb.y);
  await page.mouse.down();
  await page.mouse.move(thumb.x + 300, thumb.y, { steps: 4 });
  await expect(value).not.toHaveText(unchanged);
  await settled(page);
  await expect(rowNames(page)).toHaveText(before);
  await page.mouse.up();
  await press(page, 'Apply');
  await expect(rowNames(page)).not.toHaveText(before);

  // The Gramian's block on the outputs is in the same order as the rest.
  await chooseNodes(page, 'Output', 'N1,N2,N9,N10');
  await settled(page);
  const outputs = (await rowNames(page).allTextContents()).filter((name) =>
    /^N(1|2|9|10)$/.test(name),
  );
  await page.getByRole('tab', { name: 'Gramian' }).click();
  await expect(rowNames(page)).toHaveText(outputs);
});

test('400 undirected nodes with a decay are ranked, filtered and found', async ({ page }) => {
  test.slow();
  const { nodes, edges } = generated(400);
  const network = generated(400, {
    version: 2,
    symmetric: true,
    time: 'continuous',
    horizon: 1,
    edges: [
      ...edges.flatMap((edge) => [edge, { ...edge, source: edge.target, target: edge.source }]),
      ...nodes.map(({ id }, k) => ({ source: id, target: id, weight: k === 7 ? -2.5 : -3 })),
    ],
  });
  await openNetwork(page, network, { groupBy: 'system' });
  await expect(page.locator('.heatmap-key')).toContainText('self-loop, not ranked');
  await expect(ranked(page)).toHaveCount(30);
  await press(page, 'Show more');
  await expect(ranked(page)).toHaveCount(60);
  const ends = async () =>
    (await ranked(page).allTextContents()).map((name) => name.match(/^N(\d+) – N(\d+)$/).slice(1));
  expect(new Set((await ends()).map((pair) => pair.toSorted().join())).size).toBe(60);

  const filter = page.getByLabel('Filter the ranking');
  await filter.fill('Motor');
  await expect(page.getByText('Edges at 100 nodes')).toBeVisible();
  expect((await ends()).every((pair) => pair.some((end) => (400 - end) % 4 === 1))).toBe(true);
  await filter.fill('nowhere');
  await expect(page.getByText('No node or group has that name.')).toBeVisible();
  await filter.fill('n200');
  await page.getByRole('radio', { name: 'Existing' }).click();
  await expect(ranked(page)).toHaveCount(4);

  await page.getByRole('button', { name: /^N200 – N196/ }).dblclick();
  await expect(page.locator('.heatmap-rows [data-marked="true"]')).toHaveText('N196');
  await expect(rowNames(page)).toContainText(['N197', 'N196', 'N195']);
  await press(page, 'Fill the window with the matrices');
  await expect(rowNames(page)).toContainText(['N197', 'N196', 'N195']);

  await page.getByRole('tab', { name: 'Weights' }).click();
  await expect(page.locator('.heatmap-key')).toContainText('decay of −3 at all nodes but 1');
  await expect(page.locator('.heatmap-legend')).toContainText('0.6');
  await expect(page.locator('.heatmap-legend')).not.toContainText('−');
});
