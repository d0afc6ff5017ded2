import { writeFile } from 'node:fs/promises';
import { enter, fromFileMenu, openApp } from './app';
import { expectAccessible } from './axe';
import { accept, dialog, dropFile, pickFile, press, savedDocument } from './files';
import { expect, test } from './fixture';

/** Two halves, each linked within itself, with the names L_r0, … and R_r0, … */
function brain(size) {
  const half = size / 2;
  const nodes = Array.from({ length: size }, (_, k) => k);
  const weight = (i, j) => (i !== j && i < half === j < half && (i + j) % 5 < 2 ? 1 / size : 0);
  return {
    matrix: nodes.map((i) => nodes.map((j) => weight(i, j)).join(',')).join('\n'),
    names: nodes.map((k) => `${k < half ? 'L' : 'R'}_r${k % half}`),
  };
}

const legend = (page) => dialog(page).getByRole('list', { name: 'Groups' });
const valuesOf = ({ nodes }, name) => nodes.map(({ attributes }) => attributes?.[name]);

test('50 nodes: names dropped with a matrix, grouped, edited and undone', async ({
  page,
}, info) => {
  test.slow();
  const { matrix, names } = brain(50);
  const paths = [info.outputPath('a.csv'), info.outputPath('b.csv')];
  await writeFile(paths[0], names.join(','));
  await writeFile(paths[1], matrix);
  await openApp(page);
  await dropFile(page, ...paths);
  await expect(dialog(page)).toContainText('matched to 50 nodes by order');
  await accept(page);
  await press(page, 'Group by hemisphere');

  await press(page, 'Edit as a table');
  await expect(page.getByRole('textbox', { name: 'hemisphere of L_r3' })).toHaveValue('L');
  await enter(page, 'Name of a new column', '<b>note');
  await enter(page, '<b>note of L_r1', '=1+1');
  await press(page, 'Names and groups…');
  await expect(legend(page)).toHaveText('L (25 nodes)R (25 nodes)');
  await page.getByRole('textbox', { name: 'Nodes to put in a group' }).fill('*_R0');
  await expect(dialog(page)).toContainText('2 nodes: L_r0 and R_r0');
  await enter(page, 'Name of the group', '<i>middle');
  await expect(legend(page)).toHaveText('<i>middle (2 nodes)L (24 nodes)R (24 nodes)');
  await expectAccessible(page);
  await accept(page, 'Done');
  await press(page, 'Undo');
  const document = await savedDocument(page);
  expect(valuesOf(document, 'hemisphere')).toEqual(names.map((name) => name[0]));
  expect(document.nodes[1]).toMatchObject({ label: 'L_r1', attributes: { '<b>note': '=1+1' } });

  await page.keyboard.press('ControlOrMeta+k');
  await dialog(page).getByRole('combobox').fill('R_r24');
  await page.keyboard.press('Enter');
  await fromFileMenu(page, 'Names and groups…');
  await enter(page, 'Name of the group', 'Selected');
  await expect(legend(page)).toHaveText('L (25 nodes)R (24 nodes)Selected (1 node)');
  await accept(page, 'Done');

  await pickFile(page, 'labels.txt', names.slice(1).join('\n'));
  await expect(dialog(page)).toContainText('describes 49 nodes, but the network has 50');
  await expect(dialog(page).getByRole('button', { name: 'Add to this network' })).toBeDisabled();
});

test('400 nodes: a BrainNet file is added, and communities are detected', async ({ page }) => {
  test.slow();
  const { matrix, names } = brain(400);
  const rows = names.map((name, k) => `${k % 20} ${Math.floor(k / 20)} ${k} ${k % 4} 1 ${name}`);
  await openApp(page);
  await pickFile(page, 'brain.csv', matrix);
  await accept(page);
  await pickFile(page, 'atlas.node', rows.join('\n'));
  await accept(page, 'Add to this network');

  await fromFileMenu(page, 'Names and groups…');
  await expect(legend(page)).toContainText('3 (100 nodes)');
  await press(page, 'Detect communities');
  await expect(dialog(page).getByLabel('Group by')).toHaveValue('community', { timeout: 30_000 });
  await dialog(page).getByLabel('Name the nodes by').selectOption({ label: 'z: 0, 1…' });
  await accept(page, 'Done');
  const document = await savedDocument(page);
  const [first, right, above] = [0, 1, 20].map((k) => document.nodes[k]);
  expect(right).toMatchObject({ label: '1', y: first.y, attributes: { name: 'L_r1' } });
  expect(right.x - first.x).toBeGreaterThan(50);
  expect(first.y - above.y).toBe(right.x - first.x);
  // No edge joins the halves, so no community may.
  const communities = valuesOf(document, 'community');
  expect(new Set(communities).size).toBeLessThan(11);
  expect(communities.slice(0, 200).filter((each) => communities.includes(each, 200))).toEqual([]);
});
