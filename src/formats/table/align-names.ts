import { InputError } from '../../network/input-error';
import { counted, listed, quoted } from '../phrases';
import type { Reading } from '../reading';

/** The nodes of a labelled matrix, and the node that each row and each column stands for. */
export interface Alignment {
  readonly names: readonly string[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Blind to case and punctuation, and to the X that R puts before a column name such as 46. */
export function looseName(name: string): string {
  const loose = name
    .normalize('NFC')
    .replace(/^X(?=\d)/, '')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();
  return loose || name;
}

function repeatedIn(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

export function inOrder(names: readonly string[]): Alignment {
  const order = names.map((_, k) => k);
  return { names, rows: order, columns: order };
}

/** The column names as the rows spell them, if the two are the same set but for spelling. */
function respelt(rows: readonly string[], columns: readonly string[]): readonly string[] {
  const spellings = new Map(rows.map((name) => [looseName(name), name]));
  const result = columns.map((name) => spellings.get(looseName(name)));
  const isSameSet = new Set(result).size === rows.length && columns.length === rows.length;
  return isSameSet && !result.includes(undefined) ? (result as string[]) : columns;
}

export function alignNames(
  rows: readonly string[],
  spelt: readonly string[],
  reading: Reading,
): Alignment {
  const columns = respelt(rows, spelt);
  const isSquare = rows.length === columns.length;
  if (isSquare && rows.every((name, k) => name === columns[k])) return inOrder(rows);
  const [inRows, inColumns] = [new Set(rows), new Set(columns)];
  const onlyRows = rows.filter((name) => !inColumns.has(name));
  const onlyColumns = columns.filter((name) => !inRows.has(name));
  if (isSquare && onlyRows.length === rows.length) {
    reading.note('Rows and columns have different names, and are taken to be in the same order.');
    return inOrder(rows.every((name) => /^\d+$/.test(name)) ? columns : rows);
  }

  for (const [side, names] of Object.entries({ row: rows, column: columns })) {
    const repeated = repeatedIn(names);
    if (names.includes(''))
      throw new InputError(
        `${side === 'row' ? 'Row' : 'Column'} ${names.indexOf('') + 1} of the matrix has no name.`,
      );
    if (repeated !== undefined) {
      throw new InputError(
        `Two ${side}s are named ${quoted(repeated)}, so rows and columns cannot be matched by name.`,
      );
    }
  }
  reading.note('Rows and columns are matched by name, since they are not in the same order.');
  if (onlyRows.length > 0) {
    reading.note(
      `${counted(onlyRows.length, 'node has', 'nodes have')} a row but no column: ${listed(onlyRows, 3)}.`,
    );
  }
  if (onlyColumns.length > 0) {
    reading.note(
      `${counted(onlyColumns.length, 'node has', 'nodes have')} a column but no row: ${listed(onlyColumns, 3)}.`,
    );
  }
  const names = onlyRows.length === 0 && !isSquare ? columns : [...rows, ...onlyColumns];
  const index = new Map(names.map((name, k) => [name, k]));
  const indicesOf = (some: readonly string[]): number[] => some.map((name) => index.get(name)!);
  return { names, rows: indicesOf(rows), columns: indicesOf(columns) };
}
