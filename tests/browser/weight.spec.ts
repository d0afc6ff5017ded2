import { gzipSync } from 'node:zlib';
import { openApp } from './app';
import { expect, test } from './fixture';
import { builtSite } from './host';

const BUDGET_BYTES = 450_000;

/** Text by which to recognise each part that must load on demand. */
const ON_DEMAND = {
  Plotly: 'plotly-notifier',
  KaTeX: 'KaTeX parse error',
  'the CSV reader': 'UndetectableDelimiter',
  'the XML readers': 'unbound namespace prefix',
  'the spreadsheet reader': 'sharedStrings',
  'the PDF writer': '/FontFile2',
  'the Learn view': 'Learn by predicting',
};

test('the first scripts are light, and leave out what loads on demand', async ({
  page,
  context,
  baseURL,
}) => {
  const site = builtSite();
  const scripts = [...site.keys()].filter((path) => path.endsWith('.js'));
  const holding = (text: string) => scripts.filter((path) => site.get(path)!.includes(text));
  const requested = new Set<string>();
  context.on('request', (request) => requested.add(request.url().slice(baseURL!.length)));

  // The first screen has a chart. Plotly is held back until the rest has shown it can do without.
  const [plotly] = holding(ON_DEMAND.Plotly);
  const held = context.waitForEvent('request', (request) => request.url().endsWith(plotly));
  await context.route(`**/${plotly}`, () => {});
  await openApp(page);
  await expect(page.locator('.ranking li').first()).toContainText('3 → 4');
  await held;

  const first = scripts.filter((path) => requested.has(path) && path !== plotly);
  expect(first.join()).toContain('engine.worker');
  expect([...requested].filter((path) => path.endsWith('.ttf'))).toEqual([]);
  const bytes = [...first, 'service-worker.js']
    .map((path) => gzipSync(site.get(path)!).length)
    .reduce((sum, size) => sum + size);
  console.log(`The first scripts weigh ${Math.round(bytes / 1000)} kB gzipped.`);
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);

  for (const [part, text] of Object.entries(ON_DEMAND)) {
    expect(holding(text), `${part} is in the site`).not.toEqual([]);
    expect(
      first.filter((path) => holding(text).includes(path)),
      `${part} loads first`,
    ).toEqual([]);
  }
  // A view has a script of its own only as long as nothing imports it statically.
  const views = await page
    .getByRole('navigation', { name: 'Views' })
    .getByRole('button')
    .allInnerTexts();
  for (const view of views.filter((name) => name !== 'Explore')) {
    const script = view === 'Paper' ? 'StudyPage-' : `${view}Page-`;
    expect(scripts.join()).toContain(script);
    expect(first.join()).not.toContain(script);
  }
});

test('fonts are shipped as woff2, except the one that figures embed', () => {
  const fonts = [...builtSite().keys()].filter((path) => /\.(woff2?|ttf|otf)$/.test(path));
  expect(fonts.join()).toContain('KaTeX_Main');
  expect(fonts.filter((path) => !path.endsWith('.woff2'))).toEqual([
    expect.stringMatching(/Inter_400Regular.*\.ttf$/),
  ]);
});
