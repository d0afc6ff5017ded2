import { fromRows } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { matrixVariable, type Content } from '../content';

/** The rows that have been gathered from a console's blocks of columns. */
export function printedMatrix(rows: number[][]): Content {
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd < 0) return { kind: 'variables', variables: [matrixVariable('', fromRows(rows))] };
  throw new InputError(
    `Row ${odd + 1} has ${rows[odd].length} entries, and row 1 has ${rows[0].length}.`,
  );
}
