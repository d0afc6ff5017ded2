import type { Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { declaredMatrix } from '../matrix/array-variables';
import { MissingValues } from '../missing-values';
import { counted } from '../phrases';
import type { Reading } from '../reading';
import { notANumber } from '../text/file-number';
import { cellReader, hasNoValue, isNumeric } from './cell-numbers';
import { TICK } from './columns';
import { placeOf, type Row, type Sample } from './table';

const TRUTH = new Map(Object.entries({ true: 1, false: 0 }));
/** What tools and people write all along a diagonal to say "no self-loops". */
const BLANK_DIAGONAL = /^(nan?|n\/a|[-–—x.])$/i;

/** Whether each row has one value more than the last, or one fewer: a triangle with the rest left off. */
export function staircaseOf(
  body: readonly Row[],
  columns: readonly number[],
): 'lower' | 'upper' | undefined {
  const lengths = body.map(({ cells }) => cells.length - columns[0]);
  const steps = (step: number): boolean =>
    lengths.every((length, k) => length === lengths[0] + step * k);
  if (body.length < 3) return undefined;
  if (steps(1) && lengths[0] <= 1 && lengths[0] >= 0) return 'lower';
  return steps(-1) && lengths.at(-1)! <= 1 && lengths.at(-1)! >= 0 ? 'upper' : undefined;
}

/** The side of the diagonal, 1 above or −1 below, that is left out while the other is given; or 0. */
function blankSide(
  cellAt: (r: number, c: number) => string | undefined,
  rows: number,
  cols: number,
): number {
  const isAll = (side: number, test: (cell: string) => boolean): boolean => {
    for (let r = 0; r < rows; r++) {
      for (let c = 0; c < cols; c++) {
        if (Math.sign(c - r) === side && !test(cellAt(r, c) ?? '')) return false;
      }
    }
    return true;
  };
  // An empty cell may be a zero, unless the other half, of six cells or more, has no empty cell.
  const isBlank = (side: number): boolean =>
    isAll(side, hasNoValue) ||
    (rows > 3 && isAll(side, (cell) => !cell) && isAll(-side, isNumeric));
  return cols < 3 ? 0 : Number(isBlank(1)) - Number(isBlank(-1));
}

export interface Cells {
  readonly values: Matrix;
  /** The table gives one triangle and leaves the other out, which is not the same as zeros. */
  readonly isHalf: boolean;
}

/** The numbers in these columns. A cell without one is refused, unless the user takes it for 0. */
export function matrixCells(
  { table, margin }: Pick<Sample, 'table' | 'margin'>,
  body: readonly Row[],
  columns: readonly number[],
  reading: Reading,
): Cells {
  const cols = columns.length;
  const values = declaredMatrix(body.length, cols);
  const staircase = table.separator ? staircaseOf(body, columns) : undefined;
  const cellAt = (r: number, c: number): string | undefined => {
    const { cells } = body[r];
    // The rows of an upper triangle end together, wherever they start in the file.
    const shift = staircase === 'upper' ? columns.at(-1)! + 1 - cells.length : 0;
    return c < shift ? undefined : cells[columns[c] - shift];
  };
  const sampled = (): string[] =>
    body.slice(0, 200).flatMap(({ cells }) => columns.map((k) => cells[k] ?? ''));
  const read = cellReader(table, sampled, reading);
  const isSquare = body.length === cols;
  const side = isSquare || body.length === cols + 1 ? blankSide(cellAt, body.length, cols) : 0;
  const isTicked = body.every(({ cells }) =>
    columns.every((k) => !cells[k] || TICK.test(cells[k])),
  );
  const skipsDiagonal =
    (isSquare || side !== 0) &&
    cols > 1 &&
    !isTicked &&
    columns.every((_, k) => BLANK_DIAGONAL.test(cellAt(k, k) ?? ''));
  if (skipsDiagonal) reading.note('The diagonal holds no numbers, and is read as no self-loops.');
  const missing = new MissingValues(reading);

  body.forEach(({ line, cells }, r) => {
    if (table.separator && !staircase && cells.length <= columns.at(-1)!) {
      const found = counted(columns.filter((k) => k < cells.length).length, 'value');
      const message = `${placeOf(table, line)} has ${found}, and the matrix has ${counted(cols, 'column')}.`;
      missing.zeroOr(() => new InputError(message));
    }
    for (let c = 0; c < cols; c++) {
      const cell = cellAt(r, c);
      if (!cell || cell === '0' || (r === c ? skipsDiagonal : Math.sign(c - r) === side)) continue;
      const refusal = (): InputError => {
        const { message } = notANumber(cell, placeOf(table, line, margin + columns[c]));
        return new InputError(
          hasNoValue(cell) ? `${message} Write 0 where there is no edge.` : message,
        );
      };
      values.data[r * cols + c] = isTicked
        ? 1
        : (read(cell) ?? TRUTH.get(cell.toLowerCase()) ?? missing.zeroOr(refusal));
    }
  });
  if (isTicked && values.data.includes(1)) reading.note('Each marked cell is an edge of weight 1.');
  if (staircase && isSquare && body.every((_, k) => cellAt(k, k))) {
    reading.note('The rows are read as a triangle that includes the diagonal.');
  }
  missing.report();
  return { values, isHalf: side !== 0 || staircase !== undefined };
}
