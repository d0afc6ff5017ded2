import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import type { Graph } from '../graph/graph-builder';
import { tooManyNodes } from '../limits';
import { declaredMatrix } from '../matrix/array-variables';
import { matrixNetwork, nodesNamed, notSquare } from '../matrix/matrix-network';
import { statedRows } from '../matrix/orientation';
import { counted } from '../phrases';
import type { Reading } from '../reading';
import { unguardFormula } from '../text/formula-guard';
import { cleanName } from '../text/names';
import { alignNames, inOrder, type Alignment } from './align-names';
import { isText } from './cell-numbers';
import { isHeaderWord } from './column-names';
import { countsUp, describeColumn, describeColumns, TICK } from './columns';
import { showRole } from './fill-grid';
import { REMARK_NAME, type MatrixBlock } from './matrix-block';
import { matrixCells, staircaseOf } from './matrix-cells';
import { extentOf, placeOf, widthOf, type Layout, type Row, type Sample } from './table';
import { sizeWithoutTotals } from './totals';

export const nameIn = (cell = ''): string => cleanName(unguardFormula(cell));

const range = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => first + k);

/** Without names, blanks for zeros make empty rows and columns count, so they are put back. */
function withBlanks(sample: Sample, body: readonly Row[], reading: Reading): Row[] | undefined {
  const width = widthOf(body);
  const isFull = (row: Row): boolean => row.cells.slice(0, width).every(Boolean);
  const isSheet = !sample.table.separator;
  if (body.every(isFull) && (body.length === width || body.length > 1)) return undefined;
  const hasTitle = body.length < sample.rows.length;
  const grid = sample.grid.filter((row) => !hasTitle || row.line >= body[0].line);
  const needed = Math.max(width + sample.margin, grid.findLastIndex(extentOf) + 1);
  const size = grid.length === grid[0].cells.length ? grid.length : needed;
  if (!isSheet && (grid.length < size || grid[0].cells.length < size)) return undefined;
  if (size !== width || size !== body.length) {
    reading.note(`Empty rows and columns count as zeros, which makes ${size} nodes.`);
  }
  const empty = { line: 0, cells: [], isComment: false };
  return Array.from({ length: size }, (_, k) => grid[k] ?? empty);
}

function refuseLongRows(
  { table }: Pick<Sample, 'table'>,
  body: readonly Row[],
  width: number,
  cols: number,
): void {
  const row = body.find((each) => extentOf(each) > width);
  if (!row) return;
  const found = counted(cols + extentOf(row) - width, 'value');
  throw new InputError(
    `${placeOf(table, row.line)} has ${found}, and the matrix has ${counted(cols, 'column')}.`,
  );
}

/** The numbers of `cols` columns from `first` on. */
export function numbersOf(
  sample: Pick<Sample, 'table' | 'margin'>,
  body: readonly Row[],
  [first, cols]: [number, number],
  reading: Reading,
): Matrix {
  refuseLongRows(sample, body, first + cols, cols);
  return matrixCells(sample, body, range(first, cols), reading).values;
}

/** The rows of numbers, without further headings above them and footnotes below. */
function matrixRows(
  { table }: Sample,
  { names, body }: Layout,
  { key, label, values }: MatrixBlock,
  reading: Reading,
): readonly Row[] {
  // pandas gives the name of the index a row of its own.
  const below = new Set(body.slice(1).map(({ cells }) => cells[key]));
  const namesIndex =
    body.length === values.length + 1 && values.every((k) => below.has(names?.[k] ?? ''));
  const isHeading = ({ cells }: Row): boolean => {
    const across = values.map((k) => cells[k] ?? '');
    if (names?.includes(cells[key] || '\0') && key >= 0 && names[key] !== cells[key]) return false;
    const words = across.filter((cell) => isText(cell) && !TICK.test(cell));
    return (
      2 * words.length > across.length ||
      (namesIndex && cells === body[0].cells && !across.some(Boolean)) ||
      (key >= 0 &&
        (!cells[key] || cells.slice(0, values[0]).some(isHeaderWord)) &&
        countsUp(across))
    );
  };
  const isNote = (row: Row, k: number): boolean => {
    const [text, ...others] = row.cells.filter(Boolean);
    if (REMARK_NAME.test(text) && !names?.includes(text) && others.some(isText)) return true;
    if (others.length > 0 || !isText(text) || names?.includes(text)) return false;
    const isSetApart = k > 0 && row.line > body[k - 1].line + 1;
    return (
      isSetApart ||
      /:|^\*|(\S+ ){5}/.test(text) ||
      (!(row.cells[key] || row.cells[label]) && key >= 0)
    );
  };
  const start =
    names && values.length > 1
      ? Math.max(
          0,
          body.findIndex((row) => !isHeading(row)),
        )
      : 0;
  const end = Math.max(start + 1, body.findLastIndex((row, k) => !isNote(row, k)) + 1);
  for (const { line } of body.slice(0, start).slice(0, 3))
    reading.note(`${placeOf(table, line)} is skipped as a further heading.`);
  if (end < body.length)
    reading.note(`${placeOf(table, body[end].line)} and what follows is skipped as a footnote.`);
  return body.slice(start, end);
}

