import type { Page } from '@playwright/test';
import { LESSONS } from '../../src/ui/pages/learn/lessons';
import { openApp, readout, settled } from './app';
import { press, released } from './files';
import { expect, test } from './fixture';
import { illegibleText } from './legibility';
import { button, card, clickCell, expectStep, field } from './lessons';

const sampleLink = async () => (await released('lesson-version-1-link.txt')).trim();
const cellsOf = (page: Pick<Page, 'locator'>) => page.locator('.matrices [role="application"]');

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
]) {
  test(`every step is legible on a ${viewport.width}×${viewport.height} projector`, async ({
    page,
  }) => {
    test.setTimeout(240_000);
    await page.setViewportSize(viewport);
    await openApp(page);
    await page.keyboard.press('p');
    const lessons = LESSONS.map(({ id, steps }) => [`#lesson=${id}`, steps.length] as const);
    for (const [link, count] of [...lessons, [await sampleLink(), 5] as const]) {
      await page.goto(`./${link}`);
      for (let step = 1; step <= count; step++) {
        const place = `${link.slice(0, 24)}, step ${step}`;
        await expectStep(page, step);
        await expect(card(page).locator('.lesson-text').first()).toBeVisible();
        await expect
          .configure({ soft: true })
          .poll(() => illegibleText(page), place)
          .toEqual([]);
        for (const cells of await cellsOf(page).all()) {
          await expect.soft(cells, place).toBeInViewport({ ratio: 1 });
          expect.soft((await cells.boundingBox()).width, place).toBeGreaterThanOrEqual(240);
        }
        await page.keyboard.press('PageDown');
      }
    }
  });
}

test('one step is answered in a 600×400 frame', async ({ page }) => {
  await openApp(page, (await sampleLink()).replace('&data', '&step=2&data'));
  await press(page, 'Share');
  await page.getByRole('radio', { name: 'Step 2 alone' }).click();
  const link = await field(page, 'Embed link').inputValue();
  await page.setViewportSize({ width: 600, height: 400 });
  await page.goto('about:blank');
  await page.goto(link);
  await expect(card(page)).toContainText('One edge stands out.');
  await settled(page);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await expect(cellsOf(page)).toBeInViewport({ ratio: 1 });
  expect((await cellsOf(page).boundingBox()).width).toBeGreaterThanOrEqual(200);
  await expect(button(page, 'Check')).toBeInViewport({ ratio: 1 });
  await clickCell(page, 3, 4);
  await press(page, 'Check');
  await expect(card(page)).toContainText('Right.');
  for (const name of ['Graph', 'Curve', 'Heatmap']) {
    await page.getByRole('radio', { name }).click();
    await settled(page);
    await expect.poll(() => illegibleText(page), name).toEqual([]);
  }
  const [full] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Open in ECM Studio' }).click(),
  ]);
  await expect(button(full, 'Edit a copy')).toBeVisible();
});

test('an embedded lesson leaves its host page where it is', async ({ page, baseURL }) => {
  const frame = `<iframe src="${baseURL}#lesson=slope&embed" width="900" height="640"></iframe>`;
  await page.route('**/host', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<div style="height: 600px"></div>${frame}` }),
  );
  await page.goto('./host');
  const embed = page.frameLocator('iframe');
  await expect(embed.getByRole('button', { name: 'Check' })).toBeVisible();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await embed.getByRole('button', { name: 'Step 2' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(embed.getByRole('button', { name: 'Step 3' })).toHaveAttribute('aria-current');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a swipe scrolls, and the slider is in sight of a picture', async ({ page, context }) => {
    await openApp(page, await sampleLink());
    await expectStep(page, 1);
    const [slider, graph] = [page.getByRole('slider'), page.locator('.graph-canvas')];
    await expect(slider).toBeInViewport({ ratio: 1 });
    await expect(graph).toBeInViewport({ ratio: 0.9 });
    await expect.poll(() => illegibleText(page)).toEqual([]);

    const session = await context.newCDPSession(page);
    async function swipe(x: number, y: number, dx: number, dy: number) {
      const touch = (type, touchPoints) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', [{ x, y }]);
      for (let k = 1; k <= 10; k++)
        await touch('touchMove', [{ x: x + (k * dx) / 10, y: y + (k * dy) / 10 }]);
      await touch('touchEnd', []);
    }
    const thumb = await slider.boundingBox();
    await swipe(thumb.x + thumb.width / 2, thumb.y + thumb.height / 2, 30, 0);
    await expect(readout(page, 'tr W')).not.toHaveText('4.835');

    const { x, y, width, height } = await graph.boundingBox();
    await swipe(x + width / 2, y + height / 2, 0, -300);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(200);
    await expect(slider).toBeInViewport({ ratio: 1 });
  });
});
