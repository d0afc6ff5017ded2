import { withAttribute, type AttributeValue } from '../../network/attributes';
import type { NetworkNode } from '../../network/document';
import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { openFile, type NamedBytes, type Opened } from '../open-file';
import { counted, listed, quoted } from '../phrases';
import type { ReadOptions } from '../read-options';
import type { Reading } from '../reading';
import { cellReader } from '../table/cell-numbers';
import { readChosenSheet } from '../table/choose-sheet';
import type { Table } from '../table/table';
import { cleanName, distinctNames } from '../text/names';
import { axisOf, isGroupHeading, isKnownHeading, isMostlyDistinct, type Column } from './columns';
import { holdsNumbers, isMatrix, labelColumn, noteStrayText, withHeadings } from './column-roles';
import { matchRows, nodeFinder } from './match-rows';
import { tableColumns } from './table-columns';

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

function contentsOf(firstLabel: string | undefined, isPlaced: boolean, names: string[]): string {
  const parts = [
    firstLabel !== undefined && `names (the first is ${quoted(firstLabel)})`,
    isPlaced && 'positions',
    names.length > 0 && `the ${names.length > 1 ? 'attributes' : 'attribute'} ${listed(names)}`,
  ].filter((part) => typeof part === 'string');
  return new Intl.ListFormat('en-GB').format(parts) || 'nothing new';
}

function describeNodes(
  found: Column[],
  table: Table,
  nodes: readonly NetworkNode[],
  reading: Reading,
): NodeTable {
  if (isMatrix(found, nodes.length)) {
    throw new InputError('This is a matrix, not a node table.');
  }
  const columns = withHeadings(found, reading);
  const { rowOfNode, key, how } = matchRows(columns, nodes, reading);
  // A row of units or totals describes no node, and must not turn a column of numbers into text.
  const used = new Set(rowOfNode);
  const rest = columns
    .map((column, c) => ({
      ...column,
      place: c + 1,
      isKey: column === key,
      cells: column.cells.map((cell, row) => (used.has(row) ? cell : '')),
    }))
    .filter(({ isKey }) => !isKey);
  const labels = labelColumn(rest, !key || holdsNumbers(key));
  const others = rest.filter((column) => column !== labels);
  const unheaded = (column: Column & { place: number }): string =>
    others.length === 1 && !isMostlyDistinct(column.cells) ? 'group' : `column ${column.place}`;
  const names = distinctNames(others.map((column) => column.heading || unheaded(column)));
  others.forEach((column, c) => noteStrayText(column, names[c], reading));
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
  const rows = rowOfNode.filter((row) => row >= 0);
  const gives = contentsOf(labels?.cells[rows[0]], isPlaced, names);
  return {
    nodes: described,
    summary: `The node table is matched to ${counted(rows.length, 'node')} ${how}. It gives ${gives}.`,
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
