import { labelOf, type NetworkDocument } from '../../network/document';
import { distinctEdges } from '../../network/symmetry';
import { guardFormula } from '../text/formula-guard';
import { distinctNames } from '../text/names';
import { csvText, type Cell } from './csv';

/** A row for each edge, then one for each node that has none. Names must tell the nodes apart. */
function edgeRows(document: NetworkDocument, names: string[]): Cell[][] {
  const [nodes, edges] = [document.nodes, distinctEdges(document)];
  const nameOf = new Map(nodes.map(({ id }, k) => [id, names[k]]));
  const linked = new Set(edges.flatMap(({ source, target }) => [source, target]));
  return [
    ...edges.map(({ source, target, weight }) => [
      nameOf.get(source)!,
      nameOf.get(target)!,
      weight,
    ]),
    ...nodes.filter(({ id }) => !linked.has(id)).map(({ id }) => [nameOf.get(id)!]),
  ];
}

function namesOf({ nodes }: NetworkDocument): string[] {
  return nodes.map((node) => labelOf(node).trim() || node.id);
}

/** For spreadsheets, pandas and Gephi, whose column `type` marks an edge as undirected. */
export function edgeListCsv(document: NetworkDocument): string {
  const rows = edgeRows(document, distinctNames(namesOf(document)));
  const padded = rows.map(([source, target = '', weight = '']) => [source, target, weight]);
  const header = ['source', 'target', 'weight'];
  if (!document.symmetric) return csvText([header, ...padded]);
  const typed = padded.map((row) => [...row, row[1] === '' ? '' : 'Undirected']);
  return csvText([[...header, 'type'], ...typed]);
}

/** For networkx's `read_weighted_edgelist`, which splits at white space and stops at a #. */
export function edgeListText(document: NetworkDocument): string {
  const words = namesOf(document).map((name) =>
    guardFormula(name.replace(/[\s\p{Cc}#",;|{}]|^[%/*[<]/gu, '_')),
  );
  const rows = edgeRows(document, distinctNames(words, '_'));
  // The format cannot say that it is undirected, so a comment does, in the words of SNAP's files.
  const kind = document.symmetric ? ['# Undirected graph'] : [];
  return [...kind, '# source target weight', ...rows.map((row) => row.join(' ')), ''].join('\n');
}
