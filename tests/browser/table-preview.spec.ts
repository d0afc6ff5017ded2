import { openApp } from './app';
import { expectAccessible } from './axe';
import { accept, dialog, pickFile, press, savedDocument } from './files';
import { expect, test } from './fixture';

test('a table is shown as it is read, and any part of the reading can be overruled', async ({
  page,
}) => {
  test.slow();
  const preview = dialog(page);
  const role = (column) =>
    preview.getByRole('combobox', { name: `Role of column ${column}`, exact: true });
  const box = (name) => preview.getByRole('checkbox', { name });
  const open = preview.getByRole('button', { name: 'Open', exact: true });
  await openApp(page);

  await pickFile(
    page,
    'synapses.csv',
    'Survey of 2020\n\n,cell_a,cell_b,type,effect,count,size\n0,p,q,chemical,+,2,0.1\n' +
      '1,q,r,chemical,-,3,0.2\n2,r,p,electrical,+,4,0.3\n3,<b>s</b>,p,chemical,+,5,0.4\n',
  );
  await expect(preview).toContainText('q → r, −3');
  for (const [k, value] of [
    'ignore',
    'source',
    'target',
    'type',
    'sign',
    'weight',
    'ignore',
  ].entries()) {
    await expect(role(k + 1)).toHaveValue(value);
  }
  await expect(preview.getByRole('cell', { name: '<b>s</b>' })).toBeVisible();
  await expectAccessible(page);
  await role(2).selectOption('Target');
  await expect(role(3)).toHaveValue('source');
  await role(7).selectOption('Weight');
  await expect(role(6)).toHaveValue('ignore');
  await box('electrical').click();
  await expect(preview).toContainText('4 nodes, 3 edges');
  await accept(page);
  expect((await savedDocument(page)).edges.map(Object.values)).toEqual([
    ['q', 'p', 0.1],
    ['r', 'q', -0.2],
    ['p', '<b>s</b>', 0.4],
  ]);

  await pickFile(page, 'diet.csv', 'from,to,weight,grams\nfox,hare,heavy,900\nowl,vole,light,20\n');
  await expect(preview).toContainText('holds words such as "heavy"');
  await role(4).selectOption('Weight');
  await expect(preview).toContainText('fox → hare, 900');
  await press(page, 'Cancel');

  await pickFile(page, 'web.csv', 'Fresser,Beute\nfox,hare\nhare,grass\nfox,vole\n');
  await expect(preview).toContainText('could be data, or the names of the columns');
  await box('Row 1 is a header').click();
  await expect(preview).toContainText('6 nodes, 4 edges');
  await preview.getByRole('combobox', { name: 'First row' }).selectOption('From row 3');
  await expect(preview).toContainText('4 nodes, 2 edges');
  await press(page, 'Cancel');

  await pickFile(
    page,
    'areas.csv',
    'area,V1,V2,MT,depth\nV1,0,0.4,NA,7\nV2,0,0,0.3,8\nMT,0.2,0,0,9\n',
  );
  await expect(preview).toContainText('Line 2, column 4: "NA"');
  await expect(open).toBeDisabled();
  await box('Read them as no edge').click();
  await expect(preview).toContainText('4 nodes, 6 edges');
  await role(5).selectOption('Ignore');
  await expect(preview).toContainText('3 nodes, 3 edges');
  await accept(page);
  expect((await savedDocument(page)).nodes.map(({ id }) => id)).toEqual(['V1', 'V2', 'MT']);
});