function showColumns(
  layout: Layout,
  { key, label, values, width }: MatrixBlock,
  reading: Reading,
): void {
  for (const column of values) showRole(reading, column, 'weight');
  showRole(reading, key, 'id');
  showRole(reading, label, 'label');
  if (label >= 0 && label !== key) {
    const ids = key < 0 ? '' : `, and their ids from ${describeColumn(layout, key)}`;
    reading.note(`The nodes' names are from ${describeColumn(layout, label)}${ids}.`);
  }
  const used = new Set([key, label, ...values]);
  const unused = range(0, width).filter(
    (k) => !used.has(k) && layout.body.some(({ cells }) => cells[k]),
  );
  if (unused.length > 0) reading.note(`Not used: ${describeColumns(layout, unused)}.`);
}

/** A rectangle without names on both sides can only join two sets of nodes, or be a mistake. */
function twoModes(
  down: string[] | undefined,
  across: string[] | undefined,
  { rows, cols }: Matrix,
  reading: Reading,
): Alignment {
  const answer = { value: 'label', label: 'Rows and columns are different nodes' };
  if (
    !reading.offer(
      'align',
      'Two-mode',
      answer,
      'Its rows and columns can be read as different nodes.',
    )
  ) {
    throw new InputError(`The matrix ${notSquare(rows, cols)}.`);
  }
  const names = [
    ...(down ?? range(1, rows).map((k) => `R${k}`)),
    ...(across ?? range(1, cols).map((k) => `C${k}`)),
  ];
  return { names, rows: range(0, rows), columns: range(rows, cols) };
}

function aligned(values: Matrix, { names, rows, columns }: Alignment): Matrix {
  const matrix = declaredMatrix(names.length, names.length);
  rows.forEach((row, r) =>
    columns.forEach((col, c) => {
      matrix.data[row * names.length + col] = values.data[r * values.cols + c];
    }),
  );
  return matrix;
}

/** MRtrix writes the upper triangle of an undirected connectome, under the command that made it. */
function isFromMrtrix({ leadingComments }: Sample): boolean {
  return leadingComments.some(({ cells }) =>
    /tck2connectome|^command_history:/.test(cells.join(' ')),
  );
}

export function tableMatrix(
  sample: Sample,
  layout: Layout,
  block: MatrixBlock,
  reading: Reading,
): Graph {
  showColumns(layout, block, reading);
  if (!sample.isComplete) throw tooManyNodes();
  const { names } = layout;
  const { key, label, width } = block;
  if (block.values.length === 0) throw new InputError('The table has no columns of numbers.');
  const rows = matrixRows(sample, layout, block, reading);
  const isBare = !names && block.values.length === width && !staircaseOf(rows, block.values);
  const blanks = isBare ? withBlanks(sample, rows, reading) : undefined;
  const body = blanks ?? rows;
  const columns = blanks ? range(0, blanks.length) : block.values;
  refuseLongRows(sample, body, blanks?.length ?? width, columns.length);
  const { values, isHalf } = matrixCells(
    blanks ? { ...sample, margin: 0 } : sample,
    body,
    columns,
    reading,
  );

  const labels = body.map(({ cells }) => nameIn(cells[label]));
  let across = names && columns.map((k) => nameIn(names[k]));
  let down =
    Math.max(key, label) < 0
      ? undefined
      : body.map(({ cells }, r) => nameIn(cells[key]) || labels[r]);
  const stated = names && down ? statedRows(names[key] ?? '') : undefined;
  if (across && down && !stated) {
    const [rowCount, columnCount] = sizeWithoutTotals(
      values,
      down.map((name, r) => labels[r] || name),
      across,
      reading,
    );
    [down, across] = [down.slice(0, rowCount), across.slice(0, columnCount)];
  }
  // A lower half without its diagonal has no need of a last column.
  const lacksLastColumn =
    isHalf && values.rows === values.cols + 1 && (!across || countsUp(across));
  const alignment = lacksLastColumn
    ? { ...inOrder(down ?? body.map(() => '')), columns: range(0, values.cols) }
    : across && down
      ? alignNames(down, across, values, reading)
      : values.rows === values.cols
        ? inOrder(across ?? down ?? body.map(() => ''))
        : twoModes(down, across, values, reading);
  const nodes = nodesNamed(alignment.names);
  if (label !== key) {
    alignment.rows.forEach((node, r) => {
      if (labels[r] && labels[r] !== nodes[node].id) nodes[node].label = labels[r];
    });
  }
  return matrixNetwork(
    aligned(values, alignment),
    nodes,
    reading,
    stated,
    isHalf || isFromMrtrix(sample),
  );
}
