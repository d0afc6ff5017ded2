import { analyze } from '../../src/api/commands/analyze';
import { cellPoint, chooseNodes, settled } from './app';
import { expectAccessible } from './axe';
import { middleOf } from './canvas';
import { press } from './files';
import { expect, test } from './fixture';
import {
  chooseView,
  groupedNetwork,
  MATRIX,
  openNetwork,
  rowNames,
  SYSTEMS,
} from './grouped-network';

const ranked = (page) => page.locator('.ranking-name');

async function tipAt(page, size, column, row) {
  const { x, y } = await cellPoint(page, MATRIX, size, column, row);
  await page.mouse.move(x, y);
  return page.locator('.heatmap-tip');
}

test('50 nodes are named, ordered, grouped and collapsed in every matrix', async ({ page }) => {
  test.slow();
  const network = groupedNetwork(50);
  const { ecm, groups } = await analyze(network, { groupBy: 'system' });
  const labels = network.nodes.map(({ label }) => label);
  await openNetwork(page, network);
  await press(page, 'Fill the window with the matrices');
  await expect(rowNames(page)).toHaveText(labels);
  await expect(page.locator('.heatmap-columns text')).toHaveText(labels);
  await expect(page.getByRole('region', { name: 'Network', exact: true })).toBeHidden();

  await chooseView(page, { 'Node order': 'By name' });
  await expect(rowNames(page)).toHaveText(labels.toReversed());
  await expect(await tipAt(page, 50, 50, 46)).toHaveText(`N50 → N46: ${ecm[4][0].toPrecision(4)}`);

  await chooseView(page, { 'Group by': 'system', 'Node order': 'By group' });
  const bySystem = SYSTEMS.flatMap((_, group) => labels.filter((_, k) => k % 4 === group));
  await expect(page.locator('.heatmap-bands text')).toHaveText([...SYSTEMS, ...SYSTEMS]);
  for (const name of ['Gramian', 'Weights', 'Safe', 'Sparsity', 'ECM']) {
    await page.getByRole('tab', { name }).click();
    await expect(rowNames(page)).toHaveText(bySystem);
  }
  await settled(page);
  await expectAccessible(page);

  await chooseView(page, { 'Collapse to groups': true });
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
  await chooseView(page, { 'Node order': 'By community' });
  await expect(page.locator('.heatmap-bands title').first()).toHaveText('1');
  const first = (await rowNames(page).allTextContents()).slice(0, 3);
  expect(new Set(first.map((name) => labels.indexOf(name) % 4)).size).toBe(1);

  await ranked(page).first().click();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Network', exact: true })).toBeVisible();
  await expect(page.locator('.ranking [aria-pressed="true"]')).toHaveCount(1);
});

test('the order by score comes with a link, and holds still during a drag', async ({ page }) => {
  const network = groupedNetwork(16);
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
  const { nodes, edges } = groupedNetwork(400);
  const network = groupedNetwork(400, {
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

test('47 short names all fit a laptop’s first screen, and the selection follows the best edge', async ({
  page,
}) => {
  const network = groupedNetwork(47);
  const labels = network.nodes.map(({ label }) => label);
  await openNetwork(page, network);
  for (const names of [rowNames(page), page.locator('.heatmap-columns text')])
    await expect(names).toHaveText(labels);
  const boxes = await rowNames(page).evaluateAll((all) =>
    all.map((name) => name.getBBox()).map(({ x, y, width }) => ({ x, y, width })),
  );
  const size = await page.locator('.heatmap-rows').getAttribute('font-size');
  expect(+size).toBeGreaterThanOrEqual(8);
  const collide = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < +size;
  expect(boxes.filter((a, k) => boxes.slice(0, k).some((b) => collide(a, b)))).toEqual([]);

  const title = page.getByRole('heading', { name: /^Edge N/ });
  await press(page, 'Select the best edge');
  await expect(title).not.toHaveText(/^Edge N30 → /);
  await chooseNodes(page, 'Input', 'N30');
  await expect(title).toHaveText(/^Edge N30 → /);
  // An edge that the user picked stays, even if it was the best.
  await settled(page);
  await ranked(page).first().click();
  await chooseNodes(page, 'Input', 'N40');
  await expect(ranked(page).first()).toHaveText(/^N40 → /);
  await expect(title).toHaveText(/^Edge N30 → /);
});

test('400 nodes are ordered by name and by community, and the panels fill the window', async ({
  page,
}) => {
  test.slow();
  await openNetwork(page, groupedNetwork(400));
  const numbers = async () =>
    (await rowNames(page).allTextContents()).map((name) => +name.slice(1));
  const few = (await numbers()).length;
  await press(page, 'Fill the window with the matrices');
  await expect.poll(async () => (await numbers()).length).toBeGreaterThan(1.5 * few);
  await chooseView(page, { 'Node order': 'By name' });
  await expect(rowNames(page).first()).toHaveText('N1');
  expect(await numbers()).toEqual((await numbers()).toSorted((a, b) => a - b));
  // No edge joins two systems, so the rows of the first community are of one system.
  await chooseView(page, { 'Node order': 'By community' });
  await expect(page.locator('.heatmap-bands title').first()).toHaveText('1');
  const community = await rowNames(page).allTextContents();
  expect(community[0].slice(1) % 4).toBe(community[1].slice(1) % 4);
  await page.getByRole('tab', { name: 'Weights' }).click();
  await expect(rowNames(page)).toHaveText(community);

  await page.keyboard.press('Escape');
  const graph = page.locator('.graph-canvas');
  await page.getByRole('button', { name: /^Fill the window with the (graph|network)/ }).click();
  await expect.poll(async () => (await graph.boundingBox()).width).toBeGreaterThan(1200);
});
