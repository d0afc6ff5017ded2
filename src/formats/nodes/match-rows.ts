// Decides which row of a node table describes which node.
import type { NetworkNode } from '../../network/document';
import { InputError } from '../../network/input-error';
import { counted, listed, quoted } from '../phrases';
import type { Reading } from '../reading';
import { isNumeric } from '../table/cell-numbers';
import { isDistinct, isIdHeading, rankAsLabel, type Column } from './columns';

export interface Matching {
  /** Each node's row, or −1 if it has none. */
  readonly rowOfNode: readonly number[];
  /** The column that only identifies the rows, if one does. */
  readonly key?: Column;
  /** The rest of a sentence that starts with "Matched". */
  readonly how: string;
}

/** Finds a node's position by id or label, or gives −1. An exact spelling wins over another letter case. */
export function nodeFinder(nodes: readonly NetworkNode[]): (name: string) => number {
  const indexBy = (nameOf: (node: NetworkNode) => string | undefined): Map<unknown, number> => {
    const index = new Map<unknown, number>();
    nodes.forEach((node, k) => index.set(nameOf(node), index.has(nameOf(node)) ? -1 : k));
    return index;
  };
  const [ids, labels] = [indexBy(({ id }) => id), indexBy(({ label }) => label)];
  const lowerIds = indexBy(({ id }) => id.toLowerCase());
  const lowerLabels = indexBy(({ label }) => label?.toLowerCase());
  return (name) => {
    const lower = name.toLowerCase();
    return ids.get(name) ?? labels.get(name) ?? lowerIds.get(lower) ?? lowerLabels.get(lower) ?? -1;
  };
}

const isWhole = ({ cells }: Column): boolean => cells.every((cell) => /^\d+(\.0+)?$/.test(cell));

/** Numbers in any other column, such as sizes, could match ids by chance. */
function mayIdentify(column: Column, place: number): boolean {
  const { heading, cells } = column;
  if (isIdHeading(heading) || rankAsLabel(heading) > 0) return true;
  const isNumbers = 2 * cells.filter(isNumeric).length > cells.length;
  return isDistinct(cells) && (!isNumbers || (place === 0 && !heading && isWhole(column)));
}

function wrongCount(rows: number, nodes: number): InputError {
  return new InputError(
    `The node table describes ${counted(rows, 'node')}, but the network has ${nodes.toLocaleString('en')}. ` +
      'Give one row for each node in the network’s order, or a column of the nodes’ ids or labels.',
  );
}

/** A column that counts the rows from 0 or 1, in any order, gives each its place. */
function byOrder(columns: readonly Column[], count: number): Matching {
  const rows = columns[0].cells.length;
  if (rows !== count) throw wrongCount(rows, count);
  const inOrder = columns[0].cells.map((_, row) => row);
  for (const key of columns.length > 1 ? columns.filter(mayIdentify).filter(isWhole) : []) {
    const numbers = key.cells.map(Number);
    const first = Math.min(...numbers);
    const rowOfNode = inOrder.map((k) => numbers.indexOf(first + k));
    if (first <= 1 && !rowOfNode.includes(-1)) {
      return { rowOfNode, key, how: `by the rows’ numbers, counted from ${first}` };
    }
  }
  return { rowOfNode: inOrder, how: 'by order' };
}

export function matchRows(
  columns: readonly Column[],
  nodes: readonly NetworkNode[],
  reading: Reading,
): Matching {
  if (columns.length === 0) throw wrongCount(0, nodes.length);
  const find = nodeFinder(nodes);
  // A matrix without names has the ids 1, 2, 3, …, which any numbered table would seem to match.
  const idsAreOrder = nodes.every(({ id }, k) => id === String(k + 1));
  const [best] = columns
    .filter((column, place) => mayIdentify(column, place) && !(idsAreOrder && isWhole(column)))
    .map((key) => {
      const found = key.cells.map((cell) =>
        find(cell) < 0 ? find(cell.replace(/(?<=^\d+)\.0+$/, '')) : find(cell),
      );
      return { key, found, count: new Set(found.filter((node) => node >= 0)).size };
    })
    .sort((a, b) => b.count - a.count);
  if (!best?.count) return byOrder(columns, nodes.length);

  const { key, found, count } = best;
  const isInOrder =
    found.length === nodes.length && found.every((node, k) => node < 0 || node === k);
  if (isInOrder && count < nodes.length) return byOrder(columns, nodes.length);
  const twice = found.findIndex((node, row) => node >= 0 && found.indexOf(node) < row);
  if (twice >= 0) {
    throw new InputError(`The node table has two rows for ${quoted(key.cells[twice])}.`);
  }
  const rowOfNode = nodes.map((_, node) => found.indexOf(node));
  const strangers = key.cells.filter((_, row) => found[row] < 0);
  const missed = nodes.filter((_, k) => rowOfNode[k] < 0).map(({ id, label }) => label ?? id);
  if (columns.length === 1 && found.length !== nodes.length) {
    throw wrongCount(found.length, nodes.length);
  }
  // Numbers that match only in part are most likely counted from another start.
  const isDoubtful =
    isWhole(key) || columns.length === 1 || 2 * count < Math.min(found.length, nodes.length);
  if (isDoubtful && strangers.length > 0 && missed.length > 0) {
    throw new InputError(
      `Only ${count} of the node table’s ${found.length} rows name a node. ` +
        `The network has no ${listed(strangers, 3)}, and the table has no ${listed(missed, 3)}.`,
    );
  }
  if (strangers.length > 0) {
    reading.note(
      `The network has no ${listed(strangers)}, so the node table’s ${counted(strangers.length, 'row for that is', 'rows for those are')} left out.`,
    );
  }
  if (missed.length > 0) reading.note(`The node table has no row for ${listed(missed)}.`);
  const isById = found.every((node, row) => node < 0 || nodes[node].id === key.cells[row]);
  return { rowOfNode, key, how: isById ? 'by id' : 'by name' };
}
