import { EigenvalueDecomposition } from 'ml-matrix';
import { toRows } from '../../src/linalg/matrix';
import { undirectedSystem } from '../unit/control/undirected-system';
import { cellPoint, enter, openApp, settled } from './app';
import { accept, dialog, pickFile, press, savedDocument } from './files';
import { expect, test } from './fixture';

const SIZE = 50;
const rows = toRows(undirectedSystem({ nodes: SIZE, seed: 1, density: 0.06, signed: false }).A);

const weightsOf = ({ edges }) =>
  new Map(edges.map(({ source, target, weight }) => [`${source} ${target}`, weight]));

/** The most that 7 – 31 can take, by bisection, rounded down to four digits. */
function upperLimit() {
  let [stable, unstable] = [0, 2];
  while (unstable - stable > 1e-7) {
    const [added, A] = [(stable + unstable) / 2, rows.map((row) => [...row])];
    A[6][30] = A[30][6] += added;
    const values = new EigenvalueDecomposition(A).realEigenvalues;
    if (Math.max(...values.map(Math.abs)) < 1) stable = added;
    else unstable = added;
  }
  return stable.toFixed(7).slice(0, 6).replace(/0+$/, '');
}

test('an edge of a symmetric file is one thing, from import to design', async ({ page }) => {
  test.slow();
  await openApp(page);
  await pickFile(page, 'grid.csv', rows.map((row) => row.join()).join('\n'));
  const count = rows.flatMap((row, k) => row.slice(k).filter(Boolean)).length;
  await expect(dialog(page)).toContainText(`50 nodes, ${count} undirected edges`);
  await dialog(page).getByText('Directed', { exact: true }).click();
  await expect(dialog(page)).toContainText(`${rows.flat().filter(Boolean).length} edges`);
  await dialog(page).getByText('Undirected', { exact: true }).click();
  await accept(page);
  await settled(page);
  const before = await savedDocument(page);
  expect(before).toMatchObject({ version: 2, symmetric: true });
  const ranked = [...(await page.locator('.ranking').innerText()).matchAll(/(\d+)\s+–\s+(\d+)/g)];
  expect(ranked.length).toBeGreaterThan(2);
  expect(ranked.filter(([, source, target]) => Number(source) >= Number(target))).toEqual([]);

  // Both cells are the same edge, so the second click keeps the weight that is being tried.
  async function clickCell(source, target) {
    const { x, y } = await cellPoint(page, 'Edge centrality matrix', SIZE, source, target);
    await page.mouse.click(x, y);
    await expect(page.getByRole('heading', { name: /edge 7 – 31/i })).toBeVisible();
    await settled(page);
  }
  await clickCell(31, 7);
  await expect(page.getByText(upperLimit()).first()).toBeVisible();
  await enter(page, 'Added weight', '0.125');
  await clickCell(7, 31);
  await expect(page.getByRole('textbox', { name: 'Added weight' })).toHaveValue('0.125');
  await press(page, 'Apply');
  const applied = weightsOf(await savedDocument(page));
  expect([applied.get('7 31'), applied.get('31 7')]).toEqual([0.125, 0.125]);
  await press(page, 'Undo');

  await page.getByRole('banner').getByText('Design', { exact: true }).click();
  const budget = Number(await page.getByRole('textbox', { name: /^Budget/ }).inputValue());
  expect(budget).toBe(Number(Math.max(...rows.flat()).toPrecision(2)));
  await enter(page, 'Most edges to change', '3');
  await expect(page.getByRole('heading', { name: 'Best design found' })).toBeVisible({
    timeout: 120_000,
  });
  const proposed = await page
    .getByRole('table', { name: 'Proposed changes' })
    .locator('tbody tr')
    .count();
  await press(page, 'Apply');
  const designed = await savedDocument(page);
  const [was, is] = [before, designed].map(weightsOf);
  const changes = [...new Set([...was.keys(), ...is.keys()])]
    .map((key) => Math.abs((is.get(key) ?? 0) - (was.get(key) ?? 0)))
    .filter(Boolean);
  expect(changes).toHaveLength(2 * proposed);
  expect(changes.reduce((sum, change) => sum + change) / 2).toBeLessThanOrEqual(budget + 1e-9);
  for (const { source, target, weight } of designed.edges) {
    expect(weight).toBeGreaterThan(0);
    expect(is.get(`${target} ${source}`)).toBe(weight);
  }
  await expect(page.locator('.save-state')).toHaveText('Saved');
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Network name' })).toHaveValue('grid');
  expect(await savedDocument(page)).toEqual(designed);
});

test('the switch says what it does to one-way edges, and is one undo step', async ({ page }) => {
  await openApp(page);
  const before = await savedDocument(page);
  await press(page, 'Drawing options');
  const item = page.getByRole('menuitemcheckbox', { name: 'Undirected network' });
  await expect(item).toContainText(`in reverse to ${before.edges.length} one-way edges`);
  await item.click();
  await expect(page.getByRole('heading', { name: 'Edge 3 – 4' })).toBeVisible();
  const after = await savedDocument(page);
  expect(after.symmetric).toBe(true);
  expect(after.edges).toHaveLength(2 * before.edges.length);
  await press(page, 'Undo');
  expect(await savedDocument(page)).toEqual(before);
});
