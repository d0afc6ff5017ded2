import { openApp } from './app';
import { expect, test } from './fixture';
import { builtSite, startHost } from './host';

test('the help sheet links to the licences, which open with the host gone', async ({ browser }) => {
  const host = await startHost(builtSite());
  const context = await browser.newContext({ baseURL: host.url, serviceWorkers: 'allow' });
  try {
    const page = await context.newPage();
    await openApp(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    host.state = 'down';
    await page.keyboard.press('?');
    const opened = context.waitForEvent('page');
    await page.getByRole('link', { name: 'Licences' }).click();
    await expect((await opened).locator('body')).toContainText('SIL OPEN FONT LICENSE');
  } finally {
    await context.close();
    host.close();
  }
});
