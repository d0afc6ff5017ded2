import { fromRows, type Matrix } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';

/** The rows that have been gathered from a console's blocks of columns. */
export function printedMatrix(rows: number[][]): Matrix {
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd < 0) return fromRows(rows);
  throw new InputError(
    `Row ${odd + 1} has ${rows[odd].length} entries, and row 1 has ${rows[0].length}.`,
  );
}
