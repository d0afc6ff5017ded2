import { systemOf } from '../../control/system';
import type { Matrix } from '../../linalg/matrix';
import { labelOf, type NetworkDocument } from '../../network/document';
import { csvText, type Cell } from './csv';

/** One at a time: there are four million for 2,000 nodes. */
function* rowsOf(document: NetworkDocument, ecm: Matrix): Generator<Cell[], void> {
  const { nodes } = document;
  const n = nodes.length;
  const { A } = systemOf(document);
  const entries = Array.from(ecm.data.keys()).filter((k) => {
    const [source, target] = [k % n, Math.floor(k / n)];
    return document.symmetric ? source < target : source !== target;
  });
  entries.sort((a, b) => ecm.data[b] - ecm.data[a]);
  yield ['rank', 'source', 'target', 'source label', 'target label', 'ecm', 'weight'];
  for (const [rank, k] of entries.entries()) {
    const ends = [nodes[k % n], nodes[Math.floor(k / n)]];
    yield [rank + 1, ...ends.map(({ id }) => id), ...ends.map(labelOf), ecm.data[k], A.data[k]];
  }
}

/**
 * Every edge, present or not, by falling centrality. As in the search, self-loops are left out and an
 * undirected edge is listed once.
 */
export function rankingCsv(document: NetworkDocument, ecm: Matrix): string {
  return csvText(rowsOf(document, ecm));
}
