import type { Page } from '@playwright/test';
import { packLink } from '../../src/formats/share-link';
import { discPositions } from '../../src/network/positions';
import { seededRandom } from '../../src/network/random';
import { enter, openApp, settled } from './app';
import { caption, drawn } from './canvas';
import { press, savedDocument } from './files';
import { expect, test } from './fixture';

const LONG_NAME = 'a name that is far too long to be written beside a node';

/** Each node has an edge to the next and to three others, all of one weight. */
function network(size: number) {
  const random = seededRandom(size);
  const nodes = discPositions(size).map((point, k) => ({
    id: `${k}`,
    label: k === 2 ? LONG_NAME : `cell${k}`,
    attributes: { side: k % 2 ? 'left' : 'right' },
    ...point,
  }));
  const edges = nodes.flatMap((_, k) => {
    const steps = new Set([1]);
    while (steps.size < 4) steps.add(2 + Math.floor(random() * (size / 2 - 3)));
    return [...steps].map((step) => ({
      source: `${k}`,
      target: `${(k + step) % size}`,
      weight: 0.1,
    }));
  });
  return { format: 'ecm-studio', version: 1, horizon: 6, nodes, edges, inputs: inputsAt(['0']) };
}

const inputsAt = (ids) => ids.map((node) => ({ id: `u${node}`, drives: [{ node, gain: 1 }] }));

async function open(page: Page, document, view = {}) {
  await openApp(page, `#network=${await packLink({ document, view })}`);
  await drawn(page);
}

/** What Cytoscape has drawn, with places on the page. */
const elements = (page: Page, selector: string) =>
  page.locator('.graph-canvas').evaluate((canvas, selector) => {
    const { left, top } = canvas.getBoundingClientRect();
    return canvas['_cyreg'].cy.$(selector).map((element) => {
      const { x, y } = element.isNode() ? element.renderedPosition() : element.renderedMidpoint();
      return {
        ...element.data(),
        x: left + x,
        y: top + y,
        head: element.isEdge() && element.style('target-arrow-shape'),
      };
    });
  }, selector);

const count = (page: Page, selector: string) =>
  expect.poll(async () => (await elements(page, selector)).length);

const names = (page: Page) => page.locator('.graph-names text');

