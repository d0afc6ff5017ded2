import { labelOf, type NetworkDocument } from '../../network/document';
import { guardFormula } from '../text/formula-guard';
import { distinctNames } from '../text/names';
import { csvText, type Cell } from './csv';

/** A row for each edge, then one for each node that has none. Names must tell the nodes apart. */
function edgeRows({ nodes, edges }: NetworkDocument, names: string[]): Cell[][] {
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

/** For spreadsheets, pandas and Gephi. */
export function edgeListCsv(document: NetworkDocument): string {
  const rows = edgeRows(document, distinctNames(namesOf(document)));
  const padded = rows.map(([source, target = '', weight = '']) => [source, target, weight]);
  return csvText([['source', 'target', 'weight'], ...padded]);
}

/** For networkx's `read_weighted_edgelist`, which splits at white space and stops at a #. */
export function edgeListText(document: NetworkDocument): string {
  const words = namesOf(document).map((name) =>
    guardFormula(name.replace(/[\s\p{Cc}#",;|{}]|^[%/*[<]/gu, '_')),
  );
  const rows = edgeRows(document, distinctNames(words, '_'));
  return ['# source target weight', ...rows.map((row) => row.join(' ')), ''].join('\n');
}
