import { expect } from './fixture';

export const horizon = (page) => page.getByRole('textbox', { name: 'Horizon' });
export const saved = (page) => expect(page.locator('.save-state')).toHaveText('Saved');

/** Runs `use` on the autosave's object store, as another program would find it. */
export function inStore(page, use) {
  return page.evaluate(async (source) => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('ecm-studio'));
    return done(
      eval(source)(database.transaction('networks', 'readwrite').objectStore('networks')),
    );
  }, use.toString());
}
