import { expect, test } from 'vitest';
import { check, InputError, normalize, read, write } from '../../../src/index';
import { paperStemBud } from '../../../src/network/stem-bud';

const bytesOf = (text: string) => new TextEncoder().encode(text);
const MATRIX = bytesOf(',a,b\na,0,2\nb,8,0\n');
const network = paperStemBud(2);
const sorted = ({ edges }) => edges.map((edge) => JSON.stringify(edge)).sort();

test('read says what it assumed, and an option settles it', async () => {
  const { document, notes } = await read(MATRIX, { name: 'pair.csv' });
  expect(document.name).toBe('pair');
  expect(document.edges).toContainEqual({ source: 'a', target: 'b', weight: 2 });
  expect(notes).toEqual([expect.stringContaining('the option rows sources|targets')]);

  const turned = await read(MATRIX.buffer, { rows: 'targets', sheet: 2 });
  expect(turned.document.edges).toContainEqual({ source: 'b', target: 'a', weight: 2 });
  expect(turned.notes).toEqual(['The option sheet has no effect on this file.']);
});

test.each(['json', 'graphml', 'GEXF', 'csv', 'edgelist', 'npz', 'mat'])(
  'read gets back the edges that write put in a .%s file',
  async (extension) => {
    const name = `network.${extension}`;
    const { bytes } = await write(network, { name });
    expect(sorted((await read(bytes, { name })).document)).toEqual(sorted(network));
  },
);

test('write says what a file leaves out', async () => {
  const notesOf = async (...args) => (await write(...args)).notes;
  expect(await notesOf(network, { name: 'a.json' })).toEqual([]);
  expect(await notesOf(network, { name: 'a.gexf' })).toEqual([expect.stringContaining('inputs')]);
  expect(await notesOf({ ...network, horizon: 2 }, { name: 'a.npz', metric: 'logdet' })).toEqual([
    expect.stringContaining('without the results that do not exist'),
  ]);
});

test('normalize scales a copy', async () => {
  // The eigenvalues are ±4.
  const { document } = await read(MATRIX);
  const radiusAfter = async (how) => (await check(normalize(document, how))).spectralRadius;
  expect(await radiusAfter({ radius: 0.5 })).toBeCloseTo(0.5, 12);
  expect(await radiusAfter({ offset: 1 })).toBeCloseTo(0.8, 12);
  expect(document.edges.map(({ weight }) => weight).sort()).toEqual([2, 8]);
});

test.each([
  [() => read('a,b'), /must be a Uint8Array/],
  [() => read(new Uint8Array()), /empty/],
  [() => read(bytesOf('1 2 4\n2 3 5\n3 1 6')), /the option table matrix\|edges/],
  [() => read(MATRIX, { rows: true }), /option rows must be text/],
  [() => read(MATRIX, { rows: 'columns' }), /offers "?sources/],
  [() => write(network), /options is missing/],
  [() => write(network, { name: 'network' }), /ends in \.json, \.graphml/],
  [() => write({}, { name: 'a.json' }), /format|document/],
  [async () => normalize(network, {}), /either a radius or an offset/],
  [async () => normalize(network, { radius: 1, offset: 1 }), /either a radius or an offset/],
  [async () => normalize(network, { radius: '0.9' }), /must be a finite number/],
  [async () => normalize(network, { radius: 0 }), /above 0/],
])('bad request %# is an InputError', async (call, message) => {
  const result = call();
  await expect(result).rejects.toThrow(message);
  await expect(result).rejects.toBeInstanceOf(InputError);
});
