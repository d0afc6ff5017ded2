import { expect, test } from 'vitest';
import { fixture, workbook } from './binary-samples';
import { read, refusal } from './read';
import { SAMPLE_EDGES, SAMPLE_NAMES } from './samples';

const NUMBERED = '1>2:0.5 2>3:-2 3>3:3';

test.each(['fortran.npy', 'big-endian-half.npy', 'sparse.npz', 'level4.mat'])(
  '%s',
  async (name) => {
    expect(await read(fixture(name))).toMatchObject({ edges: NUMBERED, names: [...'1234'] });
  },
);

test.each(['named.npz', 'dense.mat', 'struct.mat'])('%s has names', async (name) => {
  const expected = { edges: SAMPLE_EDGES, names: SAMPLE_NAMES, guesses: [] };
  expect(await read(fixture(name))).toMatchObject(expected);
});

test('the variable is a choice', async () => {
  expect((await read(fixture('dense.mat'))).doubts).toContain('variable');
  expect((await read(fixture('dense.mat'), { variable: 'distance' })).edges).toBe(
    'b>a:0.5 c>b:-2 c>c:3',
  );
  expect(await refusal(fixture('dense.mat'), { variable: 'x' })).toContain('"CIJ", "distance"');
  expect(await refusal(fixture('dense.mat'), { variable: 'Names' })).toContain('holds text');
  expect((await read(fixture('struct.mat'), { variable: 'w' })).edges).toBe(SAMPLE_EDGES);
  expect((await read(fixture('stack.mat'))).guesses).toEqual(['variable']);
  expect((await read(fixture('stack.mat'), { variable: 'sc(:,:,2)' })).edges).toBe(NUMBERED);
});

test('what cannot be read says how to save it again', async () => {
  expect(await refusal(fixture('objects.npy'))).toContain('astype(float)');
  expect(await refusal(fixture('complex.mat'))).toContain('complex');
  expect(await refusal('MATLAB 7.3 MAT-file'.padEnd(600, '\0'))).toContain("'-v7'");
  expect(await refusal(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toContain('.xlsx');
});

const HEADER = ['pre', 'post', 'synapses'];
const LIST = [HEADER, ['a', 'b', 1.234]];
const MATRIX = [['A title'], [], [null, null, 'a', 'b'], [null, 'b', 2], [null, 'a']];

test('the sheet is a choice, unless only one fits', async () => {
  const nodes = [
    ['id', 'label'],
    ['a', 'Alpha'],
  ];
  const one = workbook({ Notes: [['Read me']], Nodes: nodes, Edges: LIST, Empty: [] });
  expect(await read(one)).toMatchObject({ edges: 'a>b:1.234', guesses: [] });
  const two = workbook({ List: LIST, Matrix: MATRIX });
  expect((await read(two)).guesses).toEqual(['sheet']);
  expect((await read(two, { sheet: 'matrix' })).edges).toBe('b>a:2');
  expect((await read(two, { sheet: '2' })).edges).toBe('b>a:2');
});

test.each(['#DIV/0!', '=1+1'])('the cell %s does not pass for an empty one', async (cell) => {
  const file = workbook({ Edges: [...LIST, ['b', 'c', cell]] });
  expect(await refusal(file)).toContain('Row 3, column 3');
});
