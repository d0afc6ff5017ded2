import { transpose } from '../linalg/entrywise';
import type { Matrix } from '../linalg/matrix';
import { emptyDocument, type Input, type NetworkNode } from '../network/document';
import { findNode } from '../network/find-node';
import { inputsOn } from '../network/input-edits';
import { InputError } from '../network/input-error';
import { validateDocument } from '../network/validate';
import type { Content, Variable } from './content';
import { chooseVariable } from './matrix/choose-variable';
import { columnInputs } from './matrix/column-inputs';
import { openFile, type NamedBytes, type Opened } from './open-file';
import { quoted } from './phrases';
import type { ReadOptions } from './read-options';
import type { Reading } from './reading';
import { isNumeric } from './table/cell-numbers';
import { readChosenSheet } from './table/choose-sheet';
import { isMostlyText } from './table/columns';
import { SPACES } from './table/separator';
import { widthOf, type Sample, type Table } from './table/table';
import { nameIn, numbersOf } from './table/table-matrix';
import { filledSample } from './table/table-network';

function idOf(nodes: NetworkNode[], name: string): string {
  return nodes[findNode({ ...emptyDocument(), nodes }, name)].id;
}

function listedInputs(names: string[], nodes: NetworkNode[]): Input[] {
  return inputsOn([...new Set(names.map((name) => idOf(nodes, name)))]);
}

function misfit(rows: number, cols: number, size: number): string | undefined {
  if (rows === size || cols === size) return undefined;
  return `is ${rows} × ${cols}, and B needs a row for each of the ${size} nodes`;
}

function matrixInputs(
  B: Matrix,
  nodes: NetworkNode[],
  reading: Reading,
  names?: string[],
): Input[] {
  const objection = misfit(B.rows, B.cols, nodes.length);
  if (objection) throw new InputError(`The matrix ${objection}.`);
  const ids = nodes.map(({ id }) => id);
  if (B.rows === nodes.length) return columnInputs(B, ids, reading, names);
  reading.note('The matrix has a column for each node, so each of its rows is an input.');
  return columnInputs(transpose(B), ids, reading);
}

function variableInputs(variables: Variable[], nodes: NetworkNode[], reading: Reading): Input[] {
  const [only] = variables;
  if (variables.length === 1 && only.kind === 'texts') return listedInputs(only.texts, nodes);
  if (variables.length === 1 && only.kind === 'numbers' && Math.min(only.rows, only.cols) === 1) {
    const names = Array.from(only.read().data, String);
    if (names.length !== nodes.length) return listedInputs(names, nodes);
  }
  const chosen = chooseVariable(
    variables,
    { objection: ({ rows, cols }) => misfit(rows, cols, nodes.length), usualNames: [/^B$/i] },
    reading,
  );
  return matrixInputs(chosen.read(), nodes, reading);
}

/** The names in a table of one row or one column, or of one name a line with spaces in it. */
function namesIn({ rows, table }: Sample, isNode: (name: string) => boolean): string[] | undefined {
  const lines = rows.map(({ cells }) => nameIn(cells.join(' ')));
  if (widthOf(rows) === 1 || (table.separator === SPACES && isNode(lines.at(-1)!))) return lines;
  return rows.length === 1 ? rows[0].cells.filter(Boolean).map(nameIn) : undefined;
}

function tableInputs(table: Table, nodes: NetworkNode[], reading: Reading): Input[] {
  const sample = filledSample(table);
  const known = new Set(nodes.flatMap(({ id, label }) => [id, label]));
  const names = namesIn(sample, (name) => known.has(name));
  if (
    names &&
    names.length > 1 &&
    !known.has(names[0]) &&
    /^(inputs?|nodes?|ids?|names?|labels?)\b/i.test(names[0])
  ) {
    reading.note(`${quoted(names.shift()!)} is read as a heading.`);
  }
  const couldBeB = !names || (names.length === nodes.length && names.every(isNumeric));
  const couldBeList =
    names?.every((name) => known.has(name)) && new Set(names).size === names.length;
  const kind = reading.choose({
    option: 'table',
    title: 'The table is',
    answers: [
      { value: 'matrix', label: 'A matrix B' },
      { value: 'edges', label: 'A list of nodes' },
    ],
    preferred: couldBeList || !couldBeB ? 'edges' : 'matrix',
    settled: !(couldBeB && couldBeList),
    doubt: 'The numbers could name nodes, or be one column of B.',
  });
  if (kind === 'edges' && names) return listedInputs(names, nodes);

  const [first, ...rest] = sample.rows;
  const hasHeader =
    rest.length > 0 &&
    (first.cells[0] === '' || first.cells.slice(-1).some((cell) => cell && !isNumeric(cell)));
  const body = hasHeader ? rest : sample.rows;
  const hasNames = isMostlyText(body, 0) || (hasHeader && /^$|^(node|id)\b/i.test(first.cells[0]));
  const start = Number(hasNames);
  const B = numbersOf(sample, body, [start, widthOf(sample.rows) - start], reading);
  const columns = hasHeader ? first.cells.slice(start).map(nameIn) : undefined;
  const rowNames = body.map(({ cells }) => nameIn(cells[0]));
  const isInOrder =
    body.length === nodes.length &&
    rowNames.every((name, k) => [nodes[k].label, nodes[k].id, String(k)].includes(name));
  if (!hasNames || isInOrder) return matrixInputs(B, nodes, reading, columns);
  const ids = rowNames.map((name) => idOf(nodes, name));
  return columnInputs(B, ids, reading, columns);
}

function inputsIn(content: Content, nodes: NetworkNode[], reading: Reading): Input[] {
  if (content.kind === 'document') return content.document.inputs;
  if (content.kind === 'variables') return variableInputs(content.variables, nodes, reading);
  if (content.kind === 'graph') {
    throw new InputError('This file holds a network, not a matrix B or a list of nodes.');
  }
  return readChosenSheet(content.tables, reading, (table, own) => tableInputs(table, nodes, own));
}

/** The inputs for these nodes, from a matrix B, a list of nodes, or another document. */
export function importInputs(
  file: NamedBytes,
  nodes: NetworkNode[],
  options: ReadOptions = {},
): Promise<Opened<Input[]>> {
  return openFile(file, options, (content, reading) => {
    const inputs = inputsIn(content, nodes, reading);
    if (inputs.length === 0) throw new InputError('The file has no inputs.');
    return validateDocument({ ...emptyDocument(), nodes, inputs }).inputs;
  });
}
