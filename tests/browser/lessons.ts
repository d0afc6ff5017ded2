import type { Page } from '@playwright/test';
import { cellPoint, enter, settled } from './app';
import { press } from './files';
import { expect } from './fixture';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const card = (page: Page) => page.getByRole('region', { name: 'Lesson', exact: true });
export const reply = (page: Page) => page.getByRole('status', { name: 'Reply' });

export async function expectStep(page: Page, step: number) {
  await expect(card(page).getByRole('heading')).toContainText(`step ${step}`);
  await settled(page);
}

export async function clickCell(page: Page, source: number, target: number) {
  const { x, y } = await cellPoint(page, 'Edge centrality matrix', 6, source, target);
  await page.mouse.click(x, y);
}

/**
 * Works through the lesson that `authoring.spec.ts` writes and `released` holds. It is about the
 * six-node example, whose trace is 4.835.
 */
export async function completeSampleLesson(page: Page) {
  const fails = async (words: string) => {
    await expect(reply(page)).toContainText('Not yet.');
    await expect(reply(page)).toContainText(words);
    await expect(button(page, 'Next step')).toBeHidden();
  };
  const passes = async (words: string) => {
    await expect(reply(page)).toHaveText(/^Right/);
    await expect(reply(page)).toContainText(words);
  };

  await expectStep(page, 1);
  await expect(card(page).getByRole('heading')).toContainText('Edges <i>matter</i>');
  await expect(card(page).locator('strong')).toHaveText('Gramian');
  await expect(card(page).locator('em')).toHaveText('one');
  await expect(card(page).locator('.katex')).toHaveCount(2);
  await expect(card(page)).toContainText('<b>bold</b> <img src="x.png"> for $5 or $6');
  await expect(card(page).locator('b, i, img, a:not(.lesson-back)')).toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'Edge 2 → 3' })).toBeVisible();
  await page.keyboard.press('ArrowRight');

  await expectStep(page, 2);
  await expect(page.getByRole('region', { name: 'Ranking' })).toBeHidden();
  await press(page, 'Check');
  await fails('No edge is selected');
  await clickCell(page, 1, 2);
  await press(page, 'Check');
  await fails('It is not 1 → 2. Look near the inputs.');
  await clickCell(page, 3, 4);
  await press(page, 'Check');
  await passes('3 → 4');
  await press(page, 'Next step');

  await expectStep(page, 3);
  await expect(card(page)).toContainText('once 0.5 is added to 2 → 3');
  await expect(page.getByRole('slider')).toHaveCount(0);
  await enter(page, 'Your answer', '4.835');
  await fails('not within 3%');
  await enter(page, 'Your answer', '6.83');
  await passes('It is');
  await page.keyboard.press('PageDown');

  await expectStep(page, 4);
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('logdet');
  await expect(page.getByText('are locked in this step')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Metric' })).toHaveValue('trace');
  for (const [added, fault] of [
    ['0.1', 'must be at least 8'],
    ['5', 'not stable'],
  ]) {
    await enter(page, 'Added weight', added);
    await press(page, 'Check');
    await fails(fault);
  }
  await enter(page, 'Added weight', '1');
  await press(page, 'Check');
  await passes('the network is stable');
  await press(page, 'Next step');

  await expectStep(page, 5);
  await press(page, 'It falls');
  await fails('Try another');
  await press(page, 'It <u>rises</u>');
  await passes('Each term is a square');
  await expect(card(page).locator('u')).toHaveCount(0);
  await expect(page.getByText('Lesson complete.')).toBeVisible();
}
