import { cellPoint, enter, openApp, openTime, readout, settled } from './app';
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

const [a, b, c] = [
  { x: 180, y: 300 },
  { x: 420, y: 300 },
  { x: 300, y: 480 },
];
const button = (page, name) => page.getByRole('button', { name, exact: true });
const trace = (page) => readout(page, 'tr W');

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await startEmpty(page);
  await addNodes(page, [a, b, c]);
  await drawEdge(page, a, b);
  await makeInput(page, a);
  await expect(trace(page)).toHaveText('1.250');
});

test('understands a weight however it is typed, and refuses what is none', async ({ page }) => {
  for (const [text, shown] of [
    ['1e-3', '0.001'],
    ['0,5', '0.5'],
    ['−0.2', '−0.2'],
    ['1/3', '0.3333'],
  ]) {
    await typeWeight(page, between(a, b), text);
    await expect(page.locator('.weight-sum')).toContainText(`Now${shown}+`);
  }
  const field = await typeWeight(page, between(a, b), 'abc');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('alert')).toContainText('“abc” is not a number');
  await page.keyboard.press('Escape');
  await expect(field).toBeHidden();
  await expect(trace(page)).toHaveText('1.111');
});

test('draws two-way pairs, self-loops and an edge to a new node', async ({ page }) => {
  await drawEdge(page, b, a);
  // Over a new drawing's 30 steps, the sum of 4⁻ᵗ is 4/3.
  await expect(trace(page)).toHaveText('1.333');
  await drawEdge(page, c, c);
  await expect(page.getByRole('heading', { name: 'Edge 3 → 3' })).toBeVisible();
  await page.keyboard.type('-2\n');
  await expect(button(page, 'unstable')).toBeVisible();
  await drawEdge(page, b, { x: 500, y: 450 });
  await expect(caption(page)).toContainText('4 nodes, 4 edges');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(caption(page)).toContainText('3 nodes, 3 edges');
});

test('reverses, renames, selects several and deletes, one undo step each', async ({ page }) => {
  await button(page, 'Reverse').click();
  await expect(page.getByRole('heading', { name: 'Edge 2 → 1' })).toBeVisible();
  await expect(trace(page)).toHaveText('1.000');
  await button(page, 'Undo').click();
  await drawn(page);

  await page.mouse.dblclick(b.x, b.y);
  await expect(page.getByRole('textbox', { name: 'Node name' })).toBeFocused();
  await page.keyboard.type('<b>V1</b>\n');
  await expect(page.locator('.ranking li').first()).toContainText('1 → <b>V1</b>');

  await page.keyboard.down('Shift');
  await drag(page, { x: 520, y: 220 }, { x: 250, y: 540 });
  await page.keyboard.up('Shift');
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('items');
  await page.keyboard.press('Delete');
  await expect(caption(page)).toContainText('1 node, 0 edges');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(caption(page)).toContainText('3 nodes, 1 edge');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(caption(page)).toContainText('1 node, 0 edges');
});

test('moving a node is one undo step and computes nothing', async ({ page }) => {
  await settled(page);
  await page.mouse.click(c.x, c.y);
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.calls = 0;
    Worker.prototype.postMessage = function (...message) {
      window.calls++;
      post.apply(this, message);
    };
  });
  const moved = { x: 150, y: 500 };
  await drag(page, c, moved);
  await page.mouse.dblclick(moved.x, moved.y);
  await expect(page.getByRole('textbox', { name: 'Node name' })).toHaveValue('3');
  await page.keyboard.press('Escape');
  await button(page, 'Undo').click();
  await expect(button(page, 'Redo')).toBeEnabled();
  await drawn(page);
  await page.mouse.dblclick(c.x, c.y);
  await expect(page.getByRole('textbox', { name: 'Node name' })).toHaveValue('3');
  expect(await page.evaluate(() => window.calls)).toBe(0);
});

test('an input drives a second node, with a gain', async ({ page }) => {
  const input = { x: a.x, y: a.y + 64 };
  await drawEdge(page, input, c);
  await expect(trace(page)).toHaveText('2.250');
  await typeWeight(page, between(input, c), '3', 'Gain');
  await expect(trace(page)).toHaveText('10.25');
});

