import { withAttribute, type AttributeValue } from '../../network/attributes';
import type { NetworkNode } from '../../network/document';
import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { openFile, type NamedBytes, type Opened } from '../open-file';
import { counted, listed, quoted } from '../phrases';
import type { ReadOptions } from '../read-options';
import type { Reading } from '../reading';
import { cellReader, isNumeric } from '../table/cell-numbers';
import { readChosenSheet } from '../table/choose-sheet';
import type { Table } from '../table/table';
import { cleanName, distinctNames } from '../text/names';
import {
  axisOf,
  isGroupHeading,
  isKnownHeading,
  isMostlyDistinct,
  rankAsLabel,
  type Column,
} from './columns';
import { matchRows, nodeFinder } from './match-rows';
import { MISSING, tableColumns } from './table-columns';

/** What a node table makes of a network's nodes. */
export interface NodeTable {
  readonly nodes: NetworkNode[];
  /** How the rows were matched, and what was taken from them. */
  readonly summary: string;
  /** The attributes that gave the positions. */
  readonly axes?: readonly [string, string];
  /** An attribute whose name says that it holds groups. */
  readonly groupBy?: string;
  /** Its headings or its shape show that it is a node table, and no network. */
  readonly isUnmistakable: boolean;
}

/** The headings of the usual tables that have none, by their columns of numbers (n) and text (t). */
const USUAL_HEADINGS = new Map([
  // BrainNet Viewer's .node file.
  ['nnnnnt', ['x', 'y', 'z', 'group', 'size', 'label']],
  ['nnnnn', ['x', 'y', 'z', 'group', 'size']],
  // The Virtual Brain's centres.txt.
  ['tnnn', ['label', 'x', 'y', 'z']],
  ['nnnt', ['x', 'y', 'z', 'label']],
  ['nnn', ['x', 'y', 'z']],
]);

/** Codes such as 007, and integers too long for a double, would change if they became numbers. */
function holdsNumbers({ cells }: Column): boolean {
  const isNumber = (cell: string): boolean => isNumeric(cell) && !/^0\d+$|^\d{16,}$/.test(cell);
  return cells.some(isNumber) && cells.every((cell) => MISSING.test(cell) || isNumber(cell));
}

function withHeadings(columns: Column[], reading: Reading): Column[] {
  if (columns.some(({ heading }) => heading !== undefined)) return columns;
  const usual = USUAL_HEADINGS.get(
    columns.map((each) => (holdsNumbers(each) ? 'n' : 't')).join(''),
  );
  if (!usual) return columns;
  reading.note(`The node table has no header, so its columns are read as ${usual.join(', ')}.`);
  // BrainNet writes a hyphen for a node without a name.
  return columns.map(({ cells }, c) => ({
    heading: usual[c],
    cells: cells.map((cell) => (cell === '-' ? '' : cell)),
  }));
}

function labelColumn(columns: Column[], needsNames: boolean): Column | undefined {
  const texts = columns.filter((each) => !holdsNumbers(each) && each.cells.some(Boolean));
  const [headed] = texts
    .filter(({ heading }) => rankAsLabel(heading) > 1)
    .sort((a, b) => rankAsLabel(b.heading) - rankAsLabel(a.heading));
  if (headed || !needsNames) return headed;
  const distinct = (columns.length === 1 ? columns : texts).filter(
    ({ heading, cells }) =>
      isMostlyDistinct(cells) && !isGroupHeading(heading) && !(heading && holdsNumbers({ cells })),
  );
  return distinct.find(({ heading }) => rankAsLabel(heading) > 0) ?? distinct[0];
}

function describeNodes(
  found: Column[],
  table: Table,
  nodes: readonly NetworkNode[],
  reading: Reading,
): NodeTable {
  const numbers = found
    .filter(holdsNumbers)
    .filter(({ heading = '' }) => !axisOf(heading) && !isKnownHeading(heading));
  if (nodes.length > 1 && numbers.length >= nodes.length && found.length <= nodes.length + 1) {
    throw new InputError('This is a matrix, not a node table.');
  }
  const columns = withHeadings(found, reading);
  const { rowOfNode, key, how } = matchRows(columns, nodes, reading);
  const rest = columns.filter((column) => column !== key);
  const labels = labelColumn(rest, !key || holdsNumbers(key));
  const others = rest.filter((column) => column !== labels);
  const unheaded = (column: Column): string =>
    others.length === 1 && !isMostlyDistinct(column.cells)
      ? 'group'
      : `column ${columns.indexOf(column) + 1}`;
  const names = distinctNames(others.map((column) => column.heading || unheaded(column)));
  const numberIn = cellReader(table, () => others.flatMap(({ cells }) => cells), reading);
  const values = others.map((column): (AttributeValue | undefined)[] =>
    holdsNumbers(column) ? column.cells.map(numberIn) : [...column.cells],
  );
  const [x, y] = ['x', 'y'].map((axis) =>
    others.findIndex((column) => axisOf(column.heading) === axis && holdsNumbers(column)),
  );

  const described = nodes.map((before, k) => {
    const row = rowOfNode[k];
    if (row < 0) return before;
    const node = names.reduce((each, name, c) => withAttribute(each, name, values[c][row]), {
      ...before,
    });
    const [label, across, up] = [labels?.cells[row], values[x]?.[row], values[y]?.[row]];
    if (label && label !== (node.label ?? node.id)) node.label = label;
    return typeof across === 'number' && typeof up === 'number'
      ? { ...node, x: across, y: up }
      : node;
  });
  const isPlaced = x >= 0 && y >= 0;
  const taken = [
    labels && `names (the first is ${quoted(labels.cells[rowOfNode.find((row) => row >= 0)!])})`,
    isPlaced && 'positions',
    names.length > 0 && `the ${names.length > 1 ? 'attributes' : 'attribute'} ${listed(names)}`,
  ].filter((part) => typeof part === 'string');
  const matched = counted(rowOfNode.filter((row) => row >= 0).length, 'node');
  const gives = taken.length > 0 ? new Intl.ListFormat('en-GB').format(taken) : 'nothing new';
  return {
    nodes: described,
    summary: `The node table is matched to ${matched} ${how}. It gives ${gives}.`,
    axes: isPlaced ? [names[x], names[y]] : undefined,
    groupBy: names.find((name, c) => isGroupHeading(name) && new Set(values[c]).size > 1),
    isUnmistakable:
      columns.length === 1
        ? !holdsNumbers(columns[0])
        : columns.some(({ heading = '' }) => isKnownHeading(heading)),
  };
}

function nodeTableIn(content: Content, nodes: readonly NetworkNode[], reading: Reading): NodeTable {
  if (content.kind === 'tables') {
    const find = nodeFinder(nodes);
    const known = { count: nodes.length, has: (name = '') => find(name) >= 0 };
    return readChosenSheet(content.tables, reading, (table, own) =>
      describeNodes(tableColumns(table, known, own), table, nodes, own),
    );
  }
  const lists = content.kind === 'variables' ? content.variables : [];
  if (lists.length === 1 && lists[0].kind === 'texts') {
    const column = { heading: 'label', cells: lists[0].texts.map(cleanName) };
    return describeNodes([column], { rows: () => [] }, nodes, reading);
  }
  throw new InputError('This file holds a network or a matrix, not a node table.');
}

/** These nodes with the labels, positions and attributes of a node table. Ids and order never change. */
export function importNodes(
  file: NamedBytes,
  nodes: readonly NetworkNode[],
  options: ReadOptions = {},
): Promise<Opened<NodeTable>> {
  return openFile(file, options, (content, reading) => nodeTableIn(content, nodes, reading));
}
