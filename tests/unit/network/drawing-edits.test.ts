import { describe, expect, test } from 'vitest';
import { emptyDocument, MAX_NODES } from '../../../src/network/document';
import { makeTwoWay, reconnectEdge, setWeights } from '../../../src/network/edge-edits';
import { removeParts } from '../../../src/network/edits';
import { moveDrives } from '../../../src/network/input-edits';
import { insertSubnetwork, offsetFor, subnetworkOf } from '../../../src/network/subnetwork';
import { makeUndirected } from '../../../src/network/symmetry';
import { validateDocument } from '../../../src/network/validate';

const edge = (source, target, weight?) => ({ source, target, weight });
const parts = (chosen) => ({ nodes: [], edges: [], inputs: [], ...chosen });
const listed = ({ edges }) => edges.map((e) => `${e.source}>${e.target} ${e.weight}`).sort();
const HERE = { x: 0, y: 0 };

const line = validateDocument({
  ...emptyDocument(),
  nodes: [
    { id: '1', x: 0, y: 0 },
    { id: '2', label: 'V1', x: 100, y: 0, attributes: { system: 'visual' } },
    { id: 'MT', x: 200, y: 0 },
  ],
  edges: [edge('1', '2', 0.5), edge('2', 'MT', -2)],
  inputs: [
    {
      id: 'u1',
      role: 'malicious',
      drives: [
        { node: '1', gain: 1 },
        { node: '2', gain: 3 },
      ],
    },
  ],
  outputs: ['MT'],
});
const undirected = makeUndirected(line);

describe('edges', () => {
  test('one weight goes to the chosen edges that exist, and zero removes them', () => {
    const chosen = [edge('1', '2'), edge('2', 'MT'), edge('MT', '1')];
    expect(listed(setWeights(line, chosen, 4))).toEqual(['1>2 4', '2>MT 4']);
    expect(setWeights(line, chosen, 0).edges).toEqual([]);
    expect(setWeights(line, [edge('1', '2')], 0.5)).toBe(line);
    expect(listed(setWeights(undirected, [edge('2', '1')], 4))).toEqual([
      '1>2 4',
      '2>1 4',
      '2>MT -2',
      'MT>2 -2',
    ]);
  });

  test('an edge becomes two-way without changing a reverse that exists', () => {
    const pair = { ...line, edges: [...line.edges, edge('2', '1', 7), edge('1', '1', 1)] };
    expect(listed(makeTwoWay(pair, pair.edges))).toEqual([...listed(pair), 'MT>2 -2']);
    expect(makeTwoWay(undirected, undirected.edges)).toBe(undirected);
  });

  test('a reconnected edge keeps its weight, both ways if it is undirected', () => {
    const [from, to] = [edge('2', 'MT'), edge('1', 'MT')];
    expect(listed(reconnectEdge(line, from, to))).toEqual(['1>2 0.5', '1>MT -2']);
    const moved = validateDocument(reconnectEdge(undirected, from, to));
    expect(listed(moved)).toEqual(['1>2 0.5', '1>MT -2', '2>1 0.5', 'MT>1 -2']);
    expect(moved).toMatchObject({ symmetric: true, outputs: ['MT'], nodes: line.nodes });
  });

  test('a reconnected edge never replaces another', () => {
    expect(() => reconnectEdge(undirected, edge('2', 'MT'), edge('2', '1'))).toThrow(
      'The edge V1 – 1 exists already.',
    );
  });
});

test('an input moves with its gain and role, but not on to a node that it drives', () => {
  const [moved] = moveDrives(line, '2', 'MT').inputs;
  expect(moved).toEqual({
    ...line.inputs[0],
    drives: [
      { node: '1', gain: 1 },
      { node: 'MT', gain: 3 },
    ],
  });
  expect(moveDrives(line, '2', 'MT', 'another').inputs).toEqual(line.inputs);
  expect(() => moveDrives(line, '2', '1')).toThrow('The input u1 drives that node already.');
});

describe('copies', () => {
  const everything = parts({ nodes: ['1', '2', 'MT'] });

  test('have new names, and the edges, inputs, outputs and attributes of the originals', () => {
    const piece = subnetworkOf(line, parts({ nodes: ['2', 'MT'] }));
    const { document, added } = insertSubnetwork(line, piece, { x: 0, y: 110 });
    expect(validateDocument(document)).toEqual(document);
    expect(added).toEqual(['3', 'MT copy']);
    expect(document.nodes[3]).toEqual({ ...line.nodes[1], id: '3', label: 'V1 copy', y: 110 });
    expect(listed(document)).toEqual([...listed(line), '3>MT copy -2']);
    expect(document.inputs[1]).toEqual({
      id: 'u2',
      role: 'malicious',
      drives: [{ node: '3', gain: 3 }],
    });
    expect(document.outputs).toEqual(['MT', 'MT copy']);
    expect(insertSubnetwork(document, piece, HERE).added).toEqual(['4', 'MT copy 2']);
  });

  test.each([line, undirected])('put back what was cut', (network) => {
    const [piece, rest] = [subnetworkOf(network, everything), removeParts(network, everything)];
    expect(insertSubnetwork(rest, piece, offsetFor(rest, piece)).document).toEqual(network);
    expect(insertSubnetwork(emptyDocument(), piece, HERE).document).toEqual(network);
  });

  test('of an edge bring its ends, and both directions if it is undirected', () => {
    const piece = subnetworkOf(undirected, parts({ edges: [edge('1', '2')] }));
    expect(piece.nodes.map(({ id }) => id)).toEqual(['1', '2']);
    expect(listed(validateDocument(piece))).toEqual(['1>2 0.5', '2>1 0.5']);
  });

  test('keep the kind of the network that they join', () => {
    const mirrored = validateDocument(insertSubnetwork(undirected, line, HERE).document);
    expect([mirrored.symmetric, mirrored.edges.length]).toEqual([true, 8]);
    const directed = insertSubnetwork(line, undirected, HERE).document;
    expect([directed.symmetric, directed.edges.length]).toEqual([undefined, 6]);
  });

  test('go where they are asked to, and cover no node', () => {
    expect(offsetFor(line, line, { x: 500, y: 300 })).toEqual({ x: 400, y: 300 });
    expect(offsetFor(line, line)).toEqual({ x: 0, y: 110 });
  });

  test('past the limit on nodes are refused', () => {
    const nodes = Array.from({ length: MAX_NODES - 2 }, (_, k) => ({ id: `n${k}` }));
    expect(() => insertSubnetwork({ ...emptyDocument(), nodes }, line, HERE)).toThrow(
      'at most 2,000 nodes',
    );
  });
});
