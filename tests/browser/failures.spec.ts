import { enter, fromFileMenu, openApp, readout, settled } from './app';
import { accept, dialog, paste, press, released } from './files';
import { expect, test } from './fixture';

const MISSING = 'could not be downloaded';
const block = (page, script) => page.route(`**/assets/${script}*.js`, (route) => route.abort());
const view = (page, name) => page.getByRole('banner').getByText(name, { exact: true }).click();

test.describe('a lazy script that fails to download', () => {
  test.afterEach(({ faults }) => {
    const others = faults.filter(
      (fault) => !/ERR_FAILED|dynamically imported|preload CSS/.test(fault),
    );
    faults.splice(0, faults.length, ...others);
  });

  test('leaves the page whole, whichever dialog, view or table asked for it', async ({ page }) => {
    await openApp(page);
    await block(page, '');
    for (const open of [
      () => page.keyboard.press('?'),
      () => page.keyboard.press('/'),
      () => paste(page, 'a,b\nb,c'),
      () => fromFileMenu(page, 'Export…'),
      ...['Examples', 'Share', 'Your networks'].map((name) => () => press(page, name)),
    ]) {
      await open();
      await expect(dialog(page)).toContainText(MISSING);
      await press(page, 'Close');
    }
    await press(page, 'Edit as a table');
    await expect(page.getByRole('main')).toContainText(MISSING);
    await press(page, 'Back to the drawing');
    await expect(page.locator('.graph-caption')).toContainText('6 nodes');
    for (const name of ['Design', 'Paper', 'Learn']) {
      await view(page, name);
      await expect(page.getByRole('main')).toContainText(MISSING);
    }
    await view(page, 'Explore');
    await expect(page.locator('.ranking')).toContainText('3 → 4');
  });

  test('is cured by the reload on offer, which waits for the host', async ({ page }) => {
    await openApp(page);
    await enter(page, 'Horizon', '7');
    await page.route('**/*', (route) => route.abort());
    await fromFileMenu(page, 'Export…');
    await expect(dialog(page).getByRole('button', { name: 'Try again' })).toHaveCount(0);
    await press(page, 'Reload the page');
    await expect(page.getByText('cannot be reached yet')).toBeVisible();
    await page.unrouteAll();
    await Promise.all([page.waitForEvent('load'), press(page, 'Reload the page')]);
    await expect(page.getByRole('textbox', { name: 'Horizon' })).toHaveValue('7');
    await fromFileMenu(page, 'Export…');
    await expect(dialog(page)).toContainText('GraphML');
  });

  test('costs a chart or a formula, and not the panel round it', async ({ page }) => {
    await block(page, 'plotly');
    await block(page, 'Typeset');
    await page.goto('./');
    await expect(page.getByRole('region', { name: 'Selected edge' })).toContainText(MISSING);
    await enter(page, 'Added weight', '0.1');
    await expect(readout(page, 'tr W')).not.toHaveText('4.835');
    await view(page, 'Paper');
    await page.getByRole('tab', { name: 'Bounds' }).click();
    await page.getByRole('button', { name: 'Formulas' }).click();
    await expect(page.getByText('shown as TeX')).toBeVisible();
    await expect(page.getByRole('table', { name: 'Constants' })).toBeVisible();
  });
});

test('a worker that closes itself is replaced', async ({ page }) => {
  await openApp(page);
  for (const worker of page.workers())
    await worker.evaluate(() => addEventListener('message', () => self.close()));
  await enter(page, 'Horizon', '1');
  await expect(readout(page, 'tr W')).toHaveText('2.000');
  await enter(page, 'Horizon', '2');
  await expect(readout(page, 'tr W')).toHaveText('3.450');
  await settled(page);
});

test('the workers of a view that was left are released', async ({ page }) => {
  await openApp(page);
  const before = page.workers().length;
  await view(page, 'Paper');
  for (const name of ['Bounds', 'Stem-buds', 'Six-node tables'])
    await page.getByRole('tab', { name }).click();
  await expect.poll(() => page.workers().length).toBeGreaterThan(before);
  await view(page, 'Explore');
  await expect.poll(() => page.workers().length, { timeout: 40_000 }).toBe(before);
});

test.describe('while a newly opened network has no results yet', () => {
  async function openUnanswered(page) {
    for (const worker of page.workers()) {
      // The worker of a view that was just left may end meanwhile, and then cannot answer either.
      await worker
        .evaluate(() => void (self.postMessage = () => {}))
        .catch((error) => expect(error.message).toContain('has been closed'));
    }
    await paste(page, await released('version-1.json'));
    await accept(page);
    await expect(page.getByRole('textbox', { name: 'Network name' })).toHaveValue('Version one');
  }

  test('Explore shows none of the one before', async ({ page }) => {
    await openApp(page);
    await openUnanswered(page);
    await expect(page.locator('.ranking li, .verdict')).toHaveCount(0);
    await expect(page.getByText('4.835')).toHaveCount(0);
  });

  test('Design shows none of the one before', async ({ page }) => {
    await openApp(page);
    await view(page, 'Design');
    await page.getByRole('tab', { name: 'Nodes' }).click();
    const table = page.getByRole('table', { name: 'Controllability of each node' });
    await expect(table).toBeVisible();
    // A new worker would answer, so none may start.
    await page.route('**/design.worker*', () => {});
    await openUnanswered(page);
    await expect(page.getByRole('tab', { name: 'Nodes' })).toBeVisible();
    await expect(table).toHaveCount(0);
  });
});

test('a new heatmap never stands beside the ranking of the network before', async ({ page }) => {
  await openApp(page);
  await page.evaluate(() => {
    window.pairs = new Set();
    new MutationObserver(() => {
      const name = document.querySelector('[aria-label="Network name"]').value;
      const isOld = /3 → 4/.test(document.querySelector('.ranking')?.textContent);
      window.pairs.add(`${name}: ${isOld ? 'old' : 'not old'}`);
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await paste(page, await released('version-1.json'));
  await accept(page);
  await expect(page.locator('.ranking')).toContainText('V1');
  const pairs = await page.evaluate(() => [...window.pairs]);
  expect(pairs.filter((pair) => pair.startsWith('Version'))).toEqual(['Version one: not old']);
});
