import { systemOf } from '../control/system';
import type { Matrix } from '../linalg/matrix';
import type { NetworkDocument } from '../network/document';
import { wrongValue } from '../network/fields';
import { arraysOf, type Exported } from './writers/arrays';
import type { RankingFile } from './writers/ranking-csv';

type Result = 'gramian' | 'ecm';

export interface Writer {
  /** What follows the network's name in the file's name. It also identifies the writer. */
  readonly suffix: string;
  readonly group: 'Network' | 'Matrices';
  readonly name: string;
  /** The result without which there is nothing to write. */
  readonly needs?: Result;
  /** The results that go in if they exist. */
  readonly takes?: Result[];
  /** A sentence on the part of a document that this format has no place for. */
  readonly omits?: string;
  write(exported: Exported): Promise<string | Uint8Array>;
}

const GRAPH_ONLY = 'This format holds the nodes and edges, but not the inputs, time or horizon.';

export const WRITERS: readonly Writer[] = [
  {
    suffix: '.json',
    group: 'Network',
    name: 'ECM Studio document',
    write: async ({ document }) => `${JSON.stringify(document)}\n`,
  },
  {
    suffix: '.graphml',
    group: 'Network',
    name: 'GraphML',
    omits: GRAPH_ONLY,
    write: async ({ document }) => (await import('./writers/graphml')).graphmlText(document),
  },
  {
    suffix: '.gexf',
    group: 'Network',
    name: 'GEXF',
    omits: GRAPH_ONLY,
    write: async ({ document }) => (await import('./writers/gexf')).gexfText(document),
  },
  {
    suffix: '-edges.csv',
    group: 'Network',
    name: 'Edge table',
    omits: GRAPH_ONLY,
    write: async ({ document }) => (await import('./writers/edge-list')).edgeListCsv(document),
  },
  {
    suffix: '.edgelist',
    group: 'Network',
    name: 'Edge list for networkx',
    omits: GRAPH_ONLY,
    write: async ({ document }) => (await import('./writers/edge-list')).edgeListText(document),
  },
  {
    suffix: '-A.csv',
    group: 'Matrices',
    name: 'Weights A',
    write: async ({ document }) =>
      (await import('./writers/matrix-csv')).edgeMatrixCsv(document, systemOf(document).A),
  },
  {
    suffix: '-B.csv',
    group: 'Matrices',
    name: 'Inputs B',
    write: async ({ document }) =>
      (await import('./writers/matrix-csv')).inputMatrixCsv(document, systemOf(document).B),
  },
  {
    suffix: '-W.csv',
    group: 'Matrices',
    name: 'Gramian W',
    needs: 'gramian',
    write: async ({ document, gramian }) =>
      (await import('./writers/matrix-csv')).gramianCsv(document, gramian!),
  },
  {
    suffix: '-ecm.csv',
    group: 'Matrices',
    name: 'ECM Θ',
    needs: 'ecm',
    write: async ({ document, ecm }) =>
      (await import('./writers/matrix-csv')).edgeMatrixCsv(document, ecm!),
  },
  {
    suffix: '-ranking.csv',
    group: 'Matrices',
    name: 'Ranking',
    needs: 'ecm',
    write: async ({ document, ecm }) =>
      (await import('./writers/ranking-csv')).rankingCsv(document, ecm!),
  },
  {
    suffix: '.npz',
    group: 'Matrices',
    name: 'All, for NumPy',
    takes: ['gramian', 'ecm'],
    write: async (exported) => (await import('./writers/npz')).npzBytes(arraysOf(exported)),
  },
  {
    suffix: '.mat',
    group: 'Matrices',
    name: 'All, for MATLAB',
    takes: ['gramian', 'ecm'],
    write: async (exported) => (await import('./writers/mat')).matBytes(arraysOf(exported)),
  },
];

/** Any edge score as a matrix, or as a ranking if one is given. */
export async function scoresCsv(
  document: NetworkDocument,
  scores: Matrix,
  ranking?: RankingFile,
): Promise<string> {
  return ranking
    ? (await import('./writers/ranking-csv')).rankingCsv(document, scores, ranking)
    : (await import('./writers/matrix-csv')).edgeMatrixCsv(document, scores);
}

const extensionOf = (name: string): string | undefined => /\.\w+$/.exec(name)?.[0].toLowerCase();

/** The first writer with a file name's extension, so that .csv is the edge table. */
export function writerForName(name: string): Writer {
  const writer = WRITERS.find(({ suffix }) => extensionOf(suffix) === extensionOf(name));
  if (writer) return writer;
  const known = new Set(WRITERS.map(({ suffix }) => extensionOf(suffix)));
  throw wrongValue('The file’s name', `one that ends in ${[...known].join(', ')}`, name);
}
