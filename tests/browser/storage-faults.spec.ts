import { enter, openApp, openExample, readout, settled } from './app';
import { expect, test } from './fixture';
import { horizon, inStore, saved } from './storage';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const setFault = (page, fault) => page.evaluate((name) => (localStorage.fault = name), fault);

/** `localStorage.fault` makes IndexedDB full or stalled, and outlasts a reload. */
function installFaults() {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...values) {
    if (localStorage.fault === 'full') throw new DOMException('full', 'QuotaExceededError');
    return put.apply(this, values);
  };
  const { open } = IDBFactory.prototype;
  IDBFactory.prototype.open = function (...values) {
    return localStorage.fault === 'stalled' ? {} : open.apply(this, values);
  };
}

async function startWork(page) {
  await page.context().addInitScript(installFaults);
  await openApp(page);
  await enter(page, 'Network name', 'My work');
  await edit(page, '7');
}

async function edit(page, value) {
  await enter(page, 'Horizon', value);
  // Until the edit is on screen, the word "Saved" is about the edit before it.
  await settled(page);
  await saved(page);
}

async function expectAfterReload(page, value) {
  await page.reload();
  await expect(horizon(page)).toHaveValue(value);
}

async function expectListed(page, count) {
  await button(page, 'Your networks').click();
  await expect(page.locator('.recent li')).toHaveCount(count);
  await button(page, 'Close').click();
}

async function secondTab(context) {
  const tab = await context.newPage();
  await openApp(tab);
  return tab;
}

test('with storage full an edit outlasts a reload, and never replaces later work', async ({
  page,
}) => {
  await startWork(page);
  await setFault(page, 'full');
  await enter(page, 'Horizon', '8');
  await expect(button(page, 'Not saved')).toBeVisible();
  await expectAfterReload(page, '8');
  await expect(button(page, 'Not saved')).toBeVisible();
  const copy = await page.evaluate(() => localStorage['ecm-studio:unsaved']);

  await setFault(page, '');
  await edit(page, '9');
  await expectAfterReload(page, '9');
  await expectListed(page, 1);

  await page.evaluate((text) => (localStorage['ecm-studio:unsaved'] = text), copy);
  await expectAfterReload(page, '9');
  await saved(page);
  await expectListed(page, 2);
});

test('the first release’s recovery copy opens, and replaces nothing', async ({ page }) => {
  const leaveCopy = (gain) =>
    page.evaluate((gain) => {
      const inputs = [{ id: 'u1', drives: [{ node: 'a', gain }] }];
      const document = {
        format: 'ecm-studio',
        version: 1,
        nodes: [{ id: 'a' }],
        edges: [],
        inputs,
      };
      const copy = { document, slot: 'old', untouched: false };
      localStorage['ecm-studio:unsaved'] = JSON.stringify([copy]);
      sessionStorage['ecm-studio:slot'] = '"old"';
    }, gain);
  await openApp(page);
  await saved(page);
  await leaveCopy(3);
  await page.reload();
  await expect(readout(page, 'tr W')).toHaveText('9.000');
  await saved(page);
  await leaveCopy(2);
  await page.reload();
  await expect(readout(page, 'tr W')).toHaveText('9.000');
  await button(page, 'Open the recovered one').click();
  await expect(readout(page, 'tr W')).toHaveText('4.000');
  await saved(page);
  await expectListed(page, 2);
});

for (const host of ['https', 'plain http']) {
  test.describe(host, () => {
    test.beforeEach(async ({ page, context }) => {
      if (host === 'plain http') {
        await context.addInitScript(() => {
          for (const name of ['locks', 'storage']) delete Navigator.prototype[name];
        });
      }
      await startWork(page);
    });

    test('reloading and editing makes no copy', async ({ page }) => {
      await expectAfterReload(page, '7');
      await edit(page, '8');
      await expectAfterReload(page, '8');
      await enter(page, 'Horizon', '9');
      await expectAfterReload(page, '9');
      await saved(page);
      await expectListed(page, 1);
    });

    test('a tab that falls behind says so, and its edits go to a copy', async ({
      page,
      context,
    }) => {
      const second = await secondTab(context);
      await edit(page, '8');
      await expect(button(second, 'Older version')).toBeVisible();
      await edit(second, '9');
      await expectAfterReload(page, '8');
      await expectAfterReload(second, '9');
      await expectListed(page, 2);
    });
  });
}

test('deleting respects other tabs, and can be undone', async ({ page, context }) => {
  await startWork(page);
  const second = await secondTab(context);
  await openExample(second, 'Power grid');
  await button(second, 'Your networks').click();
  await button(second, 'Delete My work').click();
  await expect(second.getByRole('alert')).toContainText('open in another tab');

  await page.close();
  await button(second, 'Delete My work').click();
  await expect(second.locator('.recent li')).toContainText('Deleted');
  const names = async () => (await inStore(second, (store) => store.getAll())).map((e) => e.name);
  expect(await names()).not.toContain('My work');
  await button(second.getByRole('dialog'), 'Undo').click();
  await second.getByRole('button', { name: /^My work/ }).click();
  await expect(horizon(second)).toHaveValue('7');
  await expectAfterReload(second, '7');
});

test('a stalled database leaves a working app, and the work as it was', async ({ page }) => {
  await startWork(page);
  await setFault(page, 'stalled');
  await page.reload();
  await expect(page.locator('.notice')).toContainText('not responding');
  await expect(readout(page, 'tr W')).toBeVisible();
  await expect(button(page, 'Not saved')).toBeVisible();
  await setFault(page, '');
  await expectAfterReload(page, '7');
});

test('the database can be deleted or upgraded under an open tab', async ({ page }) => {
  const request = (method) =>
    page.evaluate(
      (method) =>
        new Promise((resolve) => {
          const request = indexedDB[method]('ecm-studio', 2);
          request.onsuccess = request.onblocked = ({ type }) => resolve(type);
        }),
      method,
    );
  await startWork(page);
  expect(await request('deleteDatabase')).toBe('success');
  await expect.poll(() => inStore(page, (store) => store.count())).toBe(2);
  await expectAfterReload(page, '7');
  expect(await request('open')).toBe('success');
  await button(page, 'Not saved').click();
  await expect(page.getByRole('dialog')).toContainText('newer version');
});

test('the first edit asks for persistent storage', async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await openApp(page);
  await saved(page);
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await edit(page, '7');
  await edit(page, '8');
  expect(await page.evaluate(() => window.asked)).toBe(1);
});
