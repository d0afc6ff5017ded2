import { systemOf } from '../../control/system';
import type { Matrix } from '../../linalg/matrix';
import { labelOf, type NetworkDocument } from '../../network/document';
import { csvText } from './csv';

/** Every edge, present or not, by falling centrality. Self-loops are left out, as in the search. */
export function rankingCsv(document: NetworkDocument, ecm: Matrix): string {
  const { nodes } = document;
  const n = nodes.length;
  const { A } = systemOf(document);
  const entries = Array.from(ecm.data.keys()).filter((k) => k % (n + 1) !== 0);
  entries.sort((a, b) => ecm.data[b] - ecm.data[a]);
  const rows = entries.map((k, rank) => {
    const [source, target] = [nodes[k % n], nodes[Math.floor(k / n)]];
    return [
      rank + 1,
      source.id,
      target.id,
      labelOf(source),
      labelOf(target),
      ecm.data[k],
      A.data[k],
    ];
  });
  const header = ['rank', 'source', 'target', 'source label', 'target label', 'ecm', 'weight'];
  return csvText([header, ...rows]);
}
