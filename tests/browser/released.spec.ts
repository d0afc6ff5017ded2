import { openApp, readout, settled } from './app';
import { accept, pickFile, released, savedDocument } from './files';
import { expect, test } from './fixture';
import { inStore } from './storage';

// Version 1 knew no undirected networks. Its weights may be the same both ways, and it stays directed.
test('a file, a link and an autosave of version 1 open unchanged', async ({ page }) => {
  const [file, link, autosave] = await Promise.all(
    ['.json', '-link.txt', '-autosave.json'].map((end) => released(`version-1-both-ways${end}`)),
  );
  async function expectUnchanged() {
    await expect(page.getByRole('textbox', { name: 'Network name' })).toHaveValue('Both ways');
    await settled(page);
    await expect(readout(page, 'tr W')).toHaveText('3.820');
    await expect(page.locator('.ranking')).toContainText('b → a');
    expect(await savedDocument(page)).toEqual(JSON.parse(file));
  }

  // The storage is filled from a page of the same site on which the app does not run.
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('./blank');
  const { localStorage: small, networks } = JSON.parse(autosave);
  await page.evaluate(
    ([items, entries]) =>
      new Promise((resolve) => {
        for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
        const request = indexedDB.open('ecm-studio', 1);
        request.onupgradeneeded = () => {
          const store = request.result.createObjectStore('networks');
          for (const [key, value] of Object.entries(entries)) store.put(value, key);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    [small, networks],
  );
  await openApp(page);
  await expectUnchanged();
  expect(await inStore(page, (store) => store.getAll())).toEqual(Object.values(networks));

  await page.goto('./blank');
  await openApp(page, link.trim());
  await expect(page.getByRole('heading', { name: 'Edge b → a' })).toBeVisible();
  await expectUnchanged();

  await page.getByRole('textbox', { name: 'Network name' }).fill('Another');
  await page.keyboard.press('Enter');
  await pickFile(page, 'old.json', file);
  await accept(page);
  await expectUnchanged();
});
