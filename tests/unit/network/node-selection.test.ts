import { expect, test } from 'vitest';
import { groupsOf } from '../../../src/network/groups';
import { selectNodes } from '../../../src/network/node-selection';

const network = {
  nodes: [
    { id: '1', label: 'AVAL', attributes: { system: 'motor' } },
    { id: '2', label: 'AVAR', attributes: { system: 'visual', layer: 4 } },
    { id: '3', label: 'aval', attributes: { system: 'motor' } },
    { id: '4', label: 'a*, b' },
    { id: '5', label: 'x=1' },
  ],
};

test.each([
  ['all', '12345'],
  [' ALL ', '12345'],
  ['aval', '3'],
  ['avar, 1,', '21'],
  ['AVA*', '123'],
  ['*v*l', '13'],
  ['System = Motor', '13'],
  ['system=v*,layer=4,1', '21'],
  ['a*, b', '4'],
  ['x=1', '5'],
])('the selection %j', (selection, ids) => {
  expect(selectNodes(network, selection).join('')).toBe(ids);
});

test.each([
  ['Aval', 'Several nodes'],
  ['AVAL*L', 'No node matches'],
  ['system=smell', '"motor", "visual"'],
  ['constructor=x', '"system", "layer"'],
  [' , ', 'names no node'],
])('the selection %j is refused', (selection, cause) => {
  expect(() => selectNodes(network, selection)).toThrow(cause);
});

test('groups keep the order of the nodes, and leave out those without a value', () => {
  expect(groupsOf(network, 'system')).toEqual({
    names: ['motor', 'visual'],
    groupOfNode: [0, 1, 0, -1, -1],
  });
});

test('puts numbered groups in rising order', () => {
  const nodes = [10, 2, undefined, 10].map((part, k) => ({
    id: `${k}`,
    attributes: part ? { part } : {},
  }));
  expect(groupsOf({ nodes }, 'part')).toEqual({ names: ['2', '10'], groupOfNode: [1, 0, -1, 1] });
});
