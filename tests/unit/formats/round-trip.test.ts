import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { systemOf } from '../../../src/control/system';
import { importInputs } from '../../../src/formats/import-inputs';
import { WRITERS } from '../../../src/formats/writers';
import { fromRows } from '../../../src/linalg/matrix';
import { emptyDocument, labelOf } from '../../../src/network/document';
import { bytesOf, read } from './read';

const AWKWARD = ['=1+1', "'=x", '-3', '@a', '<b>x</b>', '__proto__', '#1', '% x', 'a,b', 'a;b', '"q"', 'a b',
  '1', '2', '0.5', '1.0', 'Área', '視覚', '🙂', 'source', 'target', 'Total', 'NaN', 'a&b', '[0]', '{}', '*Arcs', 'x\\', 'A', 'a']; // prettier-ignore
const weights = fc.oneof(
  fc.constantFrom(1, 2, 1.234, -0.5),
  fc.double({ noNaN: true, noDefaultInfinity: true }).filter((weight) => weight !== 0),
);

const documents = fc
  .record({
    labels: fc.array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 6 }),
    entries: fc.array(fc.tuple(fc.nat(), fc.nat(), weights), { maxLength: 12 }),
  })
  .map(({ labels, entries }) => {
    const nodes = labels.map((label, k) => ({ id: `n${k}`, label, x: k / 3, y: 7 - k }));
    const pairs = new Map(
      entries.map(([s, t, weight]) => {
        const [source, target] = [s, t].map((k) => nodes[k % nodes.length].id);
        return [`${source} ${target}`, { source, target, weight }];
      }),
    );
    const inputs = nodes
      .slice(0, 2)
      .map(({ id }, k) => ({ id: `u${k}`, drives: [{ node: id, gain: k + 0.1 }] }));
    return { ...emptyDocument(), nodes, edges: [...pairs.values()], inputs };
  });

const write = (suffix, document, results = {}) =>
  WRITERS.find((writer) => writer.suffix === suffix).write({
    document,
    objective: { metric: 'trace' },
    ...results,
  });
const holds = (check) => fc.assert(fc.asyncProperty(documents, check), { seed: 5, numRuns: 200 });

test.each(['.json', '.graphml', '.gexf', '-A.csv', '.npz', '.mat'])(
  '%s reads back with the same matrix and labels',
  (suffix) =>
    holds(async (document) => {
      const { A } = systemOf(document);
      const back = await read(await write(suffix, document, { gramian: A, ecm: A }));
      expect(systemOf(back.document).A).toEqual(A);
      expect(back.names).toEqual(document.nodes.map(labelOf));
      expect(back.guesses).toEqual([]);
      expect(back.doubts).not.toContain('rows');
      if (/json|graphml|gexf/.test(suffix)) expect(back.document.nodes).toEqual(document.nodes);
    }),
);

test.each(['-edges.csv', '.edgelist'])('%s reads back as the same graph', (suffix) =>
  holds(async (document) => {
    const back = (await read(await write(suffix, document))).document;
    // Nodes come in the order of their first mention.
    const shape = ({ nodes, edges }) => {
      const order = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
      return [
        nodes.length,
        edges.map((e) => [order.indexOf(e.source), order.indexOf(e.target), e.weight]),
      ];
    };
    expect(shape(back)).toEqual(shape(document));
  }),
);

test.each(['-B.csv', '.npz', '.mat', '.json'])('%s reads back as the same B', (suffix) =>
  holds(async (document) => {
    const bytes = bytesOf(await write(suffix, document));
    const opened = await importInputs({ name: 'B', bytes }, document.nodes);
    expect(opened.message).toBeUndefined();
    expect(systemOf({ ...document, inputs: opened.value }).B).toEqual(systemOf(document).B);
  }),
);

test.each(WRITERS.map(({ suffix }) => suffix).filter((suffix) => suffix.endsWith('.csv')))(
  'no text in %s would run in a spreadsheet',
  (suffix) =>
    holds(async (document) => {
      const { A } = systemOf(document);
      const text = await write(suffix, document, { gramian: A, ecm: A });
      const cells = Papa.parse(text, { delimiter: ',' }).data.flat();
      expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual(
        [],
      );
    }),
);

test('results state their orientation and keep every digit', async () => {
  const document = {
    ...emptyDocument(),
    nodes: [{ id: 'a', label: 'V1' }, { id: 'b' }],
    edges: [{ source: 'a', target: 'b', weight: 2 }],
  };
  const ecm = fromRows([
    [9, -1],
    [0.1 + 0.2, 9],
  ]);
  expect(await write('-ecm.csv', document, { ecm })).toBe(
    'target (row) \\ source (column),V1,b\nV1,9,-1\nb,0.30000000000000004,9\n',
  );
  expect(await write('-W.csv', document, { gramian: ecm })).toContain('\nb,0.30000000000000004,9');
  expect((await write('-ranking.csv', document, { ecm })).split('\n').slice(1)).toEqual([
    '1,a,b,V1,b,0.30000000000000004,2',
    '2,b,a,b,V1,-1,0',
    '',
  ]);
});
