import { InputError } from '../../network/input-error';
import { listed, quoted } from '../phrases';
import { numberIn } from '../text/file-number';
import { hasNoValue, isText } from './cell-numbers';
import { extentOf, widthOf, type Layout, type Row } from './table';

/** How many rows tell what kind of cells a column holds. */
const TELLING_ROWS = 200;
/** What people put in a matrix by hand to say "there is an edge". */
export const TICK = /^[x+*✓✔•]$/i;

export function isMostlyText(rows: readonly Row[], column: number): boolean {
  const cells = rows.slice(0, TELLING_ROWS).flatMap((row) => row.cells[column] || []);
  return 2 * cells.filter(isText).length > cells.length;
}

/** Whether a column holds names or remarks, and so cannot be a column of a matrix. */
export function holdsWords(rows: readonly Row[], column: number): boolean {
  if (!isMostlyText(rows, column)) return false;
  const cells = rows.slice(0, TELLING_ROWS).map((row) => row.cells[column] ?? '');
  return !(cells.includes('') && cells.every((cell) => !cell || TICK.test(cell)));
}

/** Whether the cells run 0, 1, 2, … or 1, 2, 3, … */
export function countsUp(cells: readonly (string | undefined)[]): boolean {
  return (
    cells.length > 1 && [0, 1].some((start) => cells.every((cell, k) => cell === `${start + k}`))
  );
}

export function columnCount({ names = [], body }: Layout): number {
  return Math.max(extentOf({ cells: names }), widthOf(body));
}

/** What a column holds, in the rows that have been sampled. */
export interface Column {
  readonly index: number;
  readonly name: string;
  readonly cells: readonly string[];
  readonly values: ReadonlySet<string>;
  /** The values that are no numbers. */
  readonly words: readonly string[];
  readonly isText: boolean;
  /** Nearly every cell is a word or a whole number from 0 up. */
  readonly couldNameNodes: boolean;
  readonly countsRows: boolean;
  /** The share of cells that are 0 or empty. */
  readonly zeroShare: number;
}

export function columnOf({ names, body }: Layout, index: number): Column {
  const cells = body.map((row) => row.cells[index] ?? '');
  const isId = (cell: string): boolean => {
    const value = numberIn(cell);
    return value === undefined
      ? !!cell && !hasNoValue(cell)
      : Number.isInteger(value) && value >= 0;
  };
  const values = new Set(cells.filter(Boolean));
  const text = isMostlyText(body, index);
  return {
    index,
    name: names?.[index] ?? '',
    cells,
    values,
    words: [...values].filter(isText),
    isText: text,
    couldNameNodes: text || cells.filter(isId).length >= 0.9 * cells.length,
    countsRows: countsUp(cells),
    zeroShare: cells.filter((cell) => !cell || numberIn(cell) === 0).length / cells.length,
  };
}

/** How an option names a column: by its heading if that is its own, and otherwise by its number. */
export function fieldOf({ names }: Layout, column: number): string {
  const name = names?.[column];
  if (name && names.indexOf(name) === column) return name;
  return names?.includes(`${column + 1}`) ? `column ${column + 1}` : `${column + 1}`;
}

/** How a sentence names a column. */
export function describeColumn(layout: Layout, column: number): string {
  const field = fieldOf(layout, column);
  return field === layout.names?.[column] ? quoted(field) : `column ${column + 1}`;
}

export function describeColumns(layout: Layout, columns: readonly number[]): string {
  const shown = columns.slice(0, 6).map((column) => describeColumn(layout, column));
  return shown.join(', ') + (columns.length > 6 ? ` and ${columns.length - 6} more` : '');
}

/** The column with this heading, or with this number, as in `3` or `column 3`; −1 if there is none. */
export function findColumn(layout: Layout, field: string): number {
  const { names = [] } = layout;
  const wanted = field.trim().toLowerCase();
  if (wanted === '') return -1;
  if (names.includes(field)) return names.indexOf(field);
  const named = names.findIndex((name) => name.toLowerCase() === wanted);
  const number = Number(/^(?:column )?(\d+)$/.exec(wanted)?.[1] ?? 0);
  return named >= 0 ? named : number <= columnCount(layout) ? number - 1 : -1;
}

export function requireColumn(layout: Layout, field: string): number {
  const column = findColumn(layout, field);
  if (column >= 0) return column;
  const fields = Array.from({ length: columnCount(layout) }, (_, k) => fieldOf(layout, k));
  throw new InputError(`The table has no column ${quoted(field)}. It has ${listed(fields, 12)}.`);
}

/** The columns of a comma-separated list, which may be the one name that has a comma in it. */
export function requireColumns(layout: Layout, list: string): number[] {
  if (findColumn(layout, list) >= 0) return [findColumn(layout, list)];
  if (/^(none)?$/i.test(list)) return [];
  return list.split(',').map((field) => requireColumn(layout, field));
}
