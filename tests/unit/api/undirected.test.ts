import { describe, expect, it } from 'vitest';
import { analyze, edge, optimize, read, search, write } from '../../../src/index';
import { exportFile, packLink, unpackLink, WRITERS } from '../../../src/api/files';
import {
  countAsymmetries,
  makeDirected,
  makeUndirected,
  symmetryOf,
} from '../../../src/network/symmetry';

const networkOf = (...edges) => ({
  format: 'ecm-studio',
  version: 1,
  horizon: 8,
  nodes: ['a', 'b', 'c', 'd'].map((id) => ({ id })),
  edges: edges.map(([[source, target], weight]) => ({ source, target, weight })),
  inputs: [{ id: 'u', drives: [{ node: 'a', gain: 1 }] }],
});
const weightsOf = ({ edges }) =>
  Object.fromEntries(edges.map(({ source, target, weight }) => [source + target, weight]));
const PATH = networkOf(['ab', 0.5], ['ba', 0.5], ['bc', 0.2], ['cb', 0.2], ['cc', 0.1]);
const UNDIRECTED = { ...PATH, version: 2, symmetric: true };
const ONE_WAY = networkOf(['ab', 0.5], ['bc', 0.1], ['cb', 0.2], ['cd', 1], ['dc', -1]);

describe('making a network undirected', () => {
  it('mirrors one-way edges, and takes the mean of two weights', () => {
    expect(countAsymmetries(ONE_WAY)).toEqual({ oneWay: 1, unequal: 2 });
    expect(weightsOf(makeUndirected(ONE_WAY))).toEqual({ ab: 0.5, ba: 0.5, bc: 0.15, cb: 0.15 });
    expect(makeUndirected(PATH)).toEqual(UNDIRECTED);
    expect(makeDirected(UNDIRECTED)).toEqual(PATH);
  });

  it('tells rounding from a real difference', () => {
    expect(symmetryOf(PATH)).toBe('exact');
    expect(symmetryOf(networkOf(['ab', 0.3], ['ba', 0.1 + 0.2], ['bc', 1e-17]))).toBe(
      'to rounding',
    );
    expect(symmetryOf(networkOf(['ab', 0.3], ['ba', 0.3001]))).toBeUndefined();
    expect(symmetryOf(networkOf(['ab', 1e-20], ['aa', 1]))).toBeUndefined();
    expect(symmetryOf(networkOf(['aa', 1]))).toBeUndefined();
  });
});

describe('the option symmetric', () => {
  it.each([
    [analyze, {}],
    [edge, { from: 'b', to: 'a' }],
    [search, { weight: 0.1 }],
    [write, { name: 'out.json' }],
  ])('does what the field does, and refuses a directed network (%#)', async (run, options) => {
    const result = await run(PATH, { ...options, symmetric: true });
    expect(result).toEqual(await run(UNDIRECTED, options));
    expect(result).not.toEqual(await run(PATH, options));
    await expect(run(ONE_WAY, { ...options, symmetric: true })).rejects.toThrow(
      /same weight both ways/,
    );
    await expect(run(PATH, { ...options, symmetric: 'yes' })).rejects.toThrow(/true or false/);
  });

  it('makes a file undirected as it is read', async () => {
    const bytes = new TextEncoder().encode(JSON.stringify(PATH));
    expect((await read(bytes, { symmetric: true })).document).toEqual(UNDIRECTED);
    expect((await read(bytes)).document).toEqual(PATH);
  });

  it('is implied in a design on an undirected network', async () => {
    const options = { edges: 1, budget: 0.2 };
    const design = await optimize(UNDIRECTED, options);
    expect(design).toEqual(await optimize(PATH, { ...options, symmetric: true }));
    expect(design.changes.map(({ source, target }) => source + target).sort()).toEqual([
      'ab',
      'ba',
    ]);
  });
});

describe('an exported undirected network', () => {
  it.each([
    ['out.graphml', /edgedefault="undirected"/, /<edge /g],
    ['out.gexf', /defaultedgetype="undirected"/, /<edge /g],
    ['out.csv', /source,target,weight,type/, /,Undirected/g],
    ['out.edgelist', /^# Undirected graph/, / 0\.\d/g],
  ])('has each edge once in %s, and reads back the same', async (name, mark, eachEdge) => {
    const { bytes } = await write(UNDIRECTED, { name });
    const text = new TextDecoder().decode(bytes);
    expect(text).toMatch(mark);
    expect(text.match(eachEdge)).toHaveLength(3);
    const { document } = await read(bytes, { name });
    expect(weightsOf(document)).toEqual(weightsOf(PATH));
    expect(document.nodes).toHaveLength(4);
  });

  it.each(['out.npz', 'out.mat'])('reads back the same from %s', async (name) => {
    const { document } = await read((await write(UNDIRECTED, { name })).bytes, {
      name,
      variable: 'A',
    });
    expect(weightsOf(document)).toEqual(weightsOf(PATH));
  });

  it('ranks each pair once', async () => {
    const writer = WRITERS.find(({ name }) => name === 'Ranking');
    const { bytes } = await exportFile(writer, UNDIRECTED, { metric: 'trace' });
    const rows = new TextDecoder().decode(bytes).trim().split('\n').slice(1);
    const pairs = rows.map((row) => row.split(',').slice(1, 3).join(''));
    expect(pairs.sort()).toEqual(['ab', 'ac', 'ad', 'bc', 'bd', 'cd']);
  });

  it('keeps every field of version 2 in a saved file and in a link', async () => {
    const nodes = PATH.nodes.map((node) => ({ ...node, attributes: { area: 'north', load: 2 } }));
    const document = { ...UNDIRECTED, nodes, notes: 'A caption', outputs: ['b'] };
    const { bytes } = await write(document, { name: 'out.json' });
    expect((await read(bytes)).document).toEqual(document);
    expect((await unpackLink(await packLink({ document }))).document).toEqual(document);
  });
});
