import { expect, test } from 'vitest';
import { removeParts, setOutputs, setWeight } from '../../../src/network/edits';
import { validateDocument } from '../../../src/network/validate';

const PAIR = {
  format: 'ecm-studio',
  version: 1,
  nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
  edges: [
    { source: 'a', target: 'b', weight: 0.5 },
    { source: 'b', target: 'a', weight: 0.5 },
  ],
  inputs: [],
};
const NOTHING = { nodes: [], edges: [], inputs: [] };

test('only outputs or symmetry make a document version 2', () => {
  expect(validateDocument(PAIR)).toStrictEqual(PAIR);
  expect(validateDocument({ ...PAIR, version: 2, outputs: [], symmetric: false })).toStrictEqual(
    PAIR,
  );
  expect(validateDocument({ ...PAIR, notes: 'A pair.' })).toMatchObject({
    version: 1,
    notes: 'A pair.',
  });
  expect(validateDocument({ ...PAIR, outputs: ['c', 'c'] })).toMatchObject({
    version: 2,
    outputs: ['c'],
  });
  expect(validateDocument({ ...PAIR, symmetric: true })).toMatchObject({
    version: 2,
    symmetric: true,
  });
});

test('a document returns to version 1 with the loss of its last output', () => {
  const observed = setOutputs(PAIR, ['c']);
  expect(observed.version).toBe(2);
  expect(setOutputs(observed, [])).toStrictEqual(PAIR);
  expect(removeParts(observed, { ...NOTHING, nodes: ['c'] })).toStrictEqual({
    ...PAIR,
    nodes: PAIR.nodes.slice(0, 2),
  });
});

test('attributes keep text and numbers under any name', () => {
  const attributes = JSON.parse(
    '{"__proto__": "x", "size": 2, "hub": true, "at": [1], "no": null}',
  );
  const [node] = validateDocument({ ...PAIR, nodes: [{ id: 'a', attributes }], edges: [] }).nodes;
  expect(Object.entries(node.attributes)).toEqual([
    ['__proto__', 'x'],
    ['size', 2],
    ['hub', 'true'],
  ]);
});

test('an unknown output and an unequal pair are named', () => {
  expect(() => validateDocument({ ...PAIR, outputs: ['z'] })).toThrow('outputs[0] is "z"');
  expect(() => validateDocument({ ...PAIR, symmetric: true, edges: PAIR.edges.slice(1) })).toThrow(
    '"b" → "a" has 0.5 and "a" → "b" has 0',
  );
});

test('edits of a symmetric network go both ways', () => {
  const undirected = validateDocument({ ...PAIR, symmetric: true });
  const ends = { source: 'a', target: 'b' };
  expect(setWeight(undirected, ends, 2).edges.map(({ weight }) => weight)).toEqual([2, 2]);
  expect(setWeight(undirected, { source: 'c', target: 'c' }, 2).edges).toHaveLength(3);
  expect(removeParts(undirected, { ...NOTHING, edges: [ends] }).edges).toEqual([]);
});
