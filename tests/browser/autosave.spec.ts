import { enter, openApp, openExample, readout } from './app';
import { startEmpty } from './canvas';
import { expect, test } from './fixture';
import { horizon, inStore, saved } from './storage';

test.beforeEach(({ page }) => openApp(page));

test('a reload straight after an edit keeps it, and the view', async ({ page }) => {
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('Log-det');
  await enter(page, 'Horizon', '7');
  await page.reload();
  await expect(horizon(page)).toHaveValue('7');
  await expect(page.getByRole('combobox', { name: 'Metric' })).toHaveValue('logdet');
});

test('a second tab does not overwrite the first one’s work', async ({ page, context }) => {
  await enter(page, 'Horizon', '7');
  await saved(page);
  const second = await context.newPage();
  await openApp(second);
  await expect(horizon(second)).toHaveValue('7');
  await enter(second, 'Horizon', '9');
  await saved(second);
  for (const [tab, value] of [
    [page, '7'],
    [second, '9'],
  ]) {
    await tab.reload();
    await expect(horizon(tab)).toHaveValue(value);
  }
});

test('New and an example leave the work in the list, through a reload', async ({ page }) => {
  await enter(page, 'Network name', 'My work');
  await enter(page, 'Horizon', '2');
  await openExample(page, 'Power grid');
  await startEmpty(page);
  await saved(page);
  await page.reload();
  await page.getByRole('button', { name: 'Your networks' }).click();
  await expect(page.locator('.recent li')).toHaveCount(1);
  await page.getByRole('button', { name: /^My work/ }).click();
  await expect(readout(page, 'tr W')).toHaveText('3.450');
});

test('a save that fails is shown, and can be tried again', async ({ page }) => {
  await page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await enter(page, 'Horizon', '7');
  await page.getByRole('button', { name: 'Not saved' }).click();
  await expect(page.getByRole('dialog')).toContainText('storage is full');
  await page.evaluate(() => (IDBObjectStore.prototype.put = window.put));
  await page.getByRole('button', { name: 'Try again' }).click();
  await saved(page);
  await page.reload();
  await expect(horizon(page)).toHaveValue('7');
});

test('opens what the first release stored', async ({ page }) => {
  await inStore(page, (store) => {
    store.clear();
    store.put(
      { slot: 'old', name: 'Old', nodes: 1, edges: 0, savedAt: 1, untouched: false },
      'summary:old',
    );
    const inputs = [{ id: 'u1', drives: [{ node: 'a', gain: 3 }] }];
    return store.put(
      { format: 'ecm-studio', version: 1, nodes: [{ id: 'a' }], edges: [], inputs },
      'document:old',
    );
  });
  await page.reload();
  await expect(readout(page, 'tr W')).toHaveText('9.000');
});

test('leaves a newer release’s autosave as it is', async ({ page }) => {
  await inStore(page, (store) => {
    store.clear();
    store.put(
      { slot: 'new', name: 'New', nodes: 0, edges: 0, savedAt: 1, untouched: false },
      'summary:new',
    );
    return store.put({ format: 'ecm-studio', version: 99 }, 'document:new');
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('99');
  await enter(page, 'Horizon', '7');
  await saved(page);
  expect(await inStore(page, (store) => store.get('document:new'))).toEqual({
    format: 'ecm-studio',
    version: 99,
  });
});
