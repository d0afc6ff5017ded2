import type { Page } from '@playwright/test';
import { enter, openApp, readout, settled } from './app';
import { expectAccessible } from './axe';
import { expect, test } from './fixture';
import { ANSWERS } from './lesson-answers';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const reply = (page: Page) => page.getByRole('status', { name: 'Reply' });
const horizon = (page: Page) => page.getByRole('textbox', { name: 'Horizon' });

async function asked(page: Page) {
  await expect(button(page, 'Start over')).toBeVisible();
  await settled(page);
}

for (const [id, steps] of Object.entries(ANSWERS)) {
  test(`the lesson ${id} is completed by right answers only`, async ({ page }) => {
    await openApp(page, `#lesson=${id}`);
    for (const [k, [wrong, right]] of steps.entries()) {
      if (k > 0) await button(page, 'Next step').click();
      await asked(page);
      await wrong(page);
      await expect(reply(page)).toContainText('Not yet.');
      await expect(button(page, `Step ${k + 1}`)).toBeVisible();
      await expect(button(page, 'Next step')).toBeHidden();
      await right(page);
      await expect(reply(page)).toHaveText(/^Right/);
    }
    await expect(page.getByText('Lesson complete.')).toBeVisible();
  });
}

test('lists every lesson, follows links, and remembers what was passed', async ({ page }) => {
  await page.goto('./#lesson=<b>nothing');
  await expect(page.getByRole('alert')).toContainText('no lesson called “<b>nothing”');
  const links = page.getByRole('main').getByRole('link');
  expect(await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')))).toEqual(
    Object.keys(ANSWERS).map((id) => `#lesson=${id}`),
  );
  await expectAccessible(page);

  await links.first().click();
  await enter(page, 'Your answer', '0.4');
  await expect(page.getByRole('row', { name: 'node 3' })).toHaveText(/^node 30\.4$/);
  await button(page, 'Play').click();
  await expect(page.locator('.graph-caption')).toContainText('Impulse response');
  await button(page, 'Time step 2').click();
  await expect(page.locator('td[data-shown="true"]')).toHaveText(['', '', '0.4', '']);
  await expectAccessible(page);

  await button(page, 'Next step').click();
  await expect(page).toHaveURL(/#lesson=reachability&step=2$/);
  await page.reload();
  await expect(button(page, 'Step 2')).toHaveAttribute('aria-current', 'step');
  await page.goBack();
  await expect(links.first()).toContainText('1 of 5 steps');
});

test('being shown the answer is not a pass', async ({ page }) => {
  await openApp(page, '#lesson=first-order&step=3');
  for (const label of ['0.02', '1']) {
    await button(page, label).click();
    await expect(button(page, label)).toHaveAttribute('data-missed', 'true');
  }
  await expectAccessible(page);
  await button(page, 'Show me').click();
  await expect(page.getByText('You have passed 0 of 3 steps.')).toBeVisible();
});

test('hands its last network on, with the user’s own one undo away', async ({ page }) => {
  await openApp(page);
  await enter(page, 'Network name', 'My work');
  await page.goto('./#lesson=attacker&step=4');
  await button(page, 'All on strengthening 1 → 2').click();
  await button(page, 'Open in Design').click();
  const name = page.getByRole('textbox', { name: 'Network name' });
  await expect(name).toHaveValue('Ring under attack');
  await expect(button(page, 'Design')).toHaveAttribute('aria-current', 'page');
  await button(page, 'Undo').click();
  await expect(name).toHaveValue('My work');
});

test('leaves the user’s network, view, history and autosave alone', async ({ page }) => {
  await openApp(page);
  await enter(page, 'Network name', 'My work');
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('logdet');
  await enter(page, 'Horizon', '7');
  await settled(page);
  const value = await readout(page, 'log det W').innerText();
  const expectOwnWork = async () => {
    await button(page, 'Explore').click();
    await expect(page.getByRole('textbox', { name: 'Network name' })).toHaveValue('My work');
    await expect(page.getByRole('combobox', { name: 'Metric' })).toHaveValue('logdet');
    await expect(horizon(page)).toHaveValue('7');
    await expect(readout(page, 'log det W')).toHaveText(value);
    await expect(page).not.toHaveURL(/lesson/);
  };

  await button(page, 'Learn').click();
  await expect(page.getByRole('heading', { name: 'Learn by predicting' })).toBeVisible();
  // The user's best edge is selected, out of sight.
  await page.keyboard.press('Delete');
  await page.getByRole('link', { name: 'The four metrics' }).click();
  await asked(page);
  await expect(button(page, 'Undo')).toBeDisabled();
  await enter(page, 'Horizon', '3');
  await expectOwnWork();
  await button(page, 'Undo').click();
  await expect(horizon(page)).toHaveValue('12');
  await button(page, 'Redo').click();

  await button(page, 'Learn').click();
  await asked(page);
  await enter(page, 'Horizon', '3');
  await page.reload();
  await asked(page);
  await expectOwnWork();
  await button(page, 'Your networks').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
});
