import { expect, test } from 'vitest';
import { readNodeValues } from '../../../src/formats/nodes/read-node-values';
import { toRows } from '../../../src/linalg/matrix';

const NODES = ['V1', 'V2', 'MT'].map((label, k) => ({ id: String(k + 1), label }));
const read = (contents, shape = 'vector') =>
  readNodeValues(Buffer.from(contents, 'latin1'), NODES, shape);

function npy(descr, shape, data) {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape}), }\n`;
  const body = Buffer.from(data.buffer).toString('latin1');
  return `\x93NUMPY\x01\x00${String.fromCharCode(header.length, 0)}${header}${body}`;
}

test.each([
  '0.5\n0\n-2\n',
  '0.5,0,-2',
  '0.5 0 -2',
  '0,5\n0\n-2\n',
  'V1;0,5\nMT;-2\n',
  '\xef\xbb\xbfstate\r\n0.5\r\n0\r\n-2\r\n\r\n',
  '# saved by NumPy\n5.000e-01\n0.000e+00\n-2.000e+00\n',
  '[0.5, 0, -2]',
  '[ 0.5  0.  -2. ]',
  ',0\n0,0.5\n1,0\n2,-2\n',
  '"","x"\n"1",0.5\n"2",0\n"3",-2\n',
  '"x"\n"1" 0.5\n"2" 0\n"3" -2\n',
  'node,value\nMT,-2\nv1,0.5\nV2,0\n',
  'MT\t-2\nV1\t0.5\n',
  '3,-2\n1,0.5\n',
  'MT,V1,V2\n-2,0.5,0\n',
  npy('<f8', '3,', Float64Array.of(0.5, 0, -2)),
  npy('<f4', '1, 3', Float32Array.of(0.5, 0, -2)),
])('a state is read from %j', async (contents) => {
  expect(toRows((await read(contents)).values)).toEqual([[0.5], [0], [-2]]);
});

test.each(['True\nFalse\nTRUE\n', npy('|b1', '3,', Uint8Array.of(1, 0, 1))])(
  'true is 1 in %j',
  async (contents) => expect([...(await read(contents)).values.data]).toEqual([1, 0, 1]),
);

test('nodes that a file leaves out are mentioned', async () => {
  expect((await read('MT,1\n')).notes).toEqual([expect.stringMatching(/names 1 of the 3 nodes/)]);
});

test.each([
  ['1\n2\n', /has 2 numbers, but it needs one for each of the 3 nodes/],
  ['1\n2\n3\n4\n', /has 4 numbers/],
  ['1,0,0\n0,1,0\n0,0,1\n', /has 3 × 3 numbers/],
  ['1\nNaN\n3\n', /Line 2, column 1 holds "NaN"/],
  ['V1,1\nV2,\nMT,3\n', /Line 2, column 2 is empty/],
  ['V1,1\nV3,2\n', /No node has the id or label "V3"/],
  ['V1,1\nv1,2\n', /names "v1" twice/],
  [npy('<f8', '3,', Float64Array.of(1, NaN, 2)), /not finite/],
  ['', /empty/],
])('%j is refused', async (contents, message) => {
  await expect(read(contents)).rejects.toThrow(message);
});

test.each(['1,4,0\n0,2,0\n0,0,3\n', ',MT,V1,V2\nV2,0,0,2\nMT,3,0,0\nV1,0,1,4\n'])(
  'a state weight is read from %j',
  async (contents) => {
    expect(toRows((await read(contents, 'vector or matrix')).values)).toEqual([
      [1, 4, 0],
      [0, 2, 0],
      [0, 0, 3],
    ]);
  },
);
