import { systemOf } from '../control/system';
import { arraysOf, type Exported } from './writers/arrays';

export interface Writer {
  /** What follows the network's name in the file's name. It also identifies the writer. */
  readonly suffix: string;
  readonly group: 'Network' | 'Matrices';
  readonly name: string;
  readonly description: string;
  /** The result without which there is nothing to write. */
  readonly needs?: 'gramian' | 'ecm';
  write(exported: Exported): Promise<string | Uint8Array>;
}

export const WRITERS: readonly Writer[] = [
  {
    suffix: '.json',
    group: 'Network',
    name: 'ECM Studio document',
    description: 'Everything, with inputs and horizon',
    write: async ({ document }) => `${JSON.stringify(document)}\n`,
  },
  {
    suffix: '.graphml',
    group: 'Network',
    name: 'GraphML',
    description: 'For networkx, igraph and Cytoscape',
    write: async ({ document }) => (await import('./writers/graphml')).graphmlText(document),
  },
  {
    suffix: '.gexf',
    group: 'Network',
    name: 'GEXF',
    description: 'For Gephi and networkx',
    write: async ({ document }) => (await import('./writers/gexf')).gexfText(document),
  },
  {
    suffix: '-edges.csv',
    group: 'Network',
    name: 'Edge table',
    description: 'For spreadsheets and pandas',
    write: async ({ document }) => (await import('./writers/edge-list')).edgeListCsv(document),
  },
  {
    suffix: '.edgelist',
    group: 'Network',
    name: 'Edge list',
    description: 'For networkx',
    write: async ({ document }) => (await import('./writers/edge-list')).edgeListText(document),
  },
  {
    suffix: '-A.csv',
    group: 'Matrices',
    name: 'Weights A',
    description: 'A row per target, a column per source',
    write: async ({ document }) =>
      (await import('./writers/matrix-csv')).edgeMatrixCsv(document, systemOf(document).A),
  },
  {
    suffix: '-B.csv',
    group: 'Matrices',
    name: 'Inputs B',
    description: 'A row per node, a column per input',
    write: async ({ document }) =>
      (await import('./writers/matrix-csv')).inputMatrixCsv(document, systemOf(document).B),
  },
  {
    suffix: '-W.csv',
    group: 'Matrices',
    name: 'Gramian W',
    description: 'A row and a column per node',
    needs: 'gramian',
    write: async ({ document, gramian }) =>
      (await import('./writers/matrix-csv')).gramianCsv(document, gramian!),
  },
  {
    suffix: '-ecm.csv',
    group: 'Matrices',
    name: 'ECM Θ',
    description: 'A row per target, a column per source',
    needs: 'ecm',
    write: async ({ document, ecm }) =>
      (await import('./writers/matrix-csv')).edgeMatrixCsv(document, ecm!),
  },
  {
    suffix: '-ranking.csv',
    group: 'Matrices',
    name: 'Ranking',
    description: 'Every edge, by falling centrality',
    needs: 'ecm',
    write: async ({ document, ecm }) =>
      (await import('./writers/ranking-csv')).rankingCsv(document, ecm!),
  },
  {
    suffix: '.npz',
    group: 'Matrices',
    name: 'NumPy archive',
    description: 'A, B, W and Θ, with labels',
    write: async (exported) => (await import('./writers/npz')).npzBytes(arraysOf(exported)),
  },
  {
    suffix: '.mat',
    group: 'Matrices',
    name: 'MATLAB file',
    description: 'A, B, W and Θ, with labels',
    write: async (exported) => (await import('./writers/mat')).matBytes(arraysOf(exported)),
  },
];
