import { cellPoint, enter, fromFileMenu, openApp, openExample, settled } from './app';
import { expectAccessible } from './axe';
import { addNodes, drawEdge, makeInput, startEmpty } from './canvas';
import { press, savedDocument } from './files';
import { expect, test } from './fixture';

test('the first screen asks its question, answers it and offers a tour', async ({ page }) => {
  await openApp(page);
  const answer = page.locator('.headline-answer');
  await expect(page.getByRole('heading', { name: /^Which edge does most/ })).toBeVisible();
  await expect(answer).toHaveText('Strengthening 3 → 4 raises the trace fastest.');
  await page.getByText('Absent', { exact: true }).click();
  await expect(answer).toHaveText('Adding 5 → 1 raises the trace fastest.');
  await answer.getByRole('button').click();
  await expect(page.getByRole('heading', { name: 'New edge 5 → 1' })).toBeVisible();

  await press(page, 'How it works ›');
  const tour = page.getByRole('region', { name: 'How it works' });
  for (const spot of ['graph', 'metric', 'matrix', 'edge']) {
    await expect(page.locator('.toured')).toHaveAttribute('data-spot', spot);
    await page.keyboard.press('ArrowRight');
  }
  await expect(tour).toContainText('Chanekar and Cortés');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Learn' })).toHaveAttribute('aria-current', 'page');
});

test('an example keeps its caption, which is edited as plain text in one step', async ({
  page,
}) => {
  await openApp(page);
  await openExample(page, 'Twin paths');
  const notes = page.locator('.notes');
  await expect(notes).toContainText('nodes 2 and 3 always move together');
  await notes.click();
  await page.keyboard.type(' dropped');
  await page.keyboard.press('Escape');
  await expect(notes).not.toContainText('dropped');

  await startEmpty(page);
  await expect(notes).toHaveText('Add a caption…');
  await fromFileMenu(page, 'Write a caption…');
  await expect(page.getByRole('menu')).toHaveCount(0);
  await page.keyboard.type('<b>Week 3</b>\n');
  await expect(notes).toHaveText('<b>Week 3</b>');
  expect(await savedDocument(page)).toMatchObject({ version: 1, notes: '<b>Week 3</b>' });
  await press(page, 'Undo');
  await expect(notes).toHaveText('Add a caption…');
});

test('the edge that closes a new ring has a score, or says that the horizon is short', async ({
  page,
}) => {
  await openApp(page);
  await startEmpty(page);
  const ring = [
    { x: 180, y: 280 },
    { x: 420, y: 280 },
    { x: 420, y: 500 },
    { x: 180, y: 500 },
  ];
  await addNodes(page, ring);
  for (const [k, from] of ring.entries()) await drawEdge(page, from, ring[(k + 1) % 4]);
  await makeInput(page, ring[0]);
  await settled(page);
  async function pick(source, target) {
    const { x, y } = await cellPoint(page, 'Edge centrality matrix', 4, source, target);
    await page.mouse.click(x, y);
  }
  const panel = page.getByRole('region', { name: 'Selected edge' });
  await pick(4, 1);
  await expect(panel).toContainText('Strengthening this edge raises the trace');
  await enter(page, 'Horizon', '4');
  await expect(panel).toContainText('0 only because a horizon of 4 steps is too short');
  await press(page, 'Use 30 steps');
  await expect(panel).toContainText('Strengthening this edge raises the trace');

  // This score is zero at every horizon, since it would join signals that never coincide.
  await enter(page, 'Horizon', '4');
  await pick(1, 3);
  await expect(panel).toContainText('To first order, its weight leaves the trace unchanged');
});
