import type { Page } from '@playwright/test';
import { openApp, settled } from './app';
import { expectAccessible } from './axe';
import { expect, test } from './fixture';
import { ANSWERS } from './lesson-answers';

/** How far each ellipse of the chart reaches along the vertical axis. */
const heights = (page: Page) =>
  page
    .getByRole('img', { name: 'Reachable ellipse' })
    .locator('.js-plotly-plot')
    .evaluate((chart) => chart['data'].map(({ y }) => Number(Math.max(...y).toFixed(3))));

test('the reachable ellipse follows an edit of a weight', async ({ page }) => {
  await openApp(page, '#lesson=metrics&step=4');
  // Node 4 is reached through the weights 0.9, 0.8 and 0.2, and the answer makes the last 0.3.
  await expect.poll(() => heights(page)).toEqual([0.144]);
  const [, right] = ANSWERS.metrics[3];
  await right(page);
  await expect.poll(() => heights(page)).toEqual([0.144, 0.216]);
  await expectAccessible(page);
});

test('a lesson states the problem, but offers no remedy that gives the answer away', async ({
  page,
}) => {
  await openApp(page, '#lesson=reachability&step=3');
  const banner = page.locator('.banner');
  await expect(banner).toContainText('Nodes 1 and 2 cannot be reached');
  await settled(page);
  await expect(banner.getByRole('button')).toHaveCount(0);
});
