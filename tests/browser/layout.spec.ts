import type { Page } from '@playwright/test';
import { packLink } from '../../src/formats/share-link';
import { EXAMPLES } from '../../src/network/examples';
import { discPositions } from '../../src/network/positions';
import { seededRandom } from '../../src/network/random';
import { cellPoint, openApp, readout, settled } from './app';
import { drag, drawn, middleOf } from './canvas';
import { expect, test } from './fixture';
import { illegibleText } from './legibility';

const SYSTEMS = ['visual', 'motor', 'frontal', 'limbic'];

/** A ring with shortcuts, long names and four groups. */
function largeNetwork(size = 120) {
  const random = seededRandom(size);
  const nodes = discPositions(size).map((point, k) => {
    const system = SYSTEMS[Math.floor((SYSTEMS.length * k) / size)];
    return { id: `${k}`, label: `${system} region ${k}`, attributes: { system }, ...point };
  });
  const edges = nodes.flatMap(({ id }, k) =>
    [1, 2 + Math.floor(random() * (size - 3))].map((step) => ({
      source: id,
      target: `${(k + step) % size}`,
      weight: Math.round(10 + 40 * random()) / 100,
    })),
  );
  const inputs = nodes.map(({ id }) => ({ id: `u${id}`, drives: [{ node: id, gain: 1 }] }));
  return { format: 'ecm-studio', version: 1, horizon: 4, nodes, edges, inputs };
}

const LINKS = {
  small: { document: EXAMPLES[0].build(), view: {}, selection: { source: '3', target: '4' } },
  large: {
    document: largeNetwork(),
    view: { groupBy: 'system', nodeOrder: 'group' },
    selection: { source: '0', target: '1' },
  },
};

const cells = (page) => page.getByRole('application', { name: 'Edge centrality matrix' });

async function expectLegible(page: Page, where: string) {
  await expect(page.locator('.working')).toHaveCount(0, { timeout: 60_000 });
  await drawn(page);
  await expect.soft.poll(() => illegibleText(page), { message: where, timeout: 3000 }).toEqual([]);
}

async function expectPictures(page: Page, leastCells: number) {
  await expect(cells(page)).toBeInViewport({ ratio: 1 });
  await expect
    .poll(async () => (await cells(page).boundingBox())!.width)
    .toBeGreaterThanOrEqual(leastCells);
  for (const picture of await page.locator('.graph-canvas, .edge-panel .chart').all()) {
    await expect(picture).toBeInViewport({ ratio: 0.99 });
    const { width, height } = (await picture.boundingBox())!;
    expect(width).toBeGreaterThanOrEqual(260);
    expect(height).toBeGreaterThanOrEqual(110);
  }
}

const PROJECTORS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
];
const TAB_COUNTS = { Explore: 5, Design: 3, Paper: 5, Learn: 0 };

for (const [size, link] of Object.entries(LINKS)) {
  for (const [name, tabCount] of Object.entries(TAB_COUNTS)) {
    test(`${name} is legible on a phone and a projector, with a ${size} network`, async ({
      page,
    }) => {
      test.slow();
      await openApp(page, `#network=${await packLink(link)}`);
      await page.getByRole('navigation').getByText(name).click();
      const tabs = page.getByRole('tablist').first().getByRole('tab');
      await expect(tabs).toHaveCount(tabCount);
      for (let tab = 0; tab < Math.max(1, tabCount); tab++) {
        if (tabCount > 0) await tabs.nth(tab).click();
        await page.setViewportSize({ width: 390, height: 844 });
        await expectLegible(page, `${name}, tab ${tab + 1}, on a phone`);
        await page.setViewportSize({ width: 1280, height: 720 });
        await page.keyboard.press('p');
        await expect(page.getByRole('button', { name: 'File' })).toBeHidden();
        for (const screen of PROJECTORS) {
          await page.setViewportSize(screen);
          await expectLegible(page, `${name}, tab ${tab + 1}, presented at ${screen.width}`);
          if (name === 'Explore' && tab === 0) await expectPictures(page, 320);
        }
        await page.getByRole('button', { name: 'End the presentation' }).click();
      }
    });
  }

  for (const [panels, width, height] of [
    ['graph,matrix', 600, 400],
    ['metrics,graph,matrix,edge', 900, 500],
  ]) {
    test(`a ${width}×${height} embed of a ${size} network fits its frame`, async ({ page }) => {
      await page.setViewportSize({ width, height });
      await page.goto(`./#embed=${panels}&network=${await packLink(link)}`);
      await expectPictures(page, 200);
      await expectLegible(page, 'the embed');
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    });
  }
}

