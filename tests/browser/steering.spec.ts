import type { Page } from '@playwright/test';
import { steer } from '../../src/api/commands/steer';
import { packLink } from '../../src/formats/share-link';
import { discPositions } from '../../src/network/positions';
import { seededRandom } from '../../src/network/random';
import { chooseNodes, enter, openApp, openExample, settled } from './app';
import { expectAccessible } from './axe';
import { caption, drag, drawn, middleOf } from './canvas';
import { press, saved } from './files';
import { expect, test } from './fixture';
import { illegibleText } from './legibility';

const SYSTEMS = ['visual', 'motor', 'frontal'];

/** A directed ring with shortcuts, long names and three groups. */
function groupedNetwork(size = 18) {
  const random = seededRandom(size);
  const nodes = discPositions(size).map((point, k) => {
    const system = SYSTEMS[Math.floor((SYSTEMS.length * k) / size)];
    return { id: `${k}`, label: `${system} region ${k}`, attributes: { system }, ...point };
  });
  const edges = nodes.flatMap(({ id }, k) =>
    [1, 2 + Math.floor(random() * (size - 3))].map((step) => ({
      source: id,
      target: `${(k + step) % size}`,
      weight: Math.round(10 + 50 * random()) / 100,
    })),
  );
  const inputs = nodes.map(({ id }) => ({ id: `u${id}`, drives: [{ node: id, gain: 1 }] }));
  return { format: 'ecm-studio', version: 1, horizon: 4, nodes, edges, inputs };
}
const GROUPED = groupedNetwork();

const figure = (page: Page, name: string) => page.getByRole('status', { name, exact: true });
const numberIn = async (locator) => Number((await locator.innerText()).replace('−', '-'));
const show = (page: Page, label: string) =>
  page.getByRole('combobox', { name: 'What to show' }).selectOption({ label });
const openChoice = (page: Page, role: string) =>
  page.getByRole('button', { name: new RegExp(`^${role}: `) }).click();

async function openSteering(page: Page, example?: string | typeof GROUPED) {
  const link = { document: example, view: { groupBy: 'system' } };
  await openApp(page, typeof example === 'object' ? `#network=${await packLink(link)}` : '');
  if (typeof example === 'string') await openExample(page, example);
  await page.getByRole('banner').getByText('Design', { exact: true }).click();
  await page.getByRole('tab', { name: 'Steering' }).click();
}

async function chooseState(page: Page, role: string, selection: string) {
  await openChoice(page, role);
  await page.getByRole('textbox', { name: `${role} nodes` }).fill(selection);
  await page.keyboard.press('Enter');
}

async function giveFile(page: Page, contents: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'File…')]);
  await chooser.setFiles({ name: 'values.csv', mimeType: '', buffer: Buffer.from(contents) });
}

async function csvRows(page: Page, name: string) {
  const { bytes } = await saved(page, () => press(page, name));
  const [, ...lines] = bytes.toString().trim().split(/\r?\n/);
  return lines.map((line) => line.split(','));
}

test('steers to a target, plays the way there, and tries an edge', async ({ page }) => {
  await openSteering(page);
  const energy = figure(page, 'Least energy');
  await openChoice(page, 'Target');
  await press(page, 'Hardest');
  // One over λ min, which is 0.2133.
  await expect(energy).toHaveText(/^4\.68/);
  await openChoice(page, 'Target');
  await press(page, 'Rest');
  await expect(energy).toHaveText('0');
  await enter(page, 'Target of 1', '2');
  // Only its own input reaches node 1, and only in the last step.
  await expect(energy).toHaveText('4.000');
  await enter(page, 'Target of 5', '-1');
  await expect(energy).not.toHaveText('4.000');
  await settled(page);

  const rows = await csvRows(page, 'Export the input and trajectory as CSV');
  [12, 2, 0, 0, 0, -1, 0].forEach((value, k) => expect(Number(rows[12][k])).toBeCloseTo(value, 9));
  const spent = rows.flatMap((row) => row.slice(7)).reduce((sum, u) => sum + Number(u) ** 2, 0);
  expect(spent).toBeCloseTo(await numberIn(energy), 2);

  const time = page.getByRole('slider', { name: 'Time' });
  const thumb = await middleOf(time);
  await drag(page, thumb, { x: thumb.x - 90, y: thumb.y });
  await expect(time).toHaveAttribute('aria-valuetext', /step [89]/);
  await press(page, 'Play on the graph');
  await expect(time).toHaveAttribute('aria-valuetext', 'step 12');
  await expectAccessible(page);

  await show(page, 'Reachable ellipse');
  await enter(page, 'Added weight', '0.5');
  await expect(page.getByRole('columnheader', { name: 'Tried' })).toBeVisible();
  await expect.poll(() => numberIn(energy)).toBeLessThan(spent - 0.5);
  await settled(page);
  await expectAccessible(page);
});

test('explains a target that is out of reach, and offers the nearest or fewer outputs', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openSteering(page, 'Twin paths');
  await page.evaluate(() => navigator.clipboard.writeText('0\n1\n0\n0\n'));
  await page.getByRole('textbox', { name: 'Target of 1' }).click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByText(/out of reach.*0\.707 away.*nodes 2 and 3/)).toBeVisible();
  await press(page, 'Go to the nearest state');
  await expect(page.getByRole('textbox', { name: 'Target of 3' })).toHaveValue('0.5');
  // (0.5 / 0.8)², in the last step but one.
  await expect(figure(page, 'Least energy')).toHaveText('0.3906');

  await chooseNodes(page, 'Output', '2');
  await expect(page.getByRole('textbox', { name: /^Target of/ })).toHaveCount(1);
  await enter(page, 'Target of 2', '2');
  await expect(figure(page, 'Least energy')).toHaveText('6.250');
});

