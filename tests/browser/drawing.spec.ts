import { openApp, settled } from './app';
import { expectAccessible } from './axe';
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
} from './canvas';
import { accept, pickFile, press, savedDocument } from './files';
import { expect, test } from './fixture';

const [a, b, c, blank] = [
  { x: 180, y: 300 },
  { x: 420, y: 300 },
  { x: 300, y: 480 },
  { x: 500, y: 560 },
];
const item = (page, name) =>
  page
    .getByRole('menuitem', { name, exact: true })
    .or(page.getByRole('menuitemcheckbox', { name, exact: true }));
const undo = (page) => page.keyboard.press('ControlOrMeta+z');
const edgesOf = async (page) =>
  (await savedDocument(page)).edges.map((e) => `${e.source}>${e.target} ${e.weight}`).sort();

async function choose(page, { x, y }, name) {
  await drawn(page);
  await page.mouse.click(x, y, { button: 'right' });
  await item(page, name).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
}

test.describe('on a new drawing', () => {
  test.beforeEach(async ({ page }) => {
    await openApp(page);
    await startEmpty(page);
    await addNodes(page, [a, b, c]);
    await drawEdge(page, a, b);
    await makeInput(page, a);
    await expect(caption(page)).toContainText('3 nodes, 1 edge');
  });

  test('a right click opens the menu of a node, an edge, an input or the canvas', async ({
    page,
  }) => {
    await choose(page, b, 'Rename');
    await expect(page.getByRole('textbox', { name: 'Node name' })).toBeFocused();
    await page.keyboard.type('V1\n');
    await choose(page, b, 'Output');
    await choose(page, between(a, b), 'Make two-way');
    await choose(page, { x: a.x, y: a.y + 64 }, 'Malicious');
    await choose(page, b, 'Copy');
    await choose(page, blank, 'Paste');
    await choose(page, { x: 100, y: 560 }, 'Add a node here');
    await choose(page, { x: 200, y: 600 }, 'Write a caption');
    await expect(page.getByRole('textbox', { name: 'Caption' })).toBeFocused();
    await page.keyboard.type('A pair.\n');
    expect(await savedDocument(page)).toMatchObject({
      notes: 'A pair.',
      nodes: [{}, { label: 'V1' }, {}, { label: 'V1 copy' }, { id: '5' }],
      edges: [{ source: '1' }, { source: '2', target: '1', weight: 0.5 }],
      inputs: [{ role: 'malicious' }],
      outputs: ['2', '4'],
    });
    await choose(page, c, 'Play an impulse from here');
    await expect(page.getByRole('row', { name: 'node 3' }).getByRole('cell').first()).toHaveText(
      '1',
    );
  });

  test('the keyboard opens the menu, renames, and nudges in one undo step', async ({ page }) => {
    await page.mouse.click(c.x, c.y);
    await page.keyboard.press('F2');
    await page.keyboard.type('MT\n');
    const before = (await savedDocument(page)).nodes[2];
    expect(before.label).toBe('MT');
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('ArrowRight');
    await page.keyboard.up('ArrowRight');
    await page.keyboard.press('Shift+ArrowUp');
    expect((await savedDocument(page)).nodes[2]).toMatchObject({
      x: before.x + 12,
      y: before.y - 24,
    });
    await undo(page);
    await undo(page);
    expect((await savedDocument(page)).nodes[2]).toEqual(before);

    await page.keyboard.press('ContextMenu');
    await expect(page.getByRole('menu', { name: 'Selection' })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('End');
    await expect(item(page, 'Delete')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('region', { name: 'Network', exact: true })).toBeFocused();

    // The heatmap keeps its own arrow keys.
    await page.getByRole('application', { name: 'Edge centrality matrix' }).press('ArrowDown');
    expect((await savedDocument(page)).nodes[2]).toEqual(before);
  });

  test('copies, cuts, pastes and duplicates, one undo step each', async ({ page }) => {
    const original = await savedDocument(page);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+x');
    await expect(page.getByText('Double-click anywhere to add a node')).toBeVisible();
    await page.mouse.move(900, 20);
    await page.keyboard.press('ControlOrMeta+v');
    await expect(caption(page)).toContainText('3 nodes, 1 edge');
    expect(await savedDocument(page)).toEqual(original);

    await page.keyboard.press('ControlOrMeta+d');
    expect(await edgesOf(page)).toEqual(['1>2 0.5', '4>5 0.5']);
    await page.keyboard.press('ControlOrMeta+c');
    await undo(page);
    expect(await savedDocument(page)).toEqual(original);

    await startEmpty(page);
    await page.keyboard.press('ControlOrMeta+v');
    await expect(caption(page)).toContainText('3 nodes, 1 edge');
    expect(await edgesOf(page)).toEqual(['4>5 0.5']);
  });

  test('an edge’s end and an input are dragged to another node', async ({ page }) => {
    const handle = (end) => middleOf(page.getByTitle(`Drag the ${end} to another node`));
    await page.keyboard.type('2\n');
    await drag(page, await handle('end'), c);
    await expect(page.getByRole('heading', { name: 'Edge 1 → 3' })).toBeVisible();
    await drawn(page);
    await drag(page, await handle('start'), b);
    expect(await edgesOf(page)).toEqual(['2>3 2']);
    await undo(page);
    expect(await edgesOf(page)).toEqual(['1>3 2']);
    await undo(page);
    await drawn(page);

    const driven = async () =>
      (await savedDocument(page)).inputs.map(({ drives }) => drives[0].node);
    await drag(page, { x: a.x, y: a.y + 64 }, c);
    expect(await driven()).toEqual(['3']);
    await drawn(page);
    await page.mouse.move(c.x + 1, c.y, { steps: 2 });
    await drag(page, await middleOf(page.getByTitle('Remove the input')), b);
    expect(await driven()).toEqual(['2']);
  });

  test('Shift draws both ways, and several edges take one weight', async ({ page }) => {
    await page.keyboard.down('Shift');
    await drawEdge(page, b, c);
    await page.keyboard.up('Shift');
    await page.keyboard.type('0.25\n');
    expect(await edgesOf(page)).toEqual(['1>2 0.5', '2>3 0.25', '3>2 0.25']);

    await choose(page, blank, 'Select every edge');
    const field = page.getByRole('textbox', { name: 'Weight of the selected edges' });
    await expect(field).toHaveValue('');
    await field.click();
    await page.keyboard.type('-1\n');
    expect(await edgesOf(page)).toEqual(['1>2 -1', '2>3 -1', '3>2 -1']);
    for (let steps = 0; steps < 3; steps++) await press(page, 'Undo');
    expect(await edgesOf(page)).toEqual(['1>2 0.5']);
  });
});

test('a locked embed offers no change of structure, and refuses the keys for one', async ({
  page,
}) => {
  await openApp(page);
  await press(page, 'Share');
  await page.getByRole('checkbox', { name: 'Lock the structure' }).check();
  const snippet = await page.getByRole('textbox', { name: 'HTML snippet' }).inputValue();
  const link = await page.evaluate(
    (html) => new DOMParser().parseFromString(html, 'text/html').querySelector('iframe')!.src,
    snippet,
  );
  await page.goto('about:blank');
  await page.goto(link);
  await settled(page);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Shift+F10');
  await expect(page.getByRole('menu').locator('.menu-item')).toHaveText([/^Copy/]);
  await page.keyboard.press('Escape');
  for (const key of ['x', 'v', 'd']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect(page.getByText('structure is locked')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('in a lesson the arrows turn the steps, and nudge only with Shift', async ({ page }) => {
  await openApp(page, '#lesson=reachability');
  await expect(caption(page)).toContainText('4 nodes');
  const undoButton = page.getByRole('button', { name: 'Undo', exact: true });
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ArrowDown');
  await drawn(page);
  await expect(undoButton).toBeDisabled();
  await page.keyboard.press('Shift+ArrowRight');
  await expect(undoButton).toBeEnabled();
  await expect(page).not.toHaveURL(/step=2/);
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/step=2/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a long press opens the menu, and is no tap', async ({ page }) => {
    await openApp(page);
    await startEmpty(page);
    await page.getByRole('button', { name: 'Add a node' }).tap();
    await expect(page.locator('.banner')).toContainText('no input yet');
    await drawn(page);
    const tools = (await page.getByRole('group', { name: 'Graph tools' }).boundingBox())!;
    const foot = (await page.locator('.graph-foot').boundingBox())!;
    expect(tools.y + tools.height).toBeLessThanOrEqual(foot.y);
    // The lone node is fitted to the middle of what the tools and the banner leave.
    const device = await page.context().newCDPSession(page);
    const touchPoints = [{ x: 213, y: (tools.y + 30 + foot.y) / 2 }];
    await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    await expect(page.getByRole('menu', { name: 'Selection' })).toBeVisible();
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await drawn(page);
    await item(page, 'Duplicate').tap();
    await expect(caption(page)).toContainText('2 nodes');
  });

  test('the selection’s bar is one row, and covers no name of a large network', async ({
    page,
  }) => {
    const nodes = Array.from({ length: 64 }, (_, k) => ({
      id: `Region ${k}`,
      x: 110 * (k % 8),
      y: 110 * (k >> 3),
    }));
    const edges = nodes.map(({ id }, k) => ({
      source: id,
      target: nodes[(k + 9) % 64].id,
      weight: 0.5,
    }));
    const inputs = nodes
      .slice(4, 8)
      .map(({ id }, k) => ({ id: `u${k}`, drives: [{ node: id, gain: 1 }] }));
    await openApp(page);
    await pickFile(
      page,
      'grid.json',
      JSON.stringify({ format: 'ecm-studio', version: 1, nodes, edges, inputs }),
    );
    await expect(async () => {
      if (await page.getByRole('dialog').isVisible()) await accept(page);
      await expect(caption(page)).toContainText('64 nodes', { timeout: 500 });
    }).toPass();
    await settled(page);
    await page.keyboard.press('ControlOrMeta+a');
    await expect(page.getByRole('button', { name: 'Malicious' })).toBeVisible();
    await drawn(page);
    const bar = (await page.getByRole('group', { name: 'Selection' }).boundingBox())!;
    const button = (await page.getByRole('button', { name: 'Delete' }).boundingBox())!;
    expect(bar.height).toBeLessThan(1.5 * button.height);
    const names = await page
      .locator('.graph-names text')
      .evaluateAll((all) => all.map((name) => name.getBoundingClientRect().toJSON()));
    expect(names.length).toBeGreaterThan(3);
    const hidden = names.filter(
      ({ top, right, left }) =>
        top < bar.y + bar.height - 1 && right > bar.x && left < bar.x + bar.width,
    );
    expect(hidden).toEqual([]);
  });
});
