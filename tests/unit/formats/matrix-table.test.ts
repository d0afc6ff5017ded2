import { describe, expect, test } from 'vitest';
import { read, refusal } from './read';

const EDGES = '1>2:0.5 2>3:-2 3>1:3 3>3:1';
const NAMED = 'a>b:0.5 b>c:-2 c>a:3 c>c:1';

describe('a matrix without names reads the same', () => {
  test.each([
    '0,0.5,0\n0,0,-2\n3,0,1',
    '0 0.5 0\n0 0 -2\n3 0 1\n',
    '  0.0D+00  5.0D-01  0\n 0 0 -2\n 3 0 1\n',
    '0;0,5;0\r\n0;0;-2\r\n3;0;1\r\n',
    '0 0,5 0\n0 0 -2\n3 0 1',
    '0\t0.5\t0\t\n0\t0\t-2\t\n3\t0\t1\t\n',
    '\t0.5\t\n\t\t-2\n3\t\t1\n',
    '0, 0.5, 0;\n0, 0, -2;\n3, 0, 1;',
    'Connectivity of subject 12, left side\n0,0.5,0\n0,0,-2\n3,0,1',
    'Weights,,\n,,\n0,0.5,0\n0,0,-2\n3,0,1\n,,\n',
    '[0 0.5 0; 0 0 -2; 3 0 1]',
    '0 0.5 0; 0 0 -2; 3 0 1',
    'A = 0.5 * [0 1 0; 0 0 -4; 6 0 2]',
    '[0 1 0; 0 0 -4; 6 0 2] / 2',
    'A = [0, .5, ... first row\n'.replace(' first row', '') + ' 0\n0 0 −2 % second\n3 0 1];',
    "A = [0 0 3; 0.5 0 0; 0 -2 1]';",
    'import numpy as np\nA = np.array([[0, 1/2, 0],\n [0, 0, -2.],\n [3, 0, 1]], dtype=float)',
    '[[ 0.   0.5\n 0. ]\n [ 0.   0.  -2. ]\n [ 3.   0.   1. ]]',
    'A = [0 0.5 0; 0 0 -2; 3 0 1];\nx0 = [1; 0; 0];',
    'A =\n\n 1.0e-02 *\n\n Columns 1 through 2\n\n 0 50\n 0 0\n 300 0\n\n Column 3\n\n 0\n -200\n 100\n',
  ])('%j', async (file) => {
    expect(await read(file)).toMatchObject({ edges: EDGES, names: ['1', '2', '3'], guesses: [] });
  });
});

describe('a matrix with names reads the same', () => {
  test.each([
    ',a,b,c\na,0,0.5,0\nb,0,0,-2\nc,3,0,1',
    'region,c,a,b\nb,-2,,\na,,,0.5\nc,1,3,',
    ',A ,B,C\n a,0,0.5,0\nb,0,0,-2\nc,3,0,1',
    '"a" "b" "c"\n"a" 0 0.5 0\n"b" 0 0 -2\n"c" 3 0 1',
    '   a    b   c\na  0  0.5   0\nb  0    0  -2\nc  3    0   1',
    'a,b,c\n0,0.5,0\n0,0,-2\n3,0,1',
    '# a,b,c\n0,0.5,0\n0,0,-2\n3,0,1',
    'a,0,0.5,0\nb,0,0,-2\nc,3,0,1',
    ',V1,V2,V3\na,0,0.5,0\nb,0,0,-2\nc,3,0,1',
    ',0,1,2\na,0,0.5,0\nb,0,0,-2\nc,3,0,1',
    'Title,,,,\n,,left,,right\n,,a,b,c\nleft,a,0,0.5,0\n,b,0,0,-2\nright,c,3,0,1',
    ',a,b,c,Total\na,0,0.5,0,0.5\nb,0,0,-2,-2\nc,3,0,1,4\nTotal,3,0.5,-1,2.5',
    'to \\ from,a,b,c\na,0,0,3\nb,0.5,0,0\nc,0,-2,1',
  ])('%j', async (file) => {
    expect(await read(file)).toMatchObject({ edges: NAMED, guesses: [] });
  });
});