async function expectLegibleNames(page: Page) {
  const boxes = await names(page).evaluateAll((all) =>
    all.map((name) => name.getBoundingClientRect().toJSON()),
  );
  const overprinted = boxes.filter((a, k) =>
    boxes
      .slice(0, k)
      .some(
        (b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1,
      ),
  );
  expect(overprinted).toEqual([]);
  expect(Math.min(...boxes.map(({ height }) => height))).toBeGreaterThan(10);
}

async function chooseDrawing(page: Page, name: string) {
  await press(page, 'Drawing options');
  await page.getByRole('menuitemcheckbox', { name, exact: true }).click();
}

async function clickNode(page: Page, id: string) {
  await drawn(page);
  const [{ x, y }] = await elements(page, `node[kind="node"][ref="${id}"]`);
  await page.mouse.click(x, y);
}

for (const size of [50, 400]) {
  test(`draws ${size} nodes by their scores, names them and focuses on one`, async ({ page }) => {
    test.slow();
    const document = network(size);
    const total = document.edges.length.toLocaleString('en');
    await open(page, document);

    // The only input is at node 0, so the edges out of it matter most, and some absent ones too.
    await expect(caption(page)).toContainText(/of largest score.*best absent \(dashed\)/);
    await count(page, 'edge.leading').toBe(10);
    const best = (await elements(page, 'edge.leading')).sort((a, b) => b.width - a.width);
    expect(best.slice(0, 4).map(({ from }) => from)).toEqual(['0', '0', '0', '0']);
    const ghosts = await elements(page, 'edge.ghost');
    await expect(caption(page)).toContainText(`the ${ghosts.length} best absent`);
    const named = await names(page).allTextContents();
    for (const id of best.flatMap(({ from, to }) => [from, to]))
      expect(named).toContain(id === '2' ? `${LONG_NAME.slice(0, 23)}…` : `cell${id}`);
    await expectLegibleNames(page);

    await count(page, 'node[[degree = 0]]').toBe(0);

    await chooseDrawing(page, 'Largest weight');
    await chooseDrawing(page, `All ${total}`);
    await count(page, 'edge[kind="edge"]').toBe(document.edges.length);
    await expect(caption(page)).not.toContainText('Drawn');
    await chooseDrawing(page, '10');
    await expect(caption(page)).toContainText(
      'the 10 edges of largest weight (ties go by file order)',
    );
    await count(page, 'edge[kind="edge"]').toBe(10);

    const own = document.edges.filter(({ source, target }) => source === '30' || target === '30');
    await clickNode(page, '30');
    await count(page, 'edge[from="30"], edge[to="30"]').toBe(own.length);
    await expect(page.locator('.graph-names .selected')).toHaveText('cell30');
    const selection = page.getByRole('group', { name: 'Selection' });
    await selection.getByRole('button', { name: 'Output' }).click();
    await count(page, 'node.output').toBe(1);
    expect((await savedDocument(page)).outputs).toEqual(['30']);
    await settled(page);

    await selection.getByRole('button', { name: 'Focus' }).click();
    await expect(page.getByRole('group', { name: 'Focus' })).toContainText(
      `cell30, with ${own.length} neighbours`,
    );
    await count(page, 'node[kind="node"]').toBe(own.length + 1);
    await press(page, 'Show the whole network');
    await count(page, 'node[kind="node"]').toBe(size);

    await selection.getByRole('button', { name: 'Focus' }).click();
    await count(page, 'node[kind="node"]').toBe(own.length + 1);
    await page.keyboard.press('Escape');
    await count(page, 'node[kind="node"]').toBe(size);

    const fromAfar = await page.locator('.graph-names .minor').allTextContents();
    for (let step = 0; step < 5; step++) await press(page, 'Zoom in');
    await expectLegibleNames(page);
    const closer = await page.locator('.graph-names .minor').allTextContents();
    if (size === 400) expect(closer.length).toBeGreaterThan(fromAfar.length);
    await clickNode(page, '2');
    await expect(page.locator('.graph-names .selected')).toHaveText(LONG_NAME);

    // With the network out of sight, a double click in the ranking brings its edge back.
    await page
      .locator('.graph-canvas')
      .evaluate((canvas) => void canvas['_cyreg'].cy.panBy({ x: 1e4, y: 0 }));
    await expect(names(page)).toHaveCount(0);
    await page.locator('.ranking button').first().dblclick();
    await expect(names(page).filter({ hasText: /^cell30$/ })).toBeVisible();
    await enter(page, 'Added weight', '0.025');
    await expect(page.locator('.graph-names .weight')).toHaveText(/25$/);
  });
}

test('states a common decay, draws an undirected edge once and arranges by group', async ({
  page,
}) => {
  const { nodes, edges, ...rest } = network(50);
  const reverse = edges.map(({ source, target }) => ({
    source: target,
    target: source,
    weight: 0.1,
  }));
  const decay = nodes.map(({ id }) => ({ source: id, target: id, weight: -1 }));
  await open(
    page,
    {
      ...rest,
      version: 2,
      time: 'continuous',
      symmetric: true,
      nodes,
      edges: [...edges, ...reverse, ...decay],
      inputs: inputsAt(nodes.map(({ id }) => id)),
    },
    { groupBy: 'side', edgesBy: 'weight', edgeCount: 250 },
  );
  await expect(caption(page)).toContainText(
    '50 nodes, 200 undirected edges. Every node has a self-loop of −1, which is not drawn. Every node has an input.',
  );
  await count(page, 'edge').toBe(200);
  expect(new Set((await elements(page, 'edge')).map(({ head }) => head))).toEqual(
    new Set(['none']),
  );
  await count(page, 'node.driven').toBe(0);

  await press(page, 'Arrange the nodes');
  await page.getByRole('menuitem', { name: 'By group' }).click();
  await expect(async () => {
    const byPlace = (await elements(page, 'node')).sort((a, b) => a.x - b.x);
    for (const half of [byPlace.slice(0, 25), byPlace.slice(25)])
      expect(new Set(half.map(({ ref, fill }) => `${ref % 2} ${fill}`)).size).toBe(1);
    expect(byPlace[0].fill).not.toBe(byPlace[49].fill);
  }).toPass();
  await caption(page).getByRole('button', { name: 'left' }).click();
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('25 nodes');
});

test('one click on an offered ghost adds its edge', async ({ page }) => {
  const { nodes, ...rest } = network(50);
  await open(page, {
    ...rest,
    nodes: nodes.slice(3, 6),
    edges: [{ source: '3', target: '4', weight: 0.5 }],
    inputs: inputsAt(['3']),
  });
  await count(page, 'edge.ghost').toBeGreaterThan(0);
  await drawn(page);
  const [{ x, y, from, to }] = await elements(page, 'edge.ghost');
  await page.mouse.click(x, y);
  await expect(caption(page)).toContainText('3 nodes, 2 edges');
  expect((await savedDocument(page)).edges[1]).toMatchObject({ source: from, target: to });
});
