import { expect, test } from 'vitest';
import { importInputs } from '../../../src/formats/import-inputs';

const NODES = [{ id: '1', label: 'V1' }, { id: '2', label: 'Area 2' }, { id: '3' }];

async function inputsIn(text, options = {}) {
  const opened = await importInputs({ name: 'B', bytes: Buffer.from(text) }, NODES, options);
  if (!opened.ok) return opened.message;
  return opened.value
    .map(({ drives }) => drives.map(({ node, gain }) => `${node}:${gain}`).join('+'))
    .join(' ');
}

test.each([
  ['V1\nArea 2\n', '1:1 2:1'],
  ['Area 2\nV1\n', '2:1 1:1'],
  ['inputs\n3\n1', '3:1 1:1'],
  ['V1, 3', '1:1 3:1'],
  ['[1 3]', '1:1 3:1'],
  ['1\n0\n0.5', '1:1+3:0.5'],
  ['1\n1\n1', '1:1+2:1+3:1'],
  ['1 0\n0 0\n0 -2', '1:1 3:-2'],
  ['1,0,0\n0,0,2', '1:1 3:2'],
  ['B = [1 0; 0 0; 0 2];', '1:1 3:2'],
  ['A = [0 1 0; 0 0 1; 1 0 0]; B = [0; 1; 0];', '2:1'],
  ['node,left,right\n3,0,2\nV1,1,0', '1:1 3:2'],
  [',0,1\n0,1,0\n1,0,0\n2,0,2', '1:1 3:2'],
  ['V1\nV9', expect.stringContaining('No node has the id or label "V9"')],
  ['1 0\n0 1', expect.stringContaining('a row for each of the 3 nodes')],
  ['0\n0\n0', expect.stringContaining('no inputs')],
])('%j', async (text, expected) => {
  expect(await inputsIn(text)).toEqual(expected);
});

test('a column of numbers that all name nodes may be either', async () => {
  expect(await inputsIn('3\n1\n2')).toBe('3:1 1:1 2:1');
  expect(await inputsIn('3\n1\n2', { table: 'matrix' })).toBe('1:3+2:1+3:2');
});