test('the weight matrix takes a weight in the cell of that edge', async ({ page }) => {
  await page.getByRole('tab', { name: 'Weights' }).click();
  const cell = await cellPoint(page, 'Weight matrix', 3, 2, 3);
  await page.mouse.click(cell.x, cell.y);
  await page.keyboard.type('2\n');
  await expect(page.getByRole('heading', { name: 'Edge 2 → 3' })).toBeVisible();
  await expect(trace(page)).toHaveText('2.250');
});

test('says why there is no log-det, and each way out works', async ({ page }) => {
  await expect(page.getByText('Node 3 cannot be reached from any input.')).toBeVisible();
  await page.getByRole('combobox', { name: 'Metric' }).selectOption('Log-det');
  await expect(readout(page, 'log det W')).toHaveText('—');
  await button(page, 'Add inputs until controllable').first().click();
  await expect(readout(page, 'log det W')).toHaveText('−1.386');

  await enter(page, 'Horizon', '1');
  await button(page, 'Set the horizon to 2').first().click();
  await expect(readout(page, 'log det W')).toHaveText('−1.386');

  await page.getByRole('combobox', { name: 'Metric' }).selectOption('K-th eigenvalue');
  await expect(page.getByRole('region', { name: 'Matrices' })).toContainText(/repeated/);
  await button(page, 'Use the trace').click();

  await drawEdge(page, c, c);
  await page.keyboard.type('2\n');
  await openTime(page);
  await page.getByRole('checkbox', { name: 'Infinite horizon' }).check();
  await page.keyboard.press('Escape');
  await expect(trace(page)).toHaveText('—');
  await button(page, 'Normalise…').first().click();
  await button(page, 'Normalise').click();
  // 1 + (0.5 · 0.45)² + 1 / (1 − 0.9²)
  await expect(trace(page)).toHaveText('6.314');
});

test('the drawing asks for no frames while nothing changes, and wakes for an edit', async ({
  page,
}) => {
  const framesAskedFor = () =>
    page.evaluate(async () => {
      const request = window.requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => (count++, request(callback));
      for (let frame = 0; frame < 10; frame++) await new Promise(request);
      window.requestAnimationFrame = request;
      return count;
    });
  const pictureAtRest = async () => {
    await expect.poll(framesAskedFor).toBe(0);
    return page.locator('canvas[data-id="layer2-node"]').evaluate((canvas) => canvas.toDataURL());
  };
  for (const key of ['Control+z', 'Control+y']) {
    const before = await pictureAtRest();
    await page.keyboard.press(key);
    await expect.poll(async () => (await pictureAtRest()) !== before).toBe(true);
  }
});

test('Escape cancels an edge being drawn, and keeps the selection', async ({ page }) => {
  await page.mouse.move(b.x, b.y, { steps: 2 });
  const handle = await middleOf(page.getByTitle('Drag to a node to connect'));
  await page.mouse.move(handle.x, handle.y);
  await page.mouse.down();
  await page.mouse.move(c.x, c.y, { steps: 6 });
  await expect(page.locator('.graph-drawing')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(page.locator('.graph-drawing')).toHaveCount(0);
  await page.mouse.up();
  await drawn(page);
  await expect(caption(page)).toContainText('3 nodes, 1 edge');
  await expect(page.getByRole('heading', { name: 'Edge 1 → 2' })).toBeVisible();
});

test('a double click never reaches a control that its first click brought up', async ({ page }) => {
  async function doubleClick({ x, y }) {
    await page.mouse.move(x, y);
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await drawn(page);
    }
  }
  await button(page, 'Edit as a table').click();
  await doubleClick(await middleOf(button(page, 'Back to the drawing')));
  await expect(caption(page)).toContainText('3 nodes, 1 edge');

  // The next row's Delete moves up under the pointer.
  await button(page, 'Edit as a table').click();
  await page.getByRole('tab', { name: 'Nodes' }).click();
  await doubleClick(await middleOf(button(page, 'Delete node 2')));
  await button(page, 'Back to the drawing').click();
  await expect(caption(page)).toContainText('2 nodes');

  await doubleClick(await middleOf(button(page, 'Add a node')));
  await expect(caption(page)).toContainText('4 nodes');
});