test('the panels are resized by a drag or by keys, and a double click restores them', async ({
  page,
}) => {
  await openApp(page);
  const handle = page.getByRole('separator', { name: 'Resize the panels' }).first();
  const graphWidth = async () => (await page.locator('.graph-canvas').boundingBox())!.width;
  const [before, start] = [await graphWidth(), await middleOf(handle)];
  await drag(page, start, { x: start.x - 200, y: start.y });
  expect(await graphWidth()).toBeCloseTo(before - 200, -1);
  await handle.press('ArrowRight');
  expect(await graphWidth()).toBeCloseTo(before - 200 + 0.05 * 1280, -1);
  await handle.dblclick();
  expect(await graphWidth()).toBe(before);
});

test('the check of legibility finds text that is cut off or overprinted', async ({ page }) => {
  await page.setContent(`<p style="width: 20px; overflow: hidden">Gramian</p>
    <p>rank</p><p style="margin-top: -2.1em">trace</p><p>fine</p>`);
  expect(await illegibleText(page)).toEqual(['"Gramian" is cut off', '"trace" overlaps "rank"']);
});

test('the wheel over an embed scrolls its host, and zooms only with Ctrl', async ({ page }) => {
  const frameTag = `<iframe width="900" height="500" src="./#embed=graph,matrix,edge&network=${await packLink(LINKS.large)}"></iframe>`;
  const body = `<!doctype html><link rel="icon" href="data:,"><body style="height: 3000px">${frameTag}`;
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./course.html');
  const frame = page.frameLocator('iframe');
  for (const picture of [frame.locator('.graph-canvas'), frame.locator('.chart'), cells(frame)]) {
    const before = await page.evaluate(() => scrollY);
    await picture.hover({ position: { x: 100, y: 100 } });
    await page.mouse.wheel(0, 20);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(before + 20);
  }
  await expect(cells(frame)).toHaveAttribute('data-zoomed', 'false');
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await expect(cells(frame)).toHaveAttribute('data-zoomed', 'true');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  async function swipeUp(page: Page, { x, y }, distance = 120) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [{ x, y }]);
    for (let moved = 20; moved <= distance; moved += 20)
      await touch('touchMove', [{ x, y: y - moved }]);
    await touch('touchEnd', []);
  }

  test('a swipe over any picture scrolls the page, and the slider stays in sight', async ({
    page,
  }) => {
    await openApp(page);
    const slider = page.getByRole('slider', { name: 'Added weight' });
    for (const picture of [page.locator('.graph-canvas'), cells(page)]) {
      await picture.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      await drawn(page);
      await expect(slider).toBeInViewport({ ratio: 1 });
      const before = await page.evaluate(() => scrollY);
      await swipeUp(page, await middleOf(picture));
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
    }
  });

  test('a tap selects a cell, or a node of the graph', async ({ page }) => {
    await openApp(page);
    const node = await page.locator('.graph-canvas').evaluate((canvas) => {
      const { left, top } = canvas.getBoundingClientRect();
      const { x, y } = canvas['_cyreg'].cy.nodes('[label = "5"]')[0].renderedPosition();
      return { x: left + x, y: top + y };
    });
    await page.touchscreen.tap(node.x, node.y);
    await expect(page.getByRole('heading', { name: 'Edge 3 → 4' })).toHaveCount(0);
    await expect(page.locator('.selection-bar')).toBeVisible();
    await cells(page).evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const cell = await cellPoint(page, 'Edge centrality matrix', 6, 1, 2);
    await page.touchscreen.tap(cell.x, cell.y);
    await expect(page.getByRole('heading', { name: 'Edge 1 → 2' })).toBeAttached();
    await settled(page);
    await page.getByRole('button', { name: /^Try/ }).tap();
    await expect(readout(page, 'tr W')).not.toHaveText('4.835');
    await expect(cells(page)).toBeInViewport({ ratio: 1 });
  });
});
