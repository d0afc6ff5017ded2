import { expect, test } from 'vitest';
import { isNetworkFirst } from '../../../src/api/node-tables';
import { read } from '../../../src/index';
import { workbook } from './binary-samples';

const MATRIX = '0,1,0,0\n0,0,2,0\n0,0,0,3\n4,0,0,0\n';
const EDGES = 'source,target\na,b\nb,c\nc,d\n';
const NAMES = ['V1', 'V2', 'MT', 'V4'];

const readBoth = (table, network = MATRIX) =>
  read(Buffer.from(network), { nodes: Buffer.from(table) });
const nodesOf = async (table, network?) => (await readBoth(table, network)).document.nodes;

test.each([
  'V1,V2,MT,V4',
  'V1 V2 MT V4\n',
  "['V1', 'V2', 'MT', 'V4']",
  'V1\r\nV2\r\nMT\r\nV4\r\n',
  'Region name\nV1\nV2\nMT\nV4',
  'Atlas\n\nlabel\nV1\nV2\nMT\nV4',
  ',0\n0,V1\n1,V2\n2,MT\n3,V4',
  '"","x"\n"1","V1"\n"2","V2"\n"3","MT"\n"4","V4"',
  'id;label\n3;MT\n1;V1\n4;V4\n2;V2',

  'index,name\n2,MT\n0,V1\n3,V4\n1,V2',
  'id,label\n2.0,V2\n1.0,V1\n3.0,MT\n4.0,V4',
  '1 V1\n2 V2\n3 MT\n4 V4',
])('names are read from %j', async (table) => {
  expect(await nodesOf(table)).toEqual(NAMES.map((label, k) => ({ id: `${k + 1}`, label })));
});

test.each([
  [['Left insula', 'Right insula', 'Brain stem', 'Left superior frontal']],
  [['Area 1', 'Area 2', 'Area 3', 'Area 4']],
  [['lh a', 'lh b', 'rh a', 'rh b']],
])('a name keeps its spaces: %j', async (names) => {
  expect((await nodesOf(names.join('\n'))).map(({ label }) => label)).toEqual(names);
});

test('a BrainNet file gives names, positions and groups', async () => {
  const rows = NAMES.map((name, k) => `-${k}.5\t${k}\t7.25\t${1 + (k % 2)}\t3\t${name}`);
  const { document, notes } = await readBoth(`#atlas\n${rows.join('\n')}`);
  const attributes = { x: -1.5, y: 1, z: 7.25, group: 2, size: 3 };
  expect(document.nodes[1]).toEqual({ id: '2', label: 'V2', x: -1.5, y: 1, attributes });
  expect(notes.join(' ')).toContain('matched to 4 nodes by order');
});

test('a coordinate that equals an id is no key, and a row of units leaves numbers numbers', async () => {
  expect((await nodesOf('label,x\nV1,2\nV2,0.5\nMT,7\nV4,-1'))[0]).toMatchObject({ label: 'V1' });
  const [first] = await nodesOf('id,size\n,mm\na,1.5\nb,2\nc,3\nd,4', EDGES);
  expect(first.attributes).toEqual({ size: 1.5 });
});

test('a workbook gives the sheet that describes the nodes', async () => {
  const edges = EDGES.trim()
    .split('\n')
    .map((line) => line.split(','));
  const nodes = [['Id', 'Label', 'Degree'], ...[...'dcba'].map((id, k) => [id, NAMES[k], k + 0.5])];
  const [first] = await nodesOf(workbook({ Edges: edges, Nodes: nodes }), EDGES);
  expect(first).toEqual({ id: 'a', label: 'V4', attributes: { Degree: 3.5 } });
});

test('a word among numbers is named', async () => {
  const { notes } = await readBoth('id,x\na,1\nb,about 2\nc,3\nd,4', EDGES);
  expect(notes).toContain('The column "x" is read as text, since "about 2" is not a number.');
});

test('rows are matched by name in any order and case, and those left over are named', async () => {
  const table = 'node;system;size;code\nC;motor;1,5;007\na;visual;NA;1\nb;;2;2\nz;none;3;3';
  const { document, notes } = await readBoth(table, EDGES);
  expect(document.nodes).toEqual([
    { id: 'a', attributes: { system: 'visual', code: '1' } },
    { id: 'b', attributes: { size: 2, code: '2' } },
    { id: 'c', attributes: { system: 'motor', size: 1.5, code: '007' } },
    { id: 'd' },
  ]);
  expect(notes.join(' ')).toMatch(/3 nodes by name.*has no "z".*no row for "d"/);
});

test.each([
  ['V1\nV2\nMT', MATRIX, /describes 3 nodes, but the network has 4/],
  ['label\nV1\nV2\nMT', MATRIX, /describes 3 nodes/],
  ['id,label\n1,a\n2,b\n3,c\n4,d\n5,e', MATRIX, /describes 5 nodes/],
  ['Unknown\nV1\nV2\nMT\nV4', MATRIX, /5 rows.*4 nodes.*"Unknown" may be a heading/],
  ['id,label\n1,a\n2,b,c\n3,c\n4,d', MATRIX, /Line 3 has more cells/],
  ['id,label\n1,a\n2,b\n3,c\n4,d', 'source,target\n0,1\n1,2\n2,3', /Only 3 .* no "4"/],
  ['id,kind\na,p\nb,q\na,r\nd,s', EDGES, /two rows for "a"/],
  ['id,label,system,x,y', MATRIX, /header but no rows/],
  [MATRIX, MATRIX, /a matrix, not a node table/],
  [EDGES, EDGES, /a list of edges/],
])('%j is refused', async (table, network, cause) => {
  await expect(readBoth(table, network)).rejects.toThrow(cause);
});

test.each([MATRIX, EDGES])('two files are told apart by their contents', async (text) => {
  const table = 'label,system\na,somatosensory\nb,somatosensory\nc,visual\nd,visual';
  const [network, nodes] = [text, table].map((each) => ({ name: '', bytes: Buffer.from(each) }));
  expect(await isNetworkFirst(network, nodes)).toBe(true);
  expect(await isNetworkFirst(nodes, network)).toBe(false);
});

test('a row of groups over the headings is left out', async () => {
  const table = 'Region,,Place,\nid,label,x,y\n1,V1,0,5\n2,V2,0,1\n3,MT,1,0\n4,V4,1,1';
  expect((await nodesOf(table))[0]).toMatchObject({ label: 'V1', x: 0, y: 5 });
});
