import { chooseNodes, enter, openApp, readout, settled } from './app';
import { addNodes, between, drawEdge, drawn, makeInput, startEmpty } from './canvas';
import { expect, test } from './fixture';

test('a lone node is set aside by outputs, or joined by the edge that raises the rank', async ({
  page,
}) => {
  test.slow();
  const button = (name: string) => page.getByRole('button', { name, exact: true }).first();
  const ring = [
    { x: 150, y: 260 },
    { x: 350, y: 260 },
    { x: 350, y: 430 },
    { x: 150, y: 430 },
  ];
  const lone = { x: 260, y: 540 };
  await openApp(page);
  await startEmpty(page);
  await addNodes(page, [...ring, lone]);
  for (const [k, from] of ring.entries()) {
    await drawEdge(page, from, ring[(k + 1) % 4]);
    await page.keyboard.type('0.5\n');
  }
  await makeInput(page, ring[0]);
  await enter(page, 'Horizon', '5');
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('Log-det');
  await expect(page.getByText('the controllability matrix has rank 4 of 5')).toBeVisible();
  await expect(button('Add 4 → 5')).toBeVisible();

  // An impulse reaches 2 with size 1/2 and 3 with size 1/4, and not again within five steps.
  await button('Choose outputs…').click();
  await page.getByRole('textbox', { name: 'Output nodes' }).fill('3, 2');
  await page.keyboard.press('Enter');
  await expect(readout(page, 'log det W')).toHaveText('−4.159');
  await expect(button('controllable')).toBeVisible();
  await page.getByRole('tab', { name: 'Gramian' }).click();
  await expect(page.getByText('W on the outputs').first()).toBeVisible();

  // Any moved node serves a single output.
  await chooseNodes(page, 'Output', '5');
  await button('uncontrollable').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Choose outputs…' }).click();
  await expect(page.getByRole('textbox', { name: 'Output nodes' })).toBeFocused();
  await page.keyboard.press('Escape');
  await button('Other edges…').click();
  const list = page.getByRole('dialog', { name: 'Edges that raise the rank' });
  await expect(list.getByRole('listitem')).toHaveCount(4);
  await list.getByRole('button', { name: 'Add 1 → 5' }).click();
  await expect(readout(page, 'log det W')).toHaveText('−1.386');
  await page.keyboard.press('ControlOrMeta+z');

  await chooseNodes(page, 'Output', 'all');
  await expect(button('Add 4 → 5')).toBeVisible();
  await drawn(page);
  const ghost = between(ring[3], lone);
  await page.mouse.click(ghost.x, ghost.y);
  await settled(page);
  await expect(button('controllable')).toBeVisible();
  await expect(page.locator('.banner')).toHaveCount(0);
});
