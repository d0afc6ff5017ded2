import { seededRandom } from '../../src/network/random';
import { enter, expectOtherMetric, openApp, readout, settled } from './app';
import { expectAccessible } from './axe';
import { caption, middleOf } from './canvas';
import { accept, dialog, paste, press, released, saved, savedDocument } from './files';
import { expect, test } from './fixture';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const isSaved = (page) => expect(page.locator('.save-state')).toHaveText('Saved');

/** Names the open network, which makes it the visitor's own work. */
async function makeOwn(page) {
  await enter(page, 'Network name', 'My work');
  await isSaved(page);
}

async function freshly(page, link) {
  await page.goto('about:blank');
  await page.goto(link);
}

test.beforeEach(({ page }) => openApp(page));

test('a link carries the network, the view and the selection, and spares the visitor’s work', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('Log-det');
  await enter(page, 'Added weight', '0.25');
  const document = await savedDocument(page);
  await press(page, 'Share');
  await press(page, 'Copy the link');
  await expect(dialog(page)).toContainText('Copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expectAccessible(page);
  await press(page, 'Close');
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('Trace');
  await makeOwn(page);

  await freshly(page, link);
  await expect(page.getByRole('combobox', { name: 'Metric' })).toHaveValue('logdet');
  await expect(page.getByRole('heading', { name: 'Edge 3 → 4' })).toBeVisible();
  await expect(field(page, 'Added weight')).toHaveValue('0.25');
  expect(await savedDocument(page)).toEqual(document);
  await enter(page, 'Horizon', '3');
  await page.reload();
  await expect(field(page, 'Horizon')).toHaveValue('3');
  await press(page, 'Your networks');
  await expect(dialog(page)).toContainText('My work');
});

test('a link of version 1 still opens, also when pasted from another site', async ({ page }) => {
  await paste(page, await released('version-1-link.txt'));
  await expect(field(page, 'Network name')).toHaveValue('Version one');
  await expect(page.getByRole('tab', { name: 'Gramian' })).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('heading', { name: 'Edge V1 → Área 2' })).toBeVisible();
  await expect(field(page, 'Added weight')).toHaveValue('0.25');
  expect(await savedDocument(page)).toEqual(JSON.parse(await released('version-1.json')));
  await press(page, 'Undo');
  await expectOtherMetric(page, 'tr W', '4.835');
});

test('a link that was cut short says so, over the visitor’s own work', async ({ page }) => {
  await makeOwn(page);
  const { hash } = new URL(await released('version-1-link.txt'));
  await freshly(page, `./${hash.slice(0, -30)}`);
  await expect(page.getByRole('alert')).toContainText('The link was cut short');
  await expect(field(page, 'Network name')).toHaveValue('My work');
});

test('a network too large for a link is offered as a file', async ({ page }) => {
  const random = seededRandom(1);
  const row = () => Array.from({ length: 60 }, () => random() / 60).join();
  await paste(page, Array.from({ length: 60 }, row).join('\n'));
  await accept(page);
  await press(page, 'Share');
  await expect(dialog(page)).toContainText('does not fit in a link');
  const { bytes } = await saved(page, () => press(page, 'Save the file'));
  expect(JSON.parse(bytes.toString()).edges).toHaveLength(3600);
});

test('the snippet embeds the chosen panels, locked, and leaves the autosave alone', async ({
  page,
}) => {
  await press(page, 'Share');
  await page.getByRole('checkbox', { name: 'Heatmap' }).uncheck();
  await page.getByRole('checkbox', { name: 'Lock the structure' }).check();
  const snippet = await field(page, 'HTML snippet').inputValue();
  await press(page, 'Close');
  await enter(page, 'Horizon', '7');
  await makeOwn(page);

  // The host is of the same site, so that the frame could reach the autosave if it tried.
  const body = `<!doctype html><html lang="en"><title>Course</title><link rel="icon" href="data:,">${snippet}`;
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./course.html');
  const frame = await (await page.locator('iframe').elementHandle()).contentFrame();
  const embed = frame as never;
  await expect(readout(embed, 'tr W')).toHaveText('4.835');
  await expect(frame.getByRole('tab')).toHaveCount(0);
  await expect(frame.getByRole('button', { name: 'File' })).toHaveCount(0);

  await field(frame, 'Added weight').fill('0.1');
  await press(embed, 'Apply');
  await expect(field(frame, 'Total weight')).toHaveValue('0.9');
  const { x, y } = await middleOf(frame.locator('canvas').first());
  await page.mouse.dblclick(x - 150, y - 200);
  await expect(frame.getByText('structure is locked')).toBeVisible();
  await expect(caption(embed)).toContainText('6 nodes, 6 edges');
  await page.goto(frame.url());
  await settled(page);
  await expectAccessible(page);

  await openApp(page);
  await expect(field(page, 'Network name')).toHaveValue('My work');
  await expect(field(page, 'Horizon')).toHaveValue('7');
  await press(page, 'Your networks');
  await expect(dialog(page)).toContainText('My work');
  await expect(dialog(page)).not.toContainText('stem-bud');
});

for (const [view, tab, label, value] of [
  ['Design', 'Edges', 'Most edges to change', '1'],
  ['Design', 'Steering', 'Target of 5', '2'],
  ['Paper', 'Bounds', 'Added weight', '0.3'],
  ['Paper', 'Stem-buds', 'All weights', '0.5'],
  ['Paper', 'Random networks', 'Nodes', '20'],
]) {
  test(`a link restores ${view}’s ${tab} tab and its settings`, async ({ page }) => {
    await page.getByRole('banner').getByText(view, { exact: true }).click();
    await page.getByRole('tab', { name: tab }).click();
    await enter(page, label, value);
    await press(page, 'Share');
    await freshly(page, await field(page, 'Link').inputValue());
    await expect(page.getByRole('tab', { name: tab })).toHaveAttribute('aria-selected', 'true');
    await expect(field(page, label)).toHaveValue(value);
  });
}
