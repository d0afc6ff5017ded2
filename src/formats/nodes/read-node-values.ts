// A number for each node, such as a state, or for each pair of nodes, such as a state weight.
import { transpose } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { emptyDocument, type NetworkNode } from '../../network/document';
import { findNode } from '../../network/find-node';
import { InputError } from '../../network/input-error';
import type { Content } from '../content';
import { chooseVariable } from '../matrix/choose-variable';
import { openFile } from '../open-file';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { readChosenSheet } from '../table/choose-sheet';
import { nodeFinder } from './match-rows';
import { numberTable, type NumberTable } from './number-table';

export type ValuesShape = 'vector' | 'vector or matrix';

interface Wanted {
  readonly nodes: NetworkNode[];
  readonly shape: ValuesShape;
}

function misfit(
  { rows, cols }: Omit<Matrix, 'data'>,
  { nodes, shape }: Wanted,
): string | undefined {
  const size = nodes.length;
  const isVector = Math.min(rows, cols) === 1;
  const fits = isVector
    ? rows * cols === size
    : shape !== 'vector' && rows === size && cols === size;
  if (fits) return undefined;
  const found = isVector ? counted(rows * cols, 'number') : `${rows} × ${cols} numbers`;
  const orMatrix = shape === 'vector' ? '' : `, or a ${size} × ${size} matrix`;
  return `has ${found}, but it needs one for each of the ${counted(size, 'node')}${orMatrix}`;
}

/** The node of each name. A count from 0 or 1 that does not name the nodes gives their order. */
function nodesNamed(names: readonly string[], nodes: NetworkNode[]): number[] {
  const find = nodeFinder(nodes);
  const isCount = [0, 1].some((first) => names.every((name, k) => name === String(first + k)));
  if (isCount && names.length === nodes.length && names.some((name) => find(name) < 0)) {
    return [...nodes.keys()];
  }
  const found = names.map((name) =>
    find(name) >= 0 ? find(name) : findNode({ ...emptyDocument(), nodes }, name),
  );
  const twice = found.findIndex((node, k) => found.indexOf(node) < k);
  if (twice >= 0) throw new InputError(`The file names ${quoted(names[twice])} twice.`);
  return found;
}

/** One column, or a square matrix, in the nodes' order. */
function inNodeOrder(table: NumberTable, wanted: Wanted, reading: Reading): Matrix {
  const { nodes, shape } = wanted;
  const isRow = table.numbers.rows === 1 && table.numbers.cols > 1;
  const numbers = isRow ? transpose(table.numbers) : table.numbers;
  const isVector = numbers.cols === 1;
  const names = isRow
    ? table.columnNames
    : (table.rowNames ?? (isVector ? undefined : table.columnNames));
  const isPlacedByName =
    names && (isVector || (shape !== 'vector' && numbers.rows === numbers.cols));
  if (!isPlacedByName) {
    const objection = misfit(numbers, wanted);
    if (objection) throw new InputError(`The file ${objection}.`);
    return numbers;
  }
  const rows = nodesNamed(names, nodes);
  const columns = isVector ? [0] : nodesNamed(table.columnNames ?? names, nodes);
  const placed = zeros(nodes.length, isVector ? 1 : nodes.length);
  rows.forEach((node, row) =>
    columns.forEach((other, column) => {
      placed.data[node * placed.cols + other] = numbers.data[row * numbers.cols + column];
    }),
  );
  if (rows.length < nodes.length) {
    reading.note(`The file names ${rows.length} of the ${nodes.length} nodes. The others get 0.`);
  }
  return placed;
}

function valuesIn(content: Content, wanted: Wanted, reading: Reading): Matrix {
  if (content.kind === 'variables') {
    const objection = (variable: Omit<Matrix, 'data'>): string | undefined =>
      misfit(variable, wanted);
    const usualNames = [wanted.shape === 'vector' ? /^x$/i : /^S$/i];
    const numbers = chooseVariable(content.variables, { objection, usualNames }, reading).read();
    if (numbers.data.every(Number.isFinite)) return inNodeOrder({ numbers }, wanted, reading);
    throw new InputError('The file has a number that is not finite.');
  }
  if (content.kind !== 'tables') {
    throw new InputError('This file holds a network, not a number for each node.');
  }
  const isPair = (rows: number): boolean =>
    wanted.nodes.length !== 2 || (rows > 1 && wanted.shape === 'vector');
  return readChosenSheet(content.tables, reading, (table, own) =>
    inNodeOrder(numberTable(table, isPair, own), wanted, own),
  );
}

/** Gives one column, or a square matrix if the shape allows. A mere guess is refused. */
export async function readNodeValues(
  bytes: Uint8Array,
  nodes: NetworkNode[],
  shape: ValuesShape,
): Promise<{ values: Matrix; notes: string[] }> {
  const opened = await openFile({ name: '', bytes }, {}, (content, reading) =>
    valuesIn(content, { nodes, shape }, reading),
  );
  const guess = opened.choices.find(({ guessed }) => guessed);
  if (guess) {
    throw new InputError(`${guess.doubt} Save these numbers alone, as CSV with a decimal point.`);
  }
  if (!opened.ok) throw new InputError(opened.message);
  const doubts = opened.choices.flatMap(({ doubt }) => doubt ?? []);
  return { values: opened.value, notes: [...opened.notes, ...doubts] };
}
