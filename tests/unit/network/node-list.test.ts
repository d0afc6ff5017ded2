import { expect, test } from 'vitest';
import { emptyDocument, type NetworkDocument } from '../../../src/network/document';
import { inputsOn, setDrivenNodes } from '../../../src/network/input-edits';
import { searchEdges, searchNodes } from '../../../src/network/name-search';
import { readNodeList, writeNodeList } from '../../../src/network/node-list';

const LABELS = ['AVAL', 'AVAR', 'PVM', 'left insula', 'a, b', 'twin', 'twin', 'all', 'x (1).'];
const network: NetworkDocument = {
  ...emptyDocument(),
  nodes: LABELS.map((label, k) => ({ id: `n${k}`, label })),
  edges: [
    { source: 'n0', target: 'n1', weight: 1 },
    { source: 'n0', target: 'n2', weight: -3 },
  ],
};

test.each([
  'AVAL, AVAR, PVM',
  'Inputs: aval, avar, and pvm.',
  'AVAL\r\nAVAR\r\nPVM\r\n',
  'AVAL\tAVAR;PVM',
  'ava* pvm',
  "['AVAL', 'AVAR', 'PVM']",
])('reads the pasted list %j', (text) => {
  expect(readNodeList(network, text)).toEqual({ ids: ['n0', 'n1', 'n2'], unmatched: [] });
});

test('reports every part that names no single node', () => {
  const { ids, unmatched } = readNodeList(network, 'Left Insula, right insula, AVAL zz*, twin');
  expect(ids).toEqual(['n3', 'n0']);
  expect(unmatched.map(({ name }) => name)).toEqual(['right insula', 'zz*', 'twin']);
});

test('reads back every list that it writes', () => {
  const all = network.nodes.map(({ id }) => id);
  for (const ids of [all, ...all.map((id) => [id]), ['n8', 'n7', 'n5']])
    expect(readNodeList(network, writeNodeList(network, ids))).toEqual({ ids, unmatched: [] });
});

test('choosing the driven nodes keeps the gains and roles of those that stay', () => {
  const plain = { ...network, inputs: inputsOn(['n0', 'n1']) };
  expect(setDrivenNodes(plain, ['n1', 'n0'])).toBe(plain);
  expect(setDrivenNodes(plain, ['n2', 'n1']).inputs).toEqual(inputsOn(['n2', 'n1']));
  const attacker = { id: 'u2', role: 'malicious' as const, drives: [{ node: 'n1', gain: 2 }] };
  const mixed = { ...network, inputs: [plain.inputs[0], attacker] };
  expect(setDrivenNodes(mixed, ['n1', 'n2']).inputs).toEqual([
    attacker,
    { id: 'u3', drives: [{ node: 'n2', gain: 1 }] },
  ]);
});

test('finds nodes, and edges whether they are present or not', () => {
  expect(searchNodes(network, 'al').map(({ label }) => label)).toEqual(['all', 'AVAL']);
  for (const text of ['avar aval', 'AVAR->AVAL', 'AVAR → AVAL', 'avar to aval', 'AVAR,AVAL'])
    expect(searchEdges(network, text, 5)[0]).toEqual({ source: 'n1', target: 'n0' });
  expect(searchEdges(network, 'left insula pvm', 5)[0]).toEqual({ source: 'n3', target: 'n2' });
  expect(searchEdges(network, 'AVAL->', 5).map(({ target }) => target)).toEqual(['n2', 'n1']);
  expect(searchEdges(network, '->pvm', 5).map(({ source }) => source)).toEqual(['n0']);
});
