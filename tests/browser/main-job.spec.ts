import { cellPoint, enter, expectOtherMetric, openApp, readout, settled } from './app';
import {
  addNodes,
  between,
  caption,
  drag,
  drawEdge,
  drawn,
  makeInput,
  middleOf,
  startEmpty,
  typeWeight,
} from './canvas';
import { expect, test } from './fixture';

test('draws the stem-bud, then applies, undoes and reloads its best edge', async ({ page }) => {
  await openApp(page);
  await startEmpty(page);
  // prettier-ignore
  const nodes = [[110, 380], [240, 380], [330, 240], [490, 280], [490, 450], [330, 510]].map(([x, y]) => ({ x, y }));
  await addNodes(page, nodes);
  // prettier-ignore
  const edges = [[1, 2, '0.9'], [2, 3, '0.7'], [3, 4, '0.8'], [4, 5, '0.6'], [5, 6, '0.8'], [6, 2, '0.7']];
  for (const [source, target, weight] of edges) {
    await drawEdge(page, nodes[source - 1], nodes[target - 1]);
    await typeWeight(page, between(nodes[source - 1], nodes[target - 1]), weight);
  }
  await makeInput(page, nodes[0]);
  await makeInput(page, nodes[2]);
  await enter(page, 'Horizon', '12');
  await expect(readout(page, 'tr W')).toHaveText('4.835');
  await expectOtherMetric(page, 'log det W', '−2.440');
  await expect(page.locator('.ranking li').first()).toContainText('3 → 4');

  const top = await cellPoint(page, 'Edge centrality matrix', 6, 3, 4);
  await page.mouse.click(top.x, top.y);
  await expect(page.getByRole('heading', { name: 'Edge 3 → 4' })).toBeVisible();
  await expect(page.locator('.edge-ranges')).toContainText('−5.051 to +3.451');
  await settled(page);

  const thumb = await middleOf(page.getByRole('slider', { name: 'Added weight' }));
  await drag(page, thumb, { x: thumb.x + 20, y: thumb.y });
  await expect(readout(page, 'tr W')).not.toHaveText('4.835');
  await enter(page, 'Added weight', '0.893');
  await expect(page.getByRole('textbox', { name: 'Total weight' })).toHaveValue('1.693');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.locator('.weight-sum')).toContainText('Now1.693');
  // The paper's table has 11.4 and 2.9 for this change.
  await expect(readout(page, 'tr W')).toHaveText(/^11\.[34]/);
  await expectOtherMetric(page, 'log det W', /^2\.[89]/);

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(readout(page, 'tr W')).toHaveText('4.835');
  await page.reload();
  await expect(readout(page, 'tr W')).toHaveText('4.835');
  await expectOtherMetric(page, 'log det W', '−2.440');
  await expect(page.locator('.document-name input')).toHaveValue('Untitled network');
});

test('does the same by keyboard alone', async ({ page }) => {
  await openApp(page);
  const tabTo = async (target, key = 'Tab') => {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 90; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(key);
    }
    throw new Error(`Tab never reaches ${target}`);
  };
  const button = (name) => page.getByRole('button', { name, exact: true });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key, { delay: 20 });
  };

  await tabTo(button('File'));
  await press('Enter');
  await expect(page.getByRole('menuitem', { name: 'New' })).toBeFocused();
  await press('Enter');
  await tabTo(button('Edit as a table'));
  await press('Enter');
  await tabTo(button('Add node'));
  await press('Enter', 'Enter', 'Enter');
  await tabTo(page.getByRole('checkbox', { name: 'Input at 1' }));
  await press('Space');
  await tabTo(page.getByRole('tab', { name: 'Nodes' }), 'Shift+Tab');
  await press('ArrowRight');
  await tabTo(button('Add edge'));
  await press('Enter');
  await tabTo(page.getByRole('combobox', { name: 'From' }), 'Shift+Tab');
  await press('ArrowDown', 'Tab', 'ArrowDown', 'Tab', '2', 'Tab', 'Enter');
  // 1 + 0.5² + (0.5 · 2)²
  await expect(readout(page, 'tr W')).toHaveText('2.250');
  await expect(page.getByRole('status', { name: 'Results' })).toHaveText(
    'Trace 2.250. Best edge: from 1 to 2.',
  );

  await tabTo(page.getByRole('application', { name: 'Edge centrality matrix' }));
  await press('ArrowDown', 'ArrowDown');
  await expect(page.getByRole('heading', { name: 'Edge 1 → 2' })).toBeVisible();
  await tabTo(page.getByRole('textbox', { name: 'Added weight' }));
  await page.keyboard.type('0.5');
  await tabTo(button('Apply'));
  await press('Enter');
  await expect(page.getByRole('textbox', { name: 'Weight of 1 → 2' })).toHaveValue('1');
  await expect(readout(page, 'tr W')).toHaveText('6.000');
  await press('ControlOrMeta+z');
  await expect(readout(page, 'tr W')).toHaveText('2.250');
  await press('?');
  await expect(page.getByRole('dialog', { name: 'Gestures and keys' })).toBeVisible();
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 1024, height: 768 } });

  test('draws by touch', async ({ page, context }) => {
    await openApp(page);
    await page.getByRole('button', { name: 'File', exact: true }).tap();
    await page.getByRole('menuitem', { name: 'New' }).tap();
    const device = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      device.send('Input.dispatchTouchEvent', { type, touchPoints });
    const tap = (spot) => [touch('touchStart', spot), touch('touchEnd')];
    const [a, b] = [
      { x: 150, y: 350 },
      { x: 350, y: 350 },
    ];
    for (const [k, spot] of [a, b].entries()) {
      await Promise.all([...tap(spot), ...tap(spot)]);
      await expect(caption(page)).toContainText(`${k + 1} node`);
    }
    await drawn(page);
    await page.touchscreen.tap(a.x, a.y);
    await page.getByTitle('Make it an input').tap();
    await touch('touchStart', await middleOf(page.getByTitle('Drag to a node to connect')));
    await touch('touchMove', between(a, b));
    await touch('touchMove', b);
    await touch('touchEnd');
    await expect(readout(page, 'tr W')).toHaveText('1.250');
    const middle = between(a, b);
    await drawn(page);
    await page.touchscreen.tap(middle.x, middle.y);
    await page.getByRole('textbox', { name: 'Weight', exact: true }).fill('2');
    await page.keyboard.press('Enter');
    await expect(readout(page, 'tr W')).toHaveText('5.000');
  });
});
