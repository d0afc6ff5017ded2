import { describe, expect, it } from 'vitest';
import { MAX_NODES, emptyDocument } from '../../../src/network/document';
import {
  addNode,
  addWeight,
  edgeKey,
  removeParts,
  reverseEdges,
  setTime,
  setWeight,
  weightOf,
} from '../../../src/network/edits';
import { forceLayout } from '../../../src/network/force-layout';
import {
  addInputs,
  drivenNodes,
  setGain,
  spreadInputs,
  toggleInputs,
} from '../../../src/network/input-edits';
import {
  circleLayout,
  gridLayout,
  layeredLayout,
  placeMissing,
} from '../../../src/network/layouts';
import { paperStemBud } from '../../../src/network/stem-bud';
import { readTypedNumber } from '../../../src/network/typed-number';
import { validateDocument } from '../../../src/network/validate';

const network = paperStemBud(2);
const ends = (source, target) => ({ source: String(source), target: String(target) });
const nothing = { nodes: [], edges: [], inputs: [] };

describe('edits', () => {
  it('adds weights as decimals, and drops an edge that comes to zero', () => {
    expect(weightOf(addWeight(network, ends(2, 3), 0.1), ends(2, 3))).toBe(0.8);
    expect(addWeight(network, ends(2, 3), -0.7).edges).toHaveLength(5);
  });

  it('swaps the weights of a two-way pair that is reversed', () => {
    const turned = reverseEdges(setWeight(network, ends(2, 1), -3), [ends(1, 2)]);
    expect([weightOf(turned, ends(1, 2)), weightOf(turned, ends(2, 1))]).toEqual([-3, 0.9]);
  });

  it('takes a node’s edges and its only-child input with it', () => {
    const after = removeParts(setGain(network, 'u1', '3', 2), { ...nothing, nodes: ['3'] });
    expect(after.edges).toHaveLength(4);
    expect(after.inputs.map(({ drives }) => drives)).toEqual([[{ node: '1', gain: 1 }]]);
  });

  it('returns the same document when nothing changes, so that there is nothing to undo', () => {
    expect(setWeight(network, ends(1, 2), 0.9)).toBe(network);
    expect(removeParts(network, { ...nothing, edges: [ends(1, 6)] })).toBe(network);
  });

  it('never reuses an id', () => {
    const gapped = removeParts(network, { nodes: ['2'], edges: [], inputs: ['u1'] });
    const grown = addInputs(addNode(gapped, { x: 0, y: 0 }), ['4', '5']);
    expect(validateDocument(grown).nodes.at(-1).id).toBe('7');
    expect(grown.inputs.map(({ id }) => id)).toEqual(['u2', 'u3', 'u4']);
  });

  it('refuses a node past the limit', () => {
    const nodes = Array.from({ length: MAX_NODES }, (_, k) => ({ id: `${k}` }));
    expect(() => addNode({ ...emptyDocument(), nodes }, { x: 0, y: 0 })).toThrow('2,000');
  });

  it('toggles and spreads inputs', () => {
    expect([...drivenNodes(toggleInputs(network, ['1', '2']))]).toEqual(['1', '3', '2']);
    expect(toggleInputs(network, ['1', '3']).inputs).toEqual([]);
    expect(drivenNodes(spreadInputs(network)).size).toBe(4);
  });

  it('makes a duration whole on going to discrete time', () => {
    expect(setTime({ ...network, time: 'continuous', horizon: 0.5 }, 'discrete').horizon).toBe(1);
  });

  it('tells edges apart whatever their ids', () => {
    expect(edgeKey(ends('1', '12'))).not.toBe(edgeKey(ends('11', '2')));
  });
});

describe('layouts', () => {
  const placeAnew = (document) =>
    new Map(placeMissing(addPlainNodes(document)).nodes.map((node) => [node.id, node]));
  const addPlainNodes = (document) => ({
    ...document,
    nodes: document.nodes.map((node, k) => (k % 2 ? { id: node.id } : node)),
  });

  it.each([circleLayout, gridLayout, layeredLayout, forceLayout, placeAnew])(
    'keeps nodes apart: %#',
    (layout) => {
      const points = [...layout(addNode(network, { x: -500, y: 0 })).values()];
      expect(points).toHaveLength(7);
      for (const a of points) {
        for (const b of points)
          if (a !== b) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(60);
      }
    },
  );
});

describe('a typed number', () => {
  it.each([
    ['0,5', 0.5],
    ['1e-3', 0.001],
    ['−0.2', -0.2],
    ['1/3', 1 / 3],
    [' + .5 ', 0.5],
    ['1E−2', 0.01],
    ['-1 / 4', -0.25],
  ])('reads %s', (text, value) => expect(readTypedNumber(text)).toBe(value));

  it.each([
    'abc',
    '',
    '1/0',
    '0/0',
    '1e999',
    '1e-999',
    '0x10',
    'Infinity',
    '1.2.3',
    '1/2/3',
    '1 2',
  ])('refuses “%s”', (text) => expect(readTypedNumber(text)).toBeUndefined());
});
