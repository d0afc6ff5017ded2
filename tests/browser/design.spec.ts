import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { enter, fromFileMenu, openApp, openExample, readout, settled } from './app';
import { expectAccessible } from './axe';
import { caption, startEmpty } from './canvas';
import { accept, pickFile } from './files';
import { expect, test } from './fixture';

const SEARCH = { timeout: 70_000 };

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const rowsOf = (page: Page, name: string) => page.getByRole('table', { name }).locator('tbody tr');
const numberIn = async (locator) => Number((await locator.innerText()).replace('−', '-'));

async function openDesign(page: Page, tab: string, example?: string) {
  await openApp(page);
  if (example) await openExample(page, example);
  await page.getByRole('banner').getByText('Design', { exact: true }).click();
  await page.getByRole('tab', { name: tab }).click();
}

async function searched(page: Page) {
  await expect(page.getByRole('heading', { name: 'Best design found' })).toBeVisible(SEARCH);
  await settled(page);
}

async function csvFrom(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split(/\r?\n/);
  return lines.map((line) => line.split(','));
}

test('designs within constraints, applies the design and undoes it in one step', async ({
  page,
}) => {
  await openDesign(page, 'Edges');
  await button(page, 'Constraints').click();
  await page.getByText('Existing only').click();
  await enter(page, 'Cap per edge', '0.2');
  await page.keyboard.press('Escape');
  await searched(page);
  const changes = rowsOf(page, 'Proposed changes');
  await expect(changes).toHaveText([/\+0\.2/, /\+0\.2/]);

  await button(page, 'Lock 3 → 4 and search without it').click();
  await expect(button(page, 'Unlock 3 → 4')).toBeVisible();
  await searched(page);
  await expect(changes).toHaveCount(2);
  await expect(changes.filter({ hasText: /3 → 4|absent/ })).toHaveCount(0);
  await expect(page.getByRole('img', { name: 'Gain against number of edges' })).toContainText(
    'Edges changed',
  );
  await expectAccessible(page);

  const trace = rowsOf(page, 'Metrics before and after').filter({ hasText: /^tr W4\.835/ });
  const promised = await trace.getByRole('cell').nth(1).innerText();
  expect(Number(promised)).toBeGreaterThan(5);
  await button(page, 'Apply').click();
  await expect(readout(page, 'tr W')).toHaveText(promised);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(readout(page, 'tr W')).toHaveText('4.835');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
});

test('a search can be stopped, and its best design so far applied', async ({ page }) => {
  await openDesign(page, 'Edges', 'Layered brain');
  await enter(page, 'Most edges to change', '12');
  const proposal = page.getByRole('region', { name: 'Proposal' });
  await expect(button(page, 'Apply')).toBeVisible(SEARCH);
  await button(page, 'Stop').click();
  await expect(proposal.getByRole('heading')).toHaveText('Best so far');
  await expect(proposal.getByRole('progressbar')).toHaveCount(0);
  const before = await numberIn(readout(page, 'tr W'));
  await button(page, 'Apply').click();
  await expect.poll(() => numberIn(readout(page, 'tr W'))).toBeGreaterThan(before);
});

test('defends against an input that is marked malicious', async ({ page }) => {
  await openDesign(page, 'Edges');
  await enter(page, 'Most edges to change', '1');
  await button(page, 'Attackers').click();
  await page.getByRole('checkbox', { name: 'u2 at 3' }).click();
  await page.keyboard.press('Escape');
  await enter(page, 'Weight of the attackers', '50');
  await searched(page);

  // Cutting their only way out leaves the attackers just the node that they drive.
  await expect(rowsOf(page, 'Proposed changes')).toHaveText([/3 → 4.*−0\.[78]/]);
  await expect(rowsOf(page, 'Metrics before and after').last()).toHaveText(/^tr W2\.1661\.00/);
  await expect(page.getByRole('application', { name: /ours less the attackers/ })).toBeVisible();
  await expect(caption(page)).toContainText('ours − attackers’');
  await expect(page.getByRole('img', { name: /^Trade-off/ })).toContainText(
    'Other weights',
    SEARCH,
  );
  await expectAccessible(page);

  await fromFileMenu(page, 'Export…');
  await expect(page.getByRole('dialog')).toContainText('Trade-off between control and attackers');
  await expect(page.getByRole('dialog')).toContainText('ours less the attackers’');
});

