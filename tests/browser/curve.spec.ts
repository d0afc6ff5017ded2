import { analyze, edge, normalize } from '../../src/index';
import { sparseNetwork } from '../bench/sparse-network';
import { enter, openApp, readout, settled } from './app';
import { drag, middleOf } from './canvas';
import { accept, pickFile, press } from './files';
import { expect, test } from './fixture';

test.use({ viewport: { width: 1280, height: 720 } });

test('on 400 nodes, the curve opens on the weights’ own scale, zooms, and follows a drag', async ({
  page,
}) => {
  test.slow();
  const network = await normalize(sparseNetwork(400), { radius: 0.9 });
  await openApp(page);
  await pickFile(page, 'network.json', JSON.stringify(network));
  await accept(page);
  const panel = page.getByRole('region', { name: 'Selected edge' });
  const heading = panel.getByRole('heading', { name: /dge n\d+ → n\d+/ });
  await expect(heading).toBeVisible({ timeout: 60_000 });
  await settled(page);
  const [from, to] = (await heading.innerText()).match(/n\d+/g)!;
  const [source, target] = [from, to].map((id) => Number(id.slice(1)));
  const { exact, presentWeight } = await edge(network, { from, to });
  const slope = 2 * (await analyze(network)).ecm![target][source];
  await expect(panel).toContainText(
    `Strengthening this edge raises the trace by ${slope.toPrecision(4)} per unit of weight.`,
  );
  await expect(panel).toContainText('Stays stable for added weight from');

  const plot = panel.locator('.js-plotly-plot');
  const range = () => plot.evaluate((chart) => chart.layout.xaxis.range);
  const width = async () => (await range()).reduce((low, high) => high - low);
  const opening = await range();
  expect(opening[0]).toBeLessThanOrEqual(-presentWeight);
  expect(-opening[0]).toBeLessThan(opening[1]);

  const thumb = await middleOf(page.getByRole('slider', { name: 'Added weight' }));
  await drag(page, thumb, { x: thumb.x + 15, y: thumb.y });
  await settled(page);
  const added = Number(await page.getByRole('textbox', { name: 'Added weight' }).inputValue());
  expect(added).toBeGreaterThan(0);
  const others = network.edges.filter((each) => each.source !== from || each.target !== to);
  const edges = [...others, { source: from, target: to, weight: presentWeight + added }];
  const after = await analyze({ ...network, edges });
  await expect(readout(page, 'tr W')).toHaveText(after.value.toPrecision(4));
  await expect(page.locator('.ranking li').first()).toContainText(
    after
      .ecm!.flatMap((row, r) => row.filter((_, c) => c !== r))
      .reduce((a, b) => Math.max(a, b))
      .toPrecision(3)
      .slice(0, -1),
  );
  await expect(panel.locator('.chart-marker')).toBeVisible();

  await plot.hover();
  await page.mouse.wheel(0, -300);
  await expect.poll(width).toBeCloseTo((opening[1] - opening[0]) / 2);
  await press(page, 'Show the whole stable range');
  await expect.poll(async () => (await range())[0]).toBeLessThan(exact![0]!);
  await press(page, 'Reset the curve’s zoom');
  await expect.poll(range).toEqual(opening);
  await enter(page, 'Added weight', '-0.75');
  await expect.poll(async () => (await range())[0]).toBe(-0.75);
});
