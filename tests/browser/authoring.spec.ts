import type { Page } from '@playwright/test';
import { enter, fromFileMenu, openApp, openExample, readout, settled } from './app';
import { expectAccessible } from './axe';
import { dialog, paste, pickFile, press, released, saved } from './files';
import { expect, test } from './fixture';
import { button, card, clickCell, completeSampleLesson, expectStep, field } from './lessons';
import { reply } from './lessons';
import { inStore } from './storage';

const TEXT = String.raw`The **Gramian** $W$ gives each edge *one* score.

<b>bold</b> <img src="x.png"> for $5 or $6 $\href{x.html}{here}$`;

const marking = (page: Page) => page.getByRole('status', { name: 'Marking' });
const ask = (page: Page, label: string) =>
  page.getByRole('combobox', { name: 'Question' }).selectOption({ label });
const lines = (page: Page) => page.locator('.editor-step-line');

async function startLesson(page: Page, title: string) {
  await fromFileMenu(page, 'Add to a lesson…');
  await press(page, 'Start a new lesson');
  await field(page, 'Lesson title').fill(title);
  await settled(page);
}

async function addStep(page: Page, text: string) {
  const count = await lines(page).count();
  await press(page, 'Add a step');
  await expect(page.getByRole('heading', { name: `Step ${count + 1}` })).toBeVisible();
  await field(page, 'Text of the step').fill(text);
}

test('a lesson is written, and its link is completed in a fresh profile', async ({
  page,
  browser,
  baseURL,
}) => {
  test.slow();
  await openApp(page);
  await clickCell(page, 2, 3);
  await startLesson(page, 'Edges <i>matter</i>');
  await field(page, 'Text of the step').fill(TEXT);

  await addStep(page, 'One edge stands out.');
  await ask(page, 'Pick the best edge');
  await expect(marking(page)).toContainText('3 → 4');
  await field(page, 'Hint after a wrong answer').fill('Look near the inputs.');

  await addStep(page, 'Now predict.');
  await ask(page, 'Predict a value');
  await expect(marking(page)).toContainText('passes');

  await addStep(page, 'Now design.');
  await ask(page, 'Reach a goal, staying stable');
  await page.getByRole('checkbox', { name: 'Metric', exact: true }).check();
  await enter(page, 'Goal', '4');
  await expect(marking(page)).toContainText('meets this goal before anything is changed');
  await enter(page, 'Goal', '8');
  await expect(marking(page)).toContainText('starts at 4.835');

  await addStep(page, 'Last of all.');
  await ask(page, 'Choose an answer');
  await expect(marking(page)).toContainText('at least two answers');
  await field(page, 'Wording').fill('What does the trace do as $w$ grows?');
  await field(page, 'Answer 1').fill('It falls');
  await field(page, 'Answer 2').fill('It <u>rises</u>');
  await page.getByRole('radio', { name: 'Answer 2 is right' }).check();
  await field(page, 'Explanation after the right one').fill('Each term is a square.');
  await expect(marking(page)).toContainText('It <u>rises</u>');
  await settled(page);
  await expectAccessible(page);

  await press(page, 'Share');
  const link = await field(page, 'Link').inputValue();
  await expectAccessible(page);

  const profile = await browser.newContext({ baseURL, serviceWorkers: 'block' });
  const learner = await profile.newPage();
  await learner.goto(link);
  await completeSampleLesson(learner);
  await expectAccessible(learner);
  await profile.close();
});

test('steps are captured, changed, reordered, undone and autosaved', async ({ page }) => {
  await openApp(page);
  await startLesson(page, 'Mine');
  await field(page, 'Text of the step').fill('First');
  await addStep(page, 'Second');
  await enter(page, 'Horizon', '5');
  const metrics = page.getByRole('checkbox', { name: 'Metrics' });
  await metrics.uncheck();
  await expect(field(page, 'Horizon')).toBeHidden();
  await metrics.check();
  await press(page, 'Step 1');
  await expect(field(page, 'Horizon')).toHaveValue('12');

  // Opening an example leaves the editor, and must not become the open step.
  await openExample(page, 'Ring near the limit');
  await enter(page, 'Horizon', '7');
  await fromFileMenu(page, 'Add to a lesson…');
  await dialog(page).getByRole('button', { name: 'Mine' }).click();
  await field(page, 'Text of the step').fill('Third');
  await press(page, 'Move the step up');
  await expect(lines(page)).toHaveText(['1First', 'Step 2', '3Second']);
  await expect(field(page, 'Horizon')).toHaveValue('7');
  await lines(page).nth(2).dragTo(lines(page).nth(0));
  await expect(lines(page)).toHaveText(['Step 1', '2First', '3Third']);
  await press(page, 'Delete the step');
  await expect(lines(page)).toHaveText(['Step 1', '2Third']);
  await press(page, 'Undo');
  await expect(field(page, 'Text of the step')).toHaveValue('Second');
  await enter(page, 'Horizon', '4');
  await press(page, 'Undo');
  await expect(field(page, 'Horizon')).toHaveValue('5');

  await page.reload();
  await expect(field(page, 'Lesson title')).toHaveValue('Mine');
  await press(page, 'Preview');
  for (const [k, [text, horizon]] of [
    ['Second', '5'],
    ['First', '12'],
    ['Third', '7'],
  ].entries()) {
    await expectStep(page, k + 1);
    await expect(card(page)).toContainText(text);
    await expect(field(page, 'Horizon')).toHaveValue(horizon);
    await page.keyboard.press('ArrowRight');
  }

  await press(page, 'All lessons');
  await press(page, 'Delete “Mine”');
  await expect(page.getByRole('region', { name: 'Your lessons' })).toBeHidden();
  await page
    .locator('.notice', { hasText: '“Mine”' })
    .getByRole('button', { name: 'Undo' })
    .click();
  await expect(page.getByRole('link', { name: 'Mine' })).toContainText('3 steps');
});

