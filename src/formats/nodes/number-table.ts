// A table of numbers whose rows and columns may be named.
import { zeros, type Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { cellReader, isText } from '../table/cell-numbers';
import { placeOf, widthOf, type Table } from '../table/table';
import { nameIn } from '../table/table-matrix';
import { filledSample } from '../table/table-network';

export interface NumberTable {
  readonly numbers: Matrix;
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
}

const TRUTH = new Map(Object.entries({ true: 1, false: 0 }));

/** `isPair` says whether so many rows of two numbers each are a name and a value. */
export function numberTable(
  table: Table,
  isPair: (rows: number) => boolean,
  reading: Reading,
): NumberTable {
  const { rows, margin } = filledSample(table);
  const [first, ...rest] = rows;
  const width = widthOf(rows);
  // pandas and R leave the corner above the rows' names empty.
  const hasCorner = first.cells[0] === '';
  const hasHeader = rest.length > 0 && (hasCorner || isText(first.cells.findLast(Boolean)));
  const body = hasHeader ? rest : rows;
  const hasNames =
    width > 1 &&
    (hasCorner ||
      body.some(({ cells }) => isText(cells[0])) ||
      (width === 2 && isPair(body.length)));
  const start = Number(hasNames);
  const numbers = zeros(body.length, width - start);
  const read = cellReader(table, () => body.flatMap(({ cells }) => cells.slice(start)), reading);
  body.forEach(({ cells, line }, row) => {
    for (let column = start; column < width; column++) {
      const cell = cells[column] ?? '';
      const value = read(cell) ?? TRUTH.get(cell.toLowerCase());
      if (value === undefined) {
        const found = cell ? `holds ${quoted(cell)}` : 'is empty';
        throw new InputError(
          `${placeOf(table, line, margin + column)} ${found}, and needs a number.`,
        );
      }
      numbers.data[row * numbers.cols + column - start] = value;
    }
  });
  return {
    numbers,
    rowNames: hasNames ? body.map(({ cells }) => nameIn(cells[0])) : undefined,
    columnNames: hasHeader
      ? first.cells.slice(0, width).slice(-numbers.cols).map(nameIn)
      : undefined,
  };
}
