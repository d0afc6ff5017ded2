import type { Page } from '@playwright/test';
import { enter, openApp, readout, settled } from './app';
import { test as base, expect } from './fixture';
import { builtSite, nextRelease, startHost } from './host';

const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from the pattern.
  async host({}, use) {
    const host = await startHost(builtSite());
    await use(host);
    host.close();
  },
  baseURL: ({ host }, use) => use(host.url),
  serviceWorkers: 'allow',
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const offer = (page: Page) => page.getByText('A new version of ECM Studio is ready.');
const firstScript = (page: Page) => page.locator('script[src]').getAttribute('src');
const releasesKept = (page: Page) => page.evaluate(async () => (await caches.keys()).length);
const comeBackOnline = (page: Page) => page.evaluate(() => dispatchEvent(new Event('online')));

async function visitAndStore(page: Page) {
  await openApp(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** The view, its worker and KaTeX each load on demand. */
async function startLesson(page: Page) {
  await button(page, 'Learn').click();
  await page.getByRole('link', { name: 'Inputs and reachability' }).click();
  await expect(page.locator('.lesson-card .katex').first()).toBeVisible();
}

/** A failed look for a new release is the browser's to report, and no fault of the app's. */
function forgiveLookingForRelease(faults: string[]) {
  faults.splice(0, Infinity, ...faults.filter((fault) => !/fetching the script/.test(fault)));
}

test('after one visit, all of it works with the host gone', async ({ page, host, faults }) => {
  await visitAndStore(page);
  await expect(offer(page)).toBeHidden();
  await enter(page, 'Horizon', '7');
  host.state = 'down';
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Horizon' })).toHaveValue('7');
  await expect(page.locator('.js-plotly-plot')).toBeVisible();

  const buffer = Buffer.from('source,target,weight\na,b,0.5\nb,c,0.25\n');
  await page.locator('input[type="file"]').setInputFiles({ name: 'a.csv', mimeType: '', buffer });
  await expect(page.getByRole('dialog')).toContainText('3 nodes');
  await page.keyboard.press('Escape');
  for (const view of await page
    .getByRole('navigation', { name: 'Views' })
    .getByRole('button')
    .all()) {
    await view.click();
    await expect(page.locator('main').getByText(/^Loading|stopped working/)).toHaveCount(0);
  }
  await startLesson(page);

  const paths = [...host.site.keys()].filter((path) => path !== 'service-worker.js');
  const sizes = await page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await (await fetch(path)).blob()).size)),
    paths,
  );
  expect(sizes).toEqual(paths.map((path) => host.site.get(path)!.length));
  forgiveLookingForRelease(faults);
});

test('opens from storage when the host never answers', async ({ page, host }) => {
  await visitAndStore(page);
  host.state = 'silent';
  await page.reload();
  await expect(readout(page, 'tr W')).toHaveText('4.835');
});

test('an open tab outlives its release, and moves on with its work', async ({
  page,
  host,
  faults,
}) => {
  await visitAndStore(page);
  await enter(page, 'Horizon', '7');
  host.site = nextRelease(host.site);
  await comeBackOnline(page);
  await expect(offer(page)).toBeVisible();

  // A visit clears out old releases, but not this one, whose files the host no longer has.
  const second = await page.context().newPage();
  await openApp(second);
  await second.close();
  await startLesson(page);
  expect(await firstScript(page)).not.toContain('next-');
  await button(page, 'Explore').click();

  host.state = 'down';
  await enter(page, 'Horizon', '9');
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await expect(page.getByRole('textbox', { name: 'Horizon' })).toHaveValue('9');
  expect(await firstScript(page)).toContain('next-');
  await expect(offer(page)).toBeHidden();
  await page.reload();
  await expect.poll(() => releasesKept(page)).toBe(1);
  forgiveLookingForRelease(faults);
});

test('does not reload over work that could not be saved', async ({ page, host }) => {
  await visitAndStore(page);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await enter(page, 'Horizon', '7');
  host.site = nextRelease(host.site);
  await comeBackOnline(page);
  await button(page, 'Reload').click();
  await expect(page.getByText('Not reloaded')).toBeVisible();
  await expect(offer(page)).toBeVisible();
  expect(await firstScript(page)).not.toContain('next-');
});

test('the first visit after a release shows it, with no offer to reload', async ({
  page,
  host,
}) => {
  await visitAndStore(page);
  await page.goto('about:blank');
  host.site = nextRelease(host.site);
  await openApp(page);
  expect(await firstScript(page)).toContain('next-');
  const hasTakenOver = async () => {
    const { installing, waiting } = await navigator.serviceWorker.ready;
    return !installing && !waiting && (await caches.keys()).length === 2;
  };
  await expect.poll(() => page.evaluate(hasTakenOver)).toBe(true);
  await startLesson(page);
  await expect(offer(page)).toBeHidden();
});

test('another program that takes over the address is not hidden', async ({
  page,
  host,
  faults,
}) => {
  await visitAndStore(page);
  host.site = new Map([
    ['index.html', Buffer.from('<link rel="icon" href="data:,"><h1>Other</h1>')],
  ]);
  await page.reload();
  await expect(page.getByRole('heading')).toHaveText('Other');
  forgiveLookingForRelease(faults);
});

test('a release that is half uploaded does not replace a whole one', async ({
  page,
  host,
  faults,
}) => {
  await visitAndStore(page);
  host.site = nextRelease(host.site);
  host.site.delete([...host.site.keys()].find((path) => path.includes('LearnPage'))!);
  const fate = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => (installing!.onstatechange = resolve));
    return installing!.state;
  });
  expect(fate).toBe('redundant');
  host.state = 'down';
  await page.reload();
  await startLesson(page);
  forgiveLookingForRelease(faults);
});

test('an embed stores nothing on its visitor’s device', async ({ page, browser, host }) => {
  await openApp(page);
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Embed link' }).inputValue();
  expect(link).toContain(host.url);

  const visitor = await (await browser.newContext({ serviceWorkers: 'allow' })).newPage();
  await visitor.clock.install();
  await visitor.goto(link);
  await settled(visitor);
  await visitor.clock.fastForward('02:00:00');
  await comeBackOnline(visitor);
  await enter(visitor, 'Horizon', '1');
  await expect(readout(visitor, 'tr W')).toHaveText('2.000');
  expect(await visitor.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  expect(await releasesKept(visitor)).toBe(0);
  await visitor.context().close();
});
