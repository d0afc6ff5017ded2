import type { Page } from '@playwright/test';
import { sparseNetwork } from '../bench/sparse-network';
import { chooseNodes, enter, fromFileMenu, openApp, openExample, readout, settled } from './app';
import { expectAccessible } from './axe';
import { caption, drag, middleOf } from './canvas';
import { accept, pickFile, press, saved, savedDocument } from './files';
import { expect, test } from './fixture';

const answer = (page: Page) => page.locator('.headline-answer');
const ranked = (page: Page) => page.locator('.ranking button');
const shown = (value: number) => value.toPrecision(4).replace('-', '−');

async function chooseScore(page: Page, name: RegExp) {
  await page.getByRole('button', { name: /^Edge score:/ }).click();
  await page.getByRole('menuitemcheckbox', { name }).click();
}

async function openGenerated(page: Page, size: number) {
  const rows = sparseNetwork(size).edges.map((edge) => Object.values(edge).join(','));
  await openApp(page);
  await pickFile(page, 'circuit.csv', ['source,target,weight', ...rows].join('\n'));
  await accept(page);
  await settled(page);
}

/** The log-det of W's block on two outputs, straight from the impulse responses. */
function logDet({ nodes, edges, inputs, outputs: [p, q], horizon = nodes.length }) {
  let [pp, pq, qq] = [0, 0, 0];
  for (const { drives } of inputs) {
    let x = new Map([[drives[0].node, 1]]);
    for (let t = 0; t < horizon; t++) {
      const [a, b] = [x.get(p) ?? 0, x.get(q) ?? 0];
      [pp, pq, qq] = [pp + a * a, pq + a * b, qq + b * b];
      const next = new Map();
      for (const { source, target, weight } of edges)
        next.set(target, (next.get(target) ?? 0) + weight * (x.get(source) ?? 0));
      x = next;
    }
  }
  return Math.log(pp * qq - pq * pq);
}

const scaled = (network, edge, factor: number) => ({
  ...network,
  edges: network.edges.map((each) =>
    each === edge ? { ...edge, weight: factor * edge.weight } : each,
  ),
});

test('a circuit goes from its file to the edge that matters most, and to its loss', async ({
  page,
}) => {
  test.slow();
  await openGenerated(page, 44);
  await chooseNodes(page, 'Input', 'n30, n41');
  await chooseNodes(page, 'Output', 'n0, n1');
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('Log-det');
  await chooseScore(page, /^Centrality × weight/);
  await settled(page);

  const network = await savedDocument(page);
  const now = logDet(network);
  const [{ edge, score }] = network.edges
    .map((edge) => ({
      edge,
      score:
        (logDet(scaled(network, edge, 1 + 1e-5)) - logDet(scaled(network, edge, 1 - 1e-5))) / 4e-5,
    }))
    .sort((a, b) => b.score - a.score);
  const name = `${edge.source} → ${edge.target}`;
  await expect(readout(page, 'log det W')).toHaveText(shown(now));
  await expect(ranked(page).first()).toHaveText(name + shown(score));
  await expect(answer(page)).toHaveText(`Strengthening ${name} by 1 % raises the log-det most.`);
  await expect(caption(page)).toContainText('Centrality × weight');

  await page.keyboard.press('/');
  await page.getByRole('dialog').getByRole('combobox').fill('n0 n1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Edge n0 → n1' })).toBeVisible();
  await settled(page);
  const thumb = await middleOf(page.getByRole('slider'));
  await drag(page, thumb, { ...thumb, x: thumb.x + 25 });
  const added = Number(await page.getByRole('textbox', { name: 'Added weight' }).inputValue());
  const dragged = network.edges.find(({ source, target }) => source === 'n0' && target === 'n1');
  expect(added).toBeGreaterThan(0);
  await expect(readout(page, 'log det W')).toHaveText(
    shown(logDet(scaled(network, dragged, 1 + added / dragged.weight))),
  );
  await press(page, 'Reset');

  const loss = logDet(scaled(network, edge, 0)) - now;
  await chooseScore(page, /^Effect of removal/);
  const row = ranked(page).filter({ has: page.getByText(name, { exact: true }) });
  await expect(row).toHaveText(name + shown(loss));
  await row.click();
  await page.keyboard.press('Delete');
  await fromFileMenu(page, 'Compare with a baseline…');
  await page.getByRole('button', { name: /^The state before the last edit/ }).click();
  await expect(caption(page)).toContainText('Marked: 1 change from the baseline.');
  await chooseScore(page, /^Centrality × weight/);
  await press(page, `${shown(loss)} from baseline ${shown(now)}`);
  await expect(page.getByRole('table', { name: 'Edges that differ' })).toContainText(name);
  await page.getByRole('checkbox', { name: /^Show the difference/ }).check();
  await settled(page);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(row).toHaveText(`${name}absent${shown(-score)}`);

  await fromFileMenu(page, 'Export…');
  const file = await saved(page, () =>
    page.getByRole('button', { name: /^Score ranking/ }).click(),
  );
  expect(file.name).toBe('circuit-logdet-weighted-difference-ranking.csv');
  const line = file.bytes
    .toString()
    .split('\n')
    .find((text) => text.includes(`,${edge.source},${edge.target},`));
  expect(Number(line!.split(',')[5])).toBeCloseTo(-score, 6);
});

