import { readFile } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { dialog, saved } from './files';
import { expect, test } from './fixture';

/** Saves a figure from the open export dialog. */
export const saveFigure = (page: Page, name: string, format: string) =>
  saved(page, () =>
    dialog(page)
      .getByRole('button', { name: `${name} as ${format}` })
      .click(),
  );

/** Opens a saved SVG in a tab of its own, and reports what a reader finds there, in pixels. */
export async function readFigure(page: Page, name: string) {
  const source = (await saveFigure(page, name, 'SVG')).bytes.toString();
  const viewer = await page.context().newPage();
  await viewer.setContent(source);
  const found = await viewer.evaluate(async () => {
    await document.fonts.load('11px Inter');
    const all = (selector) => Array.from(document.querySelectorAll(selector));
    const boxOf = (element) => ({
      ...element.getBoundingClientRect().toJSON(),
      text: element.textContent,
    });
    const words = (selector) => all(`${selector} text`).map(({ textContent }) => textContent);
    const [svg] = all('svg');
    const points = (text) =>
      parseFloat(getComputedStyle(text).fontSize) * svg.getScreenCTM().a * 0.75;
    return {
      frame: boxOf(svg),
      caption: all('desc')[0].textContent,
      words: words('svg'),
      rows: words('.rows'),
      columns: words('.columns'),
      bands: words('.bands'),
      entries: words('.cells'),
      texts: all('text').map(boxOf),
      typeSizes: [...new Set(all('text').map((text) => points(text).toFixed(1)))],
      names: all('.names text').map(boxOf),
      nodes: all('.node').map((node) => ({ ...boxOf(node), text: node.dataset.name })),
      edges: all('.edge').length,
      leaders: all('.leader').map((line) =>
        [0, line.getTotalLength()].map((length) =>
          DOMPoint.fromPoint(line.getPointAtLength(length))
            .matrixTransform(line.getScreenCTM())
            .toJSON(),
        ),
      ),
    };
  });
  await viewer.close();
  return { ...found, source };
}

/** The compressed streams of a PDF, of which the first is its page. */
export function streamsOf(pdf: string) {
  return Array.from(
    pdf.matchAll(/\/FlateDecode[^>]*>>\nstream\n([^]*?)\nendstream/g),
    ([, bytes]) => inflateSync(Buffer.from(bytes, 'latin1')).toString('latin1'),
  );
}

/** The text that a PDF draws, decoded by the table that it gives to programs that search it. */
export function wordsOfPdf(pdf: string) {
  const streams = streamsOf(pdf);
  const table = streams.find((stream) => stream.includes('beginbfchar'));
  const letters = new Map(
    Array.from(table.matchAll(/<(\w{4})><(\w{4})>/g), ([, glyph, code]) => [
      glyph,
      String.fromCharCode(parseInt(code, 16)),
    ]),
  );
  return Array.from(streams[0].matchAll(/<(\w+)> Tj/g), ([, glyphs]) =>
    glyphs.replace(/.{4}/g, (glyph) => letters.get(glyph)),
  );
}

const NUMBER = /(?<![#\w.])(\d+\.?\d*)(?![^<>]*<)/;

/**
 * Compares a figure, without its font, with the one in `stored`. Coordinates may differ by `slack`.
 * After a change that is meant, `npx playwright test figures --update-snapshots` stores it anew.
 */
export async function expectStored(source: string, file: string, slack = 0) {
  const svg = source.replace(/<style>@font-face.*<\/style>/, '');
  const stored = await readFile(test.info().snapshotPath(file), 'utf8').catch(() => '');
  // The split leaves the numbers within tags at the odd places.
  const [now, then] = [svg, stored].map((text) => text.split(NUMBER));
  const aligned = now.map((part, k) =>
    k % 2 && Math.abs(+part - +then[k]) <= slack ? then[k] : part,
  );
  expect(aligned.join('')).toMatchSnapshot(file);
}
