import { meritOf, type RankingOptions } from '../../control/centrality/ranking';
import { systemOf } from '../../control/system';
import type { Matrix } from '../../linalg/matrix';
import { labelOf, type NetworkDocument } from '../../network/document';
import { csvText, type Cell } from './csv';

export interface RankingFile extends Pick<RankingOptions, 'among' | 'order'> {
  /** The heading of the scores' column. */
  column: string;
}

const BY_ECM: RankingFile = { column: 'ecm', among: 'all', order: 'highest' };

/** One at a time: there are four million for 2,000 nodes. */
function* rowsOf(
  document: NetworkDocument,
  { data: scores }: Matrix,
  { column, among, order }: RankingFile,
): Generator<Cell[], void> {
  const { nodes } = document;
  const n = nodes.length;
  const { A } = systemOf(document);
  const entries = Array.from(scores.keys()).filter((k) => {
    const [source, target] = [k % n, Math.floor(k / n)];
    if (Number.isNaN(scores[k])) return false;
    if (among !== 'all' && (A.data[k] !== 0) !== (among === 'existing')) return false;
    return document.symmetric ? source < target : source !== target;
  });
  const merits = scores.map((score) => meritOf(score, order));
  // Two infinite scores tie, although their difference is NaN.
  entries.sort((a, b) => merits[b] - merits[a] || 0);
  yield ['rank', 'source', 'target', 'source label', 'target label', column, 'weight'];
  for (const [rank, k] of entries.entries()) {
    const ends = [nodes[k % n], nodes[Math.floor(k / n)]];
    yield [rank + 1, ...ends.map(({ id }) => id), ...ends.map(labelOf), scores[k], A.data[k]];
  }
}

/**
 * The edges that have a score, in the ranking's order. As in the search, self-loops are left out and an
 * undirected edge is listed once.
 */
export function rankingCsv(document: NetworkDocument, scores: Matrix, ranking = BY_ECM): string {
  return csvText(rowsOf(document, scores, ranking));
}