test('removal fills in, stops and goes on, and holds up no other result', async ({ page }) => {
  test.slow();
  // In continuous time each edge needs a Gramian of its own, so this would take minutes.
  const network = sparseNetwork(200);
  const edges = network.edges.map((edge) => ({ ...edge, weight: edge.weight / 200 }));
  await openApp(page);
  await pickFile(page, 'slow.json', JSON.stringify({ ...network, edges, time: 'continuous' }));
  await accept(page);
  await page.getByRole('button', { name: /^Edge score:/ }).click();
  await expect(page.getByRole('menuitemcheckbox', { name: /fixed radius/ })).toHaveCount(0);
  await page.getByRole('menuitemcheckbox', { name: /^Effect of removal/ }).click();
  await expect(answer(page)).toContainText('lowers the trace most, of those tried so far.');
  await settled(page);
  await press(page, 'Stop');
  const progress = page.getByRole('progressbar', { name: 'Edges scored' });
  const done = async () => Number(await progress.getAttribute('value'));
  await expect(async () => {
    const before = await done();
    await page.waitForTimeout(2000);
    expect(await done()).toBe(before);
  }).toPass();
  const stoppedAt = await done();
  await press(page, 'Continue');
  await expect.poll(done).toBeGreaterThan(stoppedAt);
});

test('the headline is true of each score, and a saved network serves as the baseline', async ({
  page,
}) => {
  await openApp(page);
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('Log-det');
  await chooseScore(page, /^Effect of removal/);
  await expect(answer(page)).toHaveText(
    'Without 3 → 4 control is lost, and the log-det is −∞. Other edges tie.',
  );
  await page.reload();
  await expect(ranked(page).first()).toHaveText('3 → 4−∞');

  // From one input at the start of a path with the weights p and q, tr W = 1 + p² + p²q².
  for (const [name, q] of [
    ['control', 0.5],
    ['patient', 0.25],
  ]) {
    await pickFile(page, `${name}.csv`, `source,target,weight\na,b,0.5\nb,c,${q}\n`);
    await accept(page);
    await chooseNodes(page, 'Input', 'a');
    await enter(page, 'Horizon', '4');
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  }
  await chooseScore(page, /^Centrality at fixed radius/);
  await expect(page.getByText(/the network has no cycle/)).toBeVisible();
  await press(page, 'Show the ECM');
  await chooseScore(page, /^Compare with a baseline/);
  await expectAccessible(page);
  await page.getByRole('button', { name: /^control/ }).click();
  await expect(page.getByRole('button', { name: '−0.04688 from baseline 1.313' })).toBeVisible();
  await chooseScore(page, /^Difference from the baseline/);
  await expect(answer(page)).toHaveText('That of a → b is lower by 0.09375.');
  await press(page, 'Stop comparing');
  await expect(answer(page)).toHaveText('Strengthening a → b raises the trace fastest.');

  await fromFileMenu(page, 'Compare with a baseline…');
  await page.getByRole('button', { name: /^Pin the present state/ }).click();
  await expect(page.getByRole('button', { name: '0 from baseline 1.266' })).toBeVisible();
  await openExample(page, 'Six-node stem-bud');
  await expect(page.getByRole('button', { name: 'Stop comparing' })).toHaveCount(0);
});
