import { analyze } from '../../src/api/commands/analyze';
import { cellPoint, enter, fromFileMenu, openApp, settled } from './app';
import { expectAccessible } from './axe';
import { drawn } from './canvas';
import { expectStored, readFigure, saveFigure, streamsOf, wordsOfPdf } from './figure-files';
import { dialog, press } from './files';
import { expect, test } from './fixture';
import {
  chooseView,
  groupedNetwork,
  MATRIX,
  openNetwork,
  rowNames,
  SYSTEMS,
} from './grouped-network';

const BY_SYSTEM = { groupBy: 'system', nodeOrder: 'group' };

const study = (size) =>
  groupedNetwork(size, { version: 2, name: 'Cortex', outputs: ['20', '21', '22'] });

const bySystem = ({ nodes }) =>
  SYSTEMS.flatMap((system) => nodes.filter(({ attributes }) => attributes.system === system)).map(
    ({ label }) => label,
  );

async function exported(page, name) {
  await settled(page);
  await drawn(page);
  await fromFileMenu(page, 'Export…');
  const figure = await readFigure(page, name);
  await press(page, 'Close');
  const { frame, texts } = figure;
  const isClipped = ({ left, right, top, bottom }) =>
    left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
  expect(texts.filter(isClipped)).toEqual([]);
  return figure;
}

/** The distance from a point to a box. */
const distance = ({ x, y }, { left, right, top, bottom }) =>
  Math.hypot(Math.max(0, left - x, x - right), Math.max(0, top - y, y - bottom));

const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** A name is nearer to its own node than to any other, or a line joins the two. */
function expectNamesByTheirNodes({ names, nodes, leaders }) {
  const strays = names.filter((name) => {
    const own = nodes.find(({ text }) => text === name.text);
    const gap = (node) => distance(centreOf(node), name) - node.width / 2;
    const isNearest = gap(own) < 5 && nodes.every((node) => gap(node) >= gap(own));
    const isJoined = leaders.some(
      ([from, to]) => distance(from, own) < 3 && distance(to, name) < 5,
    );
    return !isNearest && !isJoined;
  });
  expect(strays.map(({ text }) => text)).toEqual([]);
}

