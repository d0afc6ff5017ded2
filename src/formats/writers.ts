import { systemOf } from '../control/system';
import { arraysOf, type Exported } from './writers/arrays';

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
  write(exported: Exported): Promise<string | Uint8Array>;
}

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
    write: async ({ document }) => (await import('./writers/graphml')).graphmlText(document),
  },
  {
    suffix: '.gexf',
    group: 'Network',
    name: 'GEXF',
    write: async ({ document }) => (await import('./writers/gexf')).gexfText(document),
  },
  {
    suffix: '-edges.csv',
    group: 'Network',
    name: 'Edge table',
    write: async ({ document }) => (await import('./writers/edge-list')).edgeListCsv(document),
  },
  {
    suffix: '.edgelist',
    group: 'Network',
    name: 'Edge list for networkx',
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