test('a second tab follows the edits of the first', async ({ page, context }) => {
  await openApp(page);
  await startLesson(page, 'Shared');
  await expect(page.locator('.editor .save-state')).toHaveText('Saved');
  const other = await context.newPage();
  await other.goto(page.url());
  await field(other, 'Text of the step').fill('From the second tab');
  await expect(field(page, 'Text of the step')).toHaveValue('From the second tab');
  await enter(page, 'Horizon', '3');
  await expect(field(other, 'Horizon')).toHaveValue('3');
  await other.getByRole('link', { name: 'Lessons' }).click();
  await expect(other.getByRole('region', { name: 'Your lessons' }).getByRole('link')).toHaveCount(
    1,
  );
});

test.describe('a lesson of version 1', () => {
  test('is completed from its link', async ({ page }) => {
    await openApp(page);
    await paste(page, `https://example.org/${await released('lesson-version-1-link.txt')}`);
    await completeSampleLesson(page);
  });

  test('is completed from its file, and saved whole', async ({ page }) => {
    const file = await released('lesson-version-1.json');
    await openApp(page);
    await pickFile(page, 'old.json', Buffer.from(`\ufeff${file}`, 'utf16le'));
    await completeSampleLesson(page);
    const { bytes } = await saved(page, () => page.keyboard.press('ControlOrMeta+s'));
    expect(JSON.parse(bytes.toString())).toMatchObject(JSON.parse(file));
  });

  test('opens from autosave, where a newer one is left untouched', async ({ page }) => {
    const lesson = JSON.parse(await released('lesson-version-1.json'));
    const entries = [
      { id: 'own-new', savedAt: 2, lesson: { ...lesson, version: 99 } },
      { id: 'own-old', savedAt: 1, lesson },
    ];
    await openApp(page);
    await enter(page, 'Network name', 'Mine');
    await expect(page.locator('.save-state')).toHaveText('Saved');
    await page.evaluate(
      (entries) =>
        new Promise((resolve) => {
          const request = indexedDB.open('ecm-studio');
          request.onsuccess = () => {
            const transaction = request.result.transaction('networks', 'readwrite');
            for (const entry of entries)
              transaction.objectStore('networks').put(entry, `lesson:${entry.id}`);
            transaction.oncomplete = () => resolve(request.result.close());
          };
        }),
      entries,
    );
    await page.reload();
    await press(page, 'Your networks');
    await expect(dialog(page).getByRole('listitem')).toHaveCount(1);
    await page.keyboard.press('Escape');
    await press(page, 'Learn');
    await expect(page.getByText('version 99, from a newer ECM Studio')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Edges <i>matter</i>' }).click();
    await expectStep(page, 1);
    expect(await inStore(page, (store) => store.getAll())).toEqual(expect.arrayContaining(entries));
  });
});

test('a link or a file that is cut short says so', async ({ page }) => {
  const link = (await released('lesson-version-1-link.txt')).trim();
  await page.goto(`./${link.slice(0, -40)}`);
  await expect(page.getByRole('alert')).toContainText('The link was cut short');
  await pickFile(page, 'cut.json', (await released('lesson-version-1.json')).slice(0, 900));
  await expect(page.getByText('“cut.json” was not opened')).toBeVisible();
});

test('a clicker turns the steps wherever the focus is, and a lecturer may show the answer', async ({
  page,
}) => {
  await openApp(page, (await released('lesson-version-1-link.txt')).trim());
  await expectStep(page, 1);
  await press(page, 'Present');
  await page.getByRole('slider').focus();
  await page.keyboard.press('ArrowRight');
  await expect(readout(page, 'tr W')).not.toHaveText('4.835');
  await expectStep(page, 1);
  await page.keyboard.press('PageDown');
  await expectStep(page, 2);
  await press(page, 'Show me');
  await expect(reply(page)).toContainText('3 → 4');
  await expect(button(page, 'Step 2')).toBeVisible();
  await clickCell(page, 1, 2);
  await page.keyboard.press('PageUp');
  await expectStep(page, 1);
  await expect(readout(page, 'tr W')).toHaveText('4.835');
});