test.each([
  [',0,1,2\n0,0,0.5,0\n1,0,0,2\n2,3,0,0', '0>1:0.5 1>2:2 2>0:3'],
  ['0,1,2\n0,0.5,0\n0,0,2\n3,0,0', '0>1:0.5 1>2:2 2>0:3'],
  [',20,10\n10,1,0\n20,0,2', '10>20:1 20>10:2'],
  [',5,2\n5,,4\n2,4,', '1>2:5 1>3:2 2>1:5 2>3:4 3>1:2 3>2:4'],
  [',1,2\n,,3\n,,', '1>2:1 1>3:2 2>3:3'],
  [',X46,V.1\n46,0,1\nV-1,2,0', '46>V-1:1 V-1>46:2'],
  [',source,target\nsource,0,1\ntarget,0,0', 'source>target:1'],
  ['NaN,1,0,0\n2,NaN,0,0\n0,0,NaN,0\n0,0,0,NaN', '1>2:1 2>1:2'],
  ['FALSE,TRUE\nFALSE,FALSE', '1>2:1'],
  ['0 1\n1 0', '1>2:1 2>1:1'],
  ['0.5', '1>1:0.5'],
])('%j', async (file, edges) => {
  expect(await read(file)).toMatchObject({ edges, guesses: [] });
});

test('rows are sources unless told, and only an unsymmetric matrix raises the question', async () => {
  expect(await read('0,2,0\n0,0,0\n1,0,0')).toMatchObject({ edges: '1>2:2 3>1:1' });
  expect((await read('0,2,0\n0,0,0\n1,0,0')).doubts).toContain('rows');
  expect((await read('0,2,0\n0,0,0\n1,0,0', { rows: 'targets' })).edges).toBe('1>3:1 2>1:2');
  expect((await read(',a,b\na,0,1\nb,1,0')).doubts).toEqual([]);
});

test('a triangle can be mirrored', async () => {
  const half = ',a,b\na,1,2\nb,,';
  expect((await read(half)).doubts).toContain('direction');
  expect((await read(half, { direction: 'undirected' })).edges).toBe('a>a:1 a>b:2 b>a:2');
});

test('a matrix that is not square is aligned by name', async () => {
  const { edges, names, notes } = await read(',a,b,c\nc,1,,\na,,2,3');
  expect([edges, names.join('')]).toEqual(['a>b:2 a>c:3 c>a:1', 'abc']);
  expect(notes).toContain('a column but no row: "b"');
});

test('two nodes may share a label', async () => {
  const { document } = await read(',x,x,y\nx,0,1,0\nx,0,0,2\ny,0,0,0');
  expect(document.nodes).toEqual([{ id: 'x' }, { id: 'x (2)', label: 'x' }, { id: 'y' }]);
  expect(document.edges[1]).toEqual({ source: 'x (2)', target: 'y', weight: 2 });
});

test('three rows of three numbers may be either', async () => {
  const file = '1 2 4\n2 3 5\n3 1 6';
  expect((await read(file)).guesses).toEqual(['table']);
  expect((await read(file, { table: 'edges' })).edges).toBe('1>2:4 2>3:5 3>1:6');
  expect((await read(file, { table: 'matrix' })).document.edges).toHaveLength(9);
});

test.each([
  ['0,1,0\n1,0,1', 'is 2 × 3'],
  ['0,1,0,0,1\n1,0,1,0,0\n0,0,0,1,1\n1,1,0,0,0', 'is 4 × 5'],
  ['0,1,0,0\n1,0,1\n0,0,0,1\n1,1,0,0', 'Line 2 has 3 values'],
  ['0,1,0,0\n1,0,1,0,1\n0,0,0,1\n1,1,0,0', 'Line 2 has 5 values'],
  ['0,1,0,0\n1,0,x,0\n0,0,0,1\n1,1,0,0', 'Line 2, column 3: "x"'],
  ['0,x,0,0\n1,0,1,0\n0,0,0,1\n1,1,0,0', 'Line 1, column 2: "x"'],
  [',a,b\na,NaN,1\nb,1,0', 'Line 2, column 2: "NaN"'],
  [',a,b,a\nb,0,1,0\na,1,0,0\na,0,0,1', 'Two rows are named "a"'],
  [',a,b,c', 'a header but no rows'],
  ['a,b,\n0,1,a\n1,x,b', 'Line 3, column 2: "x"'],
  ['[0 1; 1]', 'row 2 has 1 entry'],
  ['[0 1; 1 0', 'cut short'],
  ['[0 NaN; 1 0]', 'Row 1, column 2'],
  ['A = expm([0 1; 1 0])', 'the script is not run'],
  ['[0 1; 1 0] > 0', 'the script is not run'],
  ['[[0, 1, ..., 2],\n ...,\n [1, 0, ..., 3]]', 'were not printed'],
])('%j is refused', async (file, message) => {
  expect(await refusal(file)).toContain(message);
});