test('steers between groups under a state penalty, and finds the edge that helps most', async ({
  page,
}) => {
  test.slow();
  await openSteering(page, GROUPED);
  await press(page, 'Cost');
  await enter(page, 'State weight S', '2');
  await enter(page, 'Energy weight ρ', '0.5');
  await chooseState(page, 'Reference', 'frontal*');
  await expect(page.getByRole('button', { name: 'Reference: frontal' })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  const cost = { stateWeight: 2, rho: 0.5, reference: 'system=frontal' };
  const question = { ...cost, from: 'system=visual', to: 'system=motor' };
  const expected = await steer(GROUPED, question);

  await show(page, 'Between groups');
  const cells = page.getByRole('application', { name: 'Energy between groups' });
  await settled(page);
  const { width } = (await cells.boundingBox())!;
  await cells.click({ position: { x: width / 6, y: width / 2 } });
  await expect(page.getByRole('button', { name: 'Start: visual' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Target: motor' })).toBeVisible();
  await expect(figure(page, 'Least cost')).toHaveText(expected.cost.toPrecision(4));
  const table = await csvRows(page, 'Export as CSV');
  expect(table[1].slice(0, 2)).toEqual(['visual', 'motor']);
  expect(Number(table[1][2])).toBeCloseTo(expected.energy, 9);
  await expectAccessible(page);

  await show(page, 'Energy per input');
  const most = Math.max(...expected.inputEnergy);
  await expect(
    page.getByRole('table', { name: 'Energy per input' }).getByRole('row').nth(1),
  ).toContainText(`region ${expected.inputEnergy.indexOf(most)}${most.toPrecision(4)}`);
  await expectAccessible(page);

  await show(page, 'ECM of the cost');
  const [best] = expected.ecm
    .flatMap((row, to) => row.map((entry, from) => ({ from, to, entry })))
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => a.entry - b.entry);
  const first = page.getByRole('region', { name: 'Ranking' }).getByRole('listitem').first();
  await expect(first).toContainText(new RegExp(`region ${best.from} → \\w+ region ${best.to}\\D`));
  await expect(caption(page)).toContainText('Centrality for the cost');
  await expectAccessible(page);
  await first.click();
  await enter(page, 'Added weight', '0.2');
  const added = { source: `${best.from}`, target: `${best.to}`, weight: 0.2 };
  const tried = await steer({ ...GROUPED, edges: [...GROUPED.edges, added] }, question);
  expect(tried.cost).toBeLessThan(expected.cost - 0.1);
  await expect(figure(page, 'Least cost')).toHaveText(tried.cost.toPrecision(4));
});

test('takes a target and a state weight from files, and says what is wrong with one', async ({
  page,
}) => {
  await openSteering(page, GROUPED);
  await chooseState(page, 'Start', 'system=motor');
  await openChoice(page, 'Target');
  await giveFile(page, '1\n2\n');
  await expect(page.getByText(/values.csv was not used.*2 numbers.*18 nodes/)).toBeVisible();
  await openChoice(page, 'Target');
  await giveFile(page, 'name,value\nvisual region 3,-2\n');
  await expect(page.getByRole('textbox', { name: 'Target of visual region 3' })).toHaveValue('−2');

  const stateWeight = GROUPED.nodes.map((_, k) => k % 3);
  await press(page, 'Cost');
  await giveFile(page, stateWeight.join('\n'));
  const to = GROUPED.nodes.map((_, k) => (k === 3 ? -2 : 0));
  const { cost } = await steer(GROUPED, { from: 'system=motor', to, stateWeight });
  await expect(figure(page, 'Least cost')).toHaveText(cost.toPrecision(4));
});

for (const [width, height, isPresented] of [
  [1024, 768, true],
  [1280, 720, true],
  [390, 844, false],
]) {
  test(`Steering and Nodes are legible at ${width}×${height}`, async ({ page }) => {
    test.slow();
    await openSteering(page, GROUPED);
    await chooseState(page, 'Start', 'system=visual');
    // A target of two nodes puts their long names at the chart's edge.
    await chooseState(page, 'Target', 'frontal region 16, frontal region 17');
    if (isPresented) await page.keyboard.press('p');
    await expect(page.getByRole('button', { name: 'File' })).toHaveCount(isPresented ? 0 : 1);
    await page.setViewportSize({ width, height });
    const expectLegible = async (message: string) => {
      await settled(page);
      await expect(page.locator('.working')).toHaveCount(0);
      await drawn(page);
      await expect.poll(() => illegibleText(page), { message }).toEqual([]);
    };
    const pictures = page.getByRole('combobox', { name: 'What to show' }).getByRole('option');
    await expect(pictures).toHaveCount(5);
    for (const picture of await pictures.allTextContents()) {
      await show(page, picture);
      await expectLegible(picture);
    }
    await page.getByRole('tab', { name: 'Nodes' }).click();
    await press(page, 'Find the best few');
    await expect(page.getByRole('table', { name: 'Suggested inputs' })).toBeVisible();
    await expectLegible('Nodes');
  });
}
