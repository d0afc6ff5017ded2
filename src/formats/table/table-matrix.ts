import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import type { Graph } from '../graph/graph-builder';
import { tooManyNodes } from '../limits';
import { declaredMatrix } from '../matrix/array-variables';
import { hasBlankDiagonal, matrixNetwork, nodesNamed, notSquare } from '../matrix/matrix-network';
import { statedRows } from '../matrix/orientation';
import { counted, quoted } from '../phrases';
import type { Reading } from '../reading';
import { notANumber } from '../text/file-number';
import { unguardFormula } from '../text/formula-guard';
import { cleanName } from '../text/names';
import { alignNames, inOrder, type Alignment } from './align-names';
import { cellReader } from './cell-numbers';
import { isMostlyText, type Layout } from './find-header';
import { extentOf, placeOf, widthOf, type Row, type Sample } from './table';

export const TOTAL = /^((grand|row|column) )?(total|sum)s?:?$/i;
const MISSING = /^(nan?|n\/a|[-–—x.])$/i;
const TRUTH = new Map(Object.entries({ true: 1, false: 0 }));

export const nameIn = (cell = ''): string => cleanName(unguardFormula(cell));

/** The column of the rows' names, or −1. */
export function nameColumnOf({ names, body, nameColumn }: Layout): number {
  if (nameColumn !== undefined) return nameColumn;
  const counts = body.every((row, k) => Number(row.cells[0]) === Number(body[0].cells[0]) + k);
  const isIndex = counts && body.length > 3 && widthOf(body) === body.length + 1;
  return names?.[0] === '' || isMostlyText(body, 0) || isIndex ? 0 : -1;
}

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

/** The numbers of `cols` columns from `first` on. NaN stands for a cell that says "no value". */
export function numbersOf(
  { table, margin }: Pick<Sample, 'table' | 'margin'>,
  body: readonly Row[],
  [first, cols]: [number, number],
  reading: Reading,
): Matrix {
  const matrix = declaredMatrix(body.length, cols);
  const read = cellReader(
    table,
    () => body.slice(0, 200).flatMap((row) => row.cells.slice(first)),
    reading,
  );
  body.forEach((row, r) => {
    const isShort = table.separator && row.cells.length < first + cols;
    if (isShort || extentOf(row) > first + cols) {
      const found = (isShort ? row.cells.length : extentOf(row)) - first;
      throw new InputError(
        `${placeOf(table, row.line)} has ${counted(found, 'value')}, and the matrix has ${counted(cols, 'column')}.`,
      );
    }
    for (let c = 0; c < cols; c++) {
      const cell = row.cells[first + c];
      if (!cell || cell === '0') continue;
      const value = read(cell) ?? TRUTH.get(cell.toLowerCase());
      if (value === undefined && !(r === c && MISSING.test(cell))) {
        const { message } = notANumber(cell, placeOf(table, row.line, margin + first + c));
        throw new InputError(
          MISSING.test(cell) ? `${message} Write 0 where there is no edge.` : message,
        );
      }
      matrix.data[r * cols + c] = value ?? NaN;
    }
  });
  const odd = matrix.data.findIndex(Number.isNaN);
  if (odd >= 0 && !(matrix.rows === cols && hasBlankDiagonal(matrix))) {
    const k = odd % cols;
    throw notANumber(body[k].cells[first + k], placeOf(table, body[k].line, margin + first + k));
  }
  return matrix;
}

/** Whether the last of `count` lines is the sum of the others, to the digits a sheet shows. */
function endsInSums(
  count: number,
  length: number,
  at: (line: number, k: number) => number,
): boolean {
  return Array.from({ length }).every((_, k) => {
    let [sum, size] = [0, 0];
    for (let line = 0; line < count - 1; line++) {
      sum += at(line, k);
      size += Math.abs(at(line, k));
    }
    return Math.abs(sum - at(count - 1, k)) <= 0.02 * size;
  });
}

function dropTotals(values: Matrix, down: string[], across: string[], reading: Reading): void {
  const { rows, cols, data } = values;
  const sides = [
    { side: 'row', names: down, sums: () => endsInSums(rows, cols, (r, c) => data[r * cols + c]) },
    {
      side: 'column',
      names: across,
      sums: () => endsInSums(cols, rows, (c, r) => data[r * cols + c]),
    },
  ];
  for (const { side, names, sums } of sides) {
    if (!TOTAL.test(names.at(-1) ?? '') || !sums()) continue;
    reading.note(`The last ${side}, ${quoted(names.pop()!)}, holds sums and is skipped.`);
  }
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

export function tableMatrix(sample: Sample, layout: Layout, reading: Reading): Graph {
  if (!sample.isComplete) throw tooManyNodes();
  const { names } = layout;
  const first = nameColumnOf(layout) + 1;
  const blanks = names || first ? undefined : withBlanks(sample, layout.body, reading);
  const body = blanks ?? layout.body;
  const extents = body.map(extentOf);
  // With no header to go by, a single long row is the odd one out rather than all the others.
  const fitsMost =
    2 * extents.filter((extent) => extent === first + body.length).length > body.length;
  const width = names ? extentOf({ cells: names }) : fitsMost ? first + body.length : widthOf(body);
  const cols = blanks?.length ?? width - first;
  const values = numbersOf(
    blanks ? { ...sample, margin: 0 } : sample,
    body,
    [first, cols],
    reading,
  );

  const across = names?.slice(first, first + cols).map(nameIn);
  const down = first ? body.map((row) => nameIn(row.cells[first - 1])) : undefined;
  const stated = names && first ? statedRows(names[first - 1]) : undefined;
  if (across && down && !stated) dropTotals(values, down, across, reading);
  const isMatched = layout.nameColumn !== undefined || names?.[0] === '' || stated;
  if (body.length !== cols && !(across && down && isMatched)) {
    throw new InputError(`The matrix ${notSquare(body.length, cols)}.`);
  }
  const alignment =
    across && down
      ? alignNames(down, across, reading)
      : inOrder(across ?? down ?? body.map(() => ''));
  return matrixNetwork(aligned(values, alignment), nodesNamed(alignment.names), reading, stated);
}
