import { writeFile } from 'node:fs/promises';
import { enter, fromFileMenu, openApp, readout, settled } from './app';
import { expectAccessible } from './axe';
import { caption } from './canvas';
import { accept, dialog, dropFile, paste, pickFile, press, released, savedDocument } from './files';
import { expect, test } from './fixture';

const answer = (page, name) => dialog(page).getByRole('radio', { name, exact: true }).click();
const weights = ({ edges }) => edges.map(({ source, target, weight }) => [source, target, weight]);

test.beforeEach(({ page }) => openApp(page));

test('a dropped connectome is one click from its heatmap, and one undo from the work before', async ({
  page,
}, info) => {
  const path = info.outputPath('brain.csv');
  await writeFile(path, '0,5,5,0\n5,0,0,5\n5,0,0,5\n0,5,5,0\n');
  await dropFile(page, path);
  await expect(dialog(page)).toContainText('4 nodes, 4 undirected edges');
  await expect(dialog(page)).toContainText('unstable (spectral radius ρ = 10)');
  await expect(caption(page)).toContainText('6 nodes');
  await accept(page);
  await settled(page);
  await expect(page.getByRole('application', { name: 'Edge centrality matrix' })).toBeVisible();
  // The eigenvalues are ±0.9, 0 and 0, so tr W = 4 + 2 (0.9² + 0.9⁴ + 0.9⁶).
  await expect(readout(page, 'tr W')).toHaveText('7.995');
  await press(page, 'Undo');
  await expect(readout(page, 'tr W')).toHaveText('4.835');
});

test('the preview of a picked file asks what is open, and shows each answer’s effect', async ({
  page,
}) => {
  await pickFile(page, 'areas.csv', ';V1;V2;MT\r\nV1;0;0,4;0\r\nV2;0;0;3\r\nMT;2;0;0\r\n');
  await expect(dialog(page)).toContainText('V1 → V2, 0.4');
  await answer(page, 'Targets');
  await expect(dialog(page)).toContainText('V2 → V1, 0.4');
  await answer(page, 'As they are');
  await expect(dialog(page)).toContainText('grows without bound');
  await expectAccessible(page);
  await accept(page);
  expect(weights(await savedDocument(page))).toEqual([
    ['V1', 'MT', 2],
    ['V2', 'V1', 0.4],
    ['MT', 'V2', 3],
  ]);
});

test('cells pasted onto the page open with Enter, in colours that fit', async ({ page }) => {
  await paste(page, 'from\tto\tweight\na\tb\t0.9\nb\tc\t0.001\nc\td\t0.002\n');
  await expect(dialog(page).getByRole('button', { name: 'Open', exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(caption(page)).toContainText('4 nodes, 3 edges');
  await press(page, 'View');
  await expect(page.getByRole('checkbox', { name: 'Log colours' })).toBeChecked();
});

test('a network without cycles can be scaled by its largest weight', async ({ page }) => {
  await paste(page, '[0 40 0; 0 0 -10; 0 0 0]');
  await answer(page, 'Scale the largest to 1');
  await accept(page);
  expect(weights(await savedDocument(page))).toEqual([
    ['1', '2', 1],
    ['2', '3', -0.25],
  ]);
});

test('inputs are loaded from a list of nodes or from a matrix B', async ({ page }) => {
  await fromFileMenu(page, 'Load inputs for this network…');
  await page.getByRole('textbox', { name: 'Text to read' }).fill('2, 5');
  await expectAccessible(page);
  await press(page, 'Preview');
  await expect(dialog(page)).toContainText('u2 drives 5');
  await expectAccessible(page);
  await accept(page, 'Use these inputs');
  const drives = async () => (await savedDocument(page)).inputs.map((input) => input.drives);
  expect(await drives()).toEqual([[{ node: '2', gain: 1 }], [{ node: '5', gain: 1 }]]);

  await pickFile(page, 'B.txt', 'B = [0; 0; 0.5; 0; 0; -2]');
  await press(page, 'Read as inputs instead');
  await accept(page, 'Use these inputs');
  expect(await drives()).toEqual([
    [
      { node: '3', gain: 0.5 },
      { node: '6', gain: -2 },
    ],
  ]);
});

test('a saved document opens as it was', async ({ page }) => {
  await enter(page, 'Horizon', '7');
  const document = await savedDocument(page);
  await fromFileMenu(page, 'New');
  await pickFile(page, 'work.json', JSON.stringify(document));
  await accept(page);
  expect(await savedDocument(page)).toEqual(document);
});

test('a document of version 1 still opens', async ({ page }) => {
  const text = await released('version-1.json');
  await pickFile(page, 'old.json', text);
  await accept(page);
  expect(await savedDocument(page)).toEqual(JSON.parse(text));
});

test('a file that cannot be read gets the place and the cause, and nothing is lost', async ({
  page,
}) => {
  const before = await savedDocument(page);
  const text = await released('version-1.json');
  const chain = Array.from({ length: 2000 }, (_, k) => `${k} ${k + 1}\n`).join('');
  for (const [content, message] of [
    [text.replace('0.9', '"heavy"'), /edges\[0\]\.weight.*"heavy"/],
    [text.slice(0, 200), /line \d+/],
    [text.replace('"version": 1', '"version": 99'), /newer/],
    ['source,target,weight\na,b,1\nb,c,abc', /Line 3, column 3: "abc" is not a finite number/],
    [chain, /2,001 nodes, and the limit is 2,000/],
  ] as const) {
    await pickFile(page, 'damaged', content);
    await expect(dialog(page)).toContainText(message);
    await expect(dialog(page).getByRole('button', { name: 'Open', exact: true })).toBeDisabled();
    if (content === chain) await expectAccessible(page);
    await press(page, 'Cancel');
  }
  expect(await savedDocument(page)).toEqual(before);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('a reader is fetched only for a file of its format', async ({ page, context }) => {
  const fetched: string[] = [];
  context.on('request', (request) => fetched.push(request.url()));
  await page.reload();
  await settled(page);
  const readers = () =>
    fetched.flatMap(
      (url) => /\/(formats(?=\.worker)|gml|graphml|xlsx|mat5)\b/.exec(url)?.[1] ?? [],
    );
  expect(readers()).toEqual([]);
  await paste(page, 'graph [ node [ id 1 ] ]');
  await expect(dialog(page)).toContainText('1 node');
  expect(readers()).toEqual(['formats', 'gml']);
});

test('a pasted state-space model opens with its inputs, its output and the chosen time', async ({
  page,
}) => {
  await openApp(page);
  await paste(page, 'm = 2;\nA = [0 1; -8/m -6/m];\nB = [0; 1]/m;\nC = [1 0];');
  await expect(dialog(page)).toContainText('State-space model');
  await expect(dialog(page).getByRole('radio', { name: 'Continuous' })).toBeChecked();
  await dialog(page).getByText('Discrete', { exact: true }).click();
  await expect(dialog(page).getByRole('radio', { name: 'As they are' })).toBeChecked();
  await accept(page);
  const document = await savedDocument(page);
  expect(document).toMatchObject({
    outputs: ['1'],
    inputs: [{ drives: [{ node: '2', gain: 0.5 }] }],
  });
  expect(document.time ?? 'discrete').toBe('discrete');
  expect(document.edges).toContainEqual({ source: '1', target: '2', weight: -4 });
});