test('the figures of the first example are the stored ones', async ({ page }) => {
  await openApp(page);
  await expect(page.locator('.js-plotly-plot')).toContainText('exact limit');
  await expectStored((await exported(page, 'Network')).source, 'graph.svg');
  await expectStored((await exported(page, MATRIX)).source, 'heatmap.svg');
  // Plotly makes its ids at random, and measures text in whole pixels, which differ between systems.
  const { source } = await exported(page, 'added weight');
  const id = source.match(/id="defs-(\w+)"/)[1];
  await expectStored(source.replaceAll(id, '').replace(/ trace\w{6}"/g, '"'), 'curve.svg', 2);
});

test('the figures of a network with groups are the stored ones', async ({ page }) => {
  await openNetwork(page, study(50), BY_SYSTEM);
  await expectStored((await exported(page, 'Network')).source, 'graph-grouped.svg');
  await expectStored((await exported(page, MATRIX)).source, 'heatmap-grouped.svg');
  await chooseView(page, { 'Collapse to groups': true });
  await expectStored((await exported(page, MATRIX)).source, 'heatmap-collapsed.svg');
});

for (const size of [50, 400]) {
  test(`a heatmap of ${size} nodes is saved in its order, collapsed, opened and zoomed`, async ({
    page,
  }) => {
    test.slow();
    const network = study(size);
    const order = bySystem(network);
    await openNetwork(page, network, BY_SYSTEM);
    const whole = await exported(page, MATRIX);
    expect(whole.rows).toEqual(order.filter((name) => whole.rows.includes(name)));
    expect(whole.bands).toEqual([...SYSTEMS, ...SYSTEMS]);
    for (const words of [
      `“Cortex” (${size} nodes, ${network.edges.length} edges)`,
      'Metric: trace',
      `Inputs: 8 signals on N${size}, N${size - 1}, `,
      `Outputs: N${size - 20}, N${size - 21} and N${size - 22}.`,
      'Horizon: 6 steps, in discrete time.',
      'ordered by “system”',
    ])
      expect(whole.caption).toContain(words);
    expect(whole.words.join(' ')).toContain(whole.caption);
    if (size === 50) expect([whole.rows, whole.columns]).toEqual([order, order]);
    else expect(whole.caption).toContain(`Only ${whole.rows.length} of 400 rows`);

    await chooseView(page, { 'Collapse to groups': true });
    const collapsed = await exported(page, MATRIX);
    const { groups } = await analyze(network, { groupBy: 'system' });
    expect(collapsed.rows).toEqual(SYSTEMS);
    const means = groups.mean.flatMap((row) => [...row]).filter(Boolean);
    expect(collapsed.entries.map((entry) => +entry.replace('−', '-'))).toEqual(
      means.map((mean) => +mean.toPrecision(2)),
    );

    const visualToMotor = await cellPoint(page, MATRIX, 4, 1, 2);
    await page.mouse.click(visualToMotor.x, visualToMotor.y);
    const block = await exported(page, MATRIX);
    const systemsOf = (names) => new Set(names.map((name) => SYSTEMS[(size - name.slice(1)) % 4]));
    expect([block.columns, block.rows].map(systemsOf)).toEqual([
      new Set(['visual']),
      new Set(['motor']),
    ]);

    await chooseView(page, { 'Node order': 'By name' });
    await page.getByRole('application', { name: MATRIX }).focus();
    for (let times = 0; times < (size === 50 ? 2 : 5); times++) await page.keyboard.press('PageUp');
    const zoomed = await exported(page, MATRIX);
    expect(zoomed.rows.length).toBeLessThan(15);
    await expect(rowNames(page)).toHaveText(zoomed.rows);
    await expect(page.locator('.heatmap-columns text')).toHaveText(zoomed.columns);
    expect(zoomed.caption).toContain(
      `Only rows ${zoomed.rows[0].slice(1)} to ${zoomed.rows.at(-1).slice(1)} `,
    );
  });

  test(`a graph of ${size} nodes is saved with the screen's edges, names and zoom`, async ({
    page,
  }) => {
    test.slow();
    await openNetwork(page, study(size), { ...BY_SYSTEM, edgeCount: 25 });
    const onScreen = () => page.locator('.graph-names text:not(.weight)').allTextContents();
    const whole = await exported(page, 'Network');
    const edges = await page
      .locator('.graph-canvas')
      .evaluate((canvas) => canvas['_cyreg'].cy.edges().length);
    expect(whole.edges).toBe(edges);
    expect(whole.caption).toContain('Drawn: the 25 edges of largest score');
    expect(whole.words).toEqual(expect.arrayContaining([...SYSTEMS, ...(await onScreen())]));
    expectNamesByTheirNodes(whole);

    for (let step = 0; step < 3; step++) await press(page, 'Zoom in');
    const zoomed = await exported(page, 'Network');
    const inSight = await page.locator('.graph-canvas').evaluate((canvas) => {
      const { cy } = canvas['_cyreg'];
      const bottom = cy.height() - document.querySelector('.graph-foot').offsetHeight;
      return cy.nodes('[kind="node"]').filter((node) => {
        const { x, y } = node.renderedPosition();
        return x >= 0 && x <= cy.width() && y >= 0 && y <= bottom;
      }).length;
    });
    expect(zoomed.caption).toContain(`cropped to ${inSight} of ${size} nodes`);
    expect(zoomed.words).toEqual(expect.arrayContaining(await onScreen()));
    expectNamesByTheirNodes(zoomed);
  });
}

test('a figure shows the chosen score, and names the baseline of a difference', async ({
  page,
}) => {
  const network = groupedNetwork(9);
  const { scores } = await analyze(network, { score: 'weighted' });
  await openNetwork(page, network, { score: 'weighted', among: 'existing' });
  const weighted = await exported(page, 'Centrality × weight');
  const expected = scores.flatMap((row) => [...row]).filter(Boolean);
  expect(weighted.entries).toEqual(expected.map((score) => score.toPrecision(2)));
  expect(weighted.caption).toContain('Score: centrality × weight.');

  const chooseScore = async (name) => {
    await page.getByRole('button', { name: /^Edge score/ }).click();
    await page.getByRole('menu').getByText(name).click();
  };
  await chooseScore('Compare with a baseline…');
  await page.getByRole('button', { name: /^Pin the present state/ }).click();
  await enter(page, 'Horizon', '2');
  await chooseScore('Difference from the baseline');
  expect((await exported(page, 'Network')).caption).toMatch(
    /score is subtracted. Baseline: .*, pinned at/,
  );
});

test('a font that fails to download is reported, and tried again', async ({ page, faults }) => {
  await openApp(page);
  await page.route('**/*.ttf', (route) => route.abort());
  await fromFileMenu(page, 'Export…');
  await expect(dialog(page).getByRole('alert').first()).toContainText(
    'font could not be downloaded',
  );
  await press(page, 'Close');
  await page.unroute('**/*.ttf');
  expect((await exported(page, 'Network')).words).toContain('u1');
  expect(faults.splice(0).filter((fault) => !fault.includes('.ttf'))).toEqual([]);
});

test('every format has the chosen width, and names that do not fit get a remedy', async ({
  page,
}) => {
  test.slow();
  await openNetwork(page, study(50));
  await fromFileMenu(page, 'Export…');
  await page.getByLabel('Journal width').selectOption({ label: 'One column' });
  await page.getByRole('combobox', { name: 'Type size' }).selectOption({ label: '8 pt' });
  const card = dialog(page).locator('.figure-card', { hasText: MATRIX });
  await expect(card.getByRole('status')).toContainText(/Only \d+ of 50 rows/);
  await expectAccessible(page);
  await card.getByRole('button', { name: /^Widen to/ }).click();
  expect((await readFigure(page, MATRIX)).rows).toHaveLength(50);

  await enter(page, 'Width in millimetres', '127');
  await page.getByRole('checkbox', { name: 'Caption in the figure' }).uncheck();
  const svg = await readFigure(page, MATRIX);
  expect(svg.frame.width).toBeCloseTo(5 * 96, 1);
  expect(svg.typeSizes).toEqual(['8.0']);
  expect(svg.caption).toContain('Cortex');
  expect(svg.words.join()).not.toContain('Cortex');

  const png = (await saveFigure(page, MATRIX, 'PNG')).bytes;
  expect(png.readUInt32BE(16)).toBe(5 * 600);
  expect(png.readUInt32BE(png.indexOf('pHYs') + 4) * 0.0254).toBeCloseTo(600, 1);

  const pdf = (await saveFigure(page, MATRIX, 'PDF')).bytes.toString('latin1');
  expect(+pdf.match(/\/MediaBox \[0 0 ([\d.]+)/)[1]).toBeCloseTo(5 * 72, 1);
  expect(pdf).toContain('/FontFile2');
  expect(pdf).not.toContain('/Subtype /Image');
  expect(wordsOfPdf(pdf).toSorted()).toEqual(svg.words.toSorted());
});

test('figures of the Paper page state the added weight, and have small subscripts in a PDF', async ({
  page,
}) => {
  await openApp(page);
  await press(page, 'Paper');
  await fromFileMenu(page, 'Export…');
  expect((await readFigure(page, 'True gain of every edge')).caption).toMatch(
    /Metric: trace.* w = [\d.]+ is added/,
  );
  await press(page, 'Close');

  await page.getByRole('tab').last().click();
  await fromFileMenu(page, 'Export…');
  const name = 'Lost against the best edge, trace';
  expect((await readFigure(page, name)).caption).not.toContain('Six-node');
  const [content] = streamsOf((await saveFigure(page, name, 'PDF')).bytes.toString('latin1'));
  const sizes = new Set(Array.from(content.matchAll(/([\d.]+) Tf/g), ([, size]) => +size));
  const [subscript, text, ...others] = [...sizes].sort((a, b) => a - b);
  expect([(subscript / text).toFixed(2), others]).toEqual(['0.70', []]);
});

test('a PDF keeps Greek names, and refuses a letter that its font lacks', async ({ page }) => {
  const network = groupedNetwork(10);
  network.nodes[0].label = 'Θ (α)';
  await openNetwork(page, network);
  await fromFileMenu(page, 'Export…');
  const { bytes } = await saveFigure(page, MATRIX, 'PDF');
  expect(wordsOfPdf(bytes.toString('latin1'))).toContain('Θ (α)');

  network.nodes[0].label = '脳';
  await page.goto('about:blank');
  await openNetwork(page, network);
  await fromFileMenu(page, 'Export…');
  await press(page, `${MATRIX} as PDF`);
  await expect(dialog(page).getByRole('alert')).toContainText('Its font lacks 脳');
  expect((await readFigure(page, MATRIX)).rows).toContain('脳');
});
