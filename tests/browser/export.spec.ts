import { fromFileMenu, openApp, settled } from './app';
import { expectAccessible } from './axe';
import { accept, dialog, paste, pickFile, press, saved, savedDocument } from './files';
import { expect, test } from './fixture';

const save = (page, name) => saved(page, () => dialog(page).getByRole('button', { name }).click());

/** The words of a saved figure, as a program that opens it finds them. */
async function wordsOf(page, name) {
  const { bytes } = await save(page, `${name} as SVG`);
  return page.evaluate((source) => {
    const svg = new DOMParser().parseFromString(source, 'image/svg+xml');
    const foreign = svg.querySelector('parsererror, a, b, script');
    if (foreign) throw new Error(foreign.outerHTML);
    return Array.from(svg.querySelectorAll('text'), ({ textContent }) => textContent);
  }, bytes.toString());
}

const includes = (...words) => expect.arrayContaining(words);

test.beforeEach(({ page }) => openApp(page));

test('every figure is saved with its axes and legend, on white also from a dark page', async ({
  page,
}) => {
  await fromFileMenu(page, 'Export…');
  expect(await wordsOf(page, 'Network')).toEqual(includes('u1', '0.9', 'Edge centrality'));
  expect(await wordsOf(page, 'Edge centrality matrix')).toEqual(
    includes('from', 'to', '2.1', 'Centrality for tr W', 'existing edge'),
  );
  expect(await wordsOf(page, 'added weight')).toEqual(includes('Weight added to 3 → 4', 'tr W'));
  await expectAccessible(page);

  await page.emulateMedia({ colorScheme: 'dark' });
  for (const name of ['Network', 'Edge centrality matrix', 'added weight']) {
    const { bytes } = await save(page, `${name} as PNG`);
    const picture = await page.evaluate(async (base64) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const context = new OffscreenCanvas(60, 60).getContext('2d');
      context.drawImage(image, 0, 0, 60, 60);
      const pixels = new Uint32Array(context.getImageData(0, 0, 60, 60).data.buffer);
      return {
        width: image.width,
        corner: pixels[0],
        colours: new Set(pixels).size,
      };
    }, bytes.toString('base64'));
    // One column, 89 mm, at 600 dots an inch.
    expect(picture).toMatchObject({ width: 2102, corner: 0xffffffff });
    expect(picture.colours).toBeGreaterThan(10);
  }
});

test('the ECM is saved in full, and A reads back the same way round', async ({ page }) => {
  const { edges } = await savedDocument(page);
  await fromFileMenu(page, 'Export…');
  const ecm = await save(page, 'ECM Θ');
  expect(ecm.name).toBe('Six-node stem-bud-trace-ecm.csv');
  const rows = ecm.bytes
    .toString()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows[0][0]).toBe('target (row) \\ source (column)');
  expect(rows[4][3]).toMatch(/^2\.10[56]\d{10}/);
  expect((await save(page, 'Ranking')).bytes.toString()).toContain(`\n1,3,4,3,4,${rows[4][3]},0.8`);

  for (const name of ['Weights A', 'All, for NumPy', 'All, for MATLAB']) {
    const file = await save(page, name);
    await press(page, 'Close');
    await pickFile(page, file.name, file.bytes);
    await accept(page);
    expect(new Set((await savedDocument(page)).edges)).toEqual(new Set(edges));
    await fromFileMenu(page, 'Export…');
  }
});

test('labels that look like markup or formulas stay text', async ({ page }) => {
  const labels = ['=1+1', '<b>x</b>', '__proto__'];
  await paste(page, 'source,target,weight\n=1+1,<b>x</b>,0.9\n<b>x</b>,__proto__,0.1\n');
  await expect(dialog(page)).toContainText('=1+1 → <b>x</b>, 0.9');
  await accept(page);
  await settled(page);
  await fromFileMenu(page, 'Export…');
  expect(await wordsOf(page, 'Network')).toEqual(includes(...labels));
  expect(await wordsOf(page, 'Edge centrality matrix')).toEqual(includes(...labels));
  expect((await wordsOf(page, 'added weight')).join()).toContain('<b>x</b>');
  expect((await save(page, 'Weights A')).bytes.toString()).toContain(",'=1+1,<b>x</b>,__proto__\n");
});