test('sorts and exports the node measures, and adds the suggested inputs', async ({ page }) => {
  await openDesign(page, 'Nodes');
  const nodes = rowsOf(page, 'Controllability of each node').getByRole('rowheader');
  await expect(nodes).toHaveText(['1', '5', '3', '2', '6', '4']);
  await expect(caption(page)).toContainText('Average controllability');
  await page.getByRole('columnheader').getByRole('button', { name: 'Average' }).click();
  await expect(nodes).toHaveText(['4', '6', '2', '3', '5', '1']);
  const [header, ...rows] = await csvFrom(page, 'Export the table as CSV');
  expect(header.at(-1)).toBe('average_controllability');
  // The inputs are at nodes 1 and 3, so these two add up to tr W.
  expect(Number(rows[0][2]) + Number(rows[2][2])).toBeCloseTo(4.835, 3);

  await expect(rowsOf(page, 'Suggested inputs')).toHaveText([/^5/, /^2/, /^6.*11\.19/]);
  await expectAccessible(page);
  await button(page, 'Add 3 inputs').click();
  await expect(readout(page, 'tr W')).toHaveText('11.19');
  await startEmpty(page);
  await expect(page.getByText('Draw a network, or open an example')).toBeVisible();
});

test('takes its defaults from the weights, spreads the budget, and exports the changes', async ({
  page,
}) => {
  await openApp(page);
  const labels = ['=1+1', 'left superior frontal', 'c'];
  const network = {
    format: 'ecm-studio',
    version: 1,
    nodes: labels.map((label, k) => ({ id: `n${k}`, label })),
    edges: [
      { source: 'n0', target: 'n1', weight: 0.04 },
      { source: 'n1', target: 'n2', weight: 0.01 },
    ],
    inputs: [{ id: 'u', drives: [{ node: 'n0', gain: 1 }] }],
  };
  await pickFile(page, 'faint.json', JSON.stringify(network));
  await accept(page);
  await page.getByRole('banner').getByText('Design', { exact: true }).click();
  const budget = page.getByRole('textbox', { name: /^Budget/ });
  await expect(budget).toHaveValue('0.04');
  await searched(page);
  const changes = rowsOf(page, 'Proposed changes');
  await expect(changes).toHaveText([/=1\+1 → left superior frontal.*\+0\.04/]);
  await expectAccessible(page);
  const [header, ...rows] = await csvFrom(page, 'Export the changes as CSV');
  expect(header.join()).toBe(
    'source,target,source_label,target_label,weight_before,delta,weight_after',
  );
  expect(rows.map((row) => row.slice(0, 4))).toEqual([['n0', 'n1', "'=1+1", labels[1]]]);
  [0.04, 0.04, 0.08].forEach((value, k) => expect(Number(rows[0][4 + k])).toBeCloseTo(value, 12));

  await button(page, 'Spread the budget').click();
  await expect(changes).toHaveText([/\+0\.02/, /\+0\.02/], SEARCH);
  await searched(page);
  // The stronger edge must not raise the budget, which would start another search.
  await button(page, 'Apply').click();
  await expect(page.getByRole('heading', { name: 'Applied' })).toBeVisible();
  await expect(budget).toHaveValue('0.04');
  await openExample(page, 'Six-node stem-bud');
  await page.getByRole('banner').getByText('Design', { exact: true }).click();
  await expect(budget).toHaveValue('0.9');
});
