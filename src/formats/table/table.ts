import { MAX_NODES } from '../../network/document';
import { tooManyNodes } from '../limits';

export interface Row {
  readonly line: number;
  /** Trimmed. A comment's cells are those of its text. */
  readonly cells: readonly string[];
  readonly isComment: boolean;
}

/** A sheet of a workbook, which has a name, or a text file, which has a separator. */
export interface Table {
  readonly name?: string;
  readonly separator?: string;
  rows(): Iterable<Row>;
}

/** The start of a table: enough to hold any matrix within the limit, with its headings. */
export interface Sample {
  readonly table: Table;
  /** Rows with something in them, less the columns that are empty at the left. */
  readonly rows: readonly Row[];
  /** Empty rows and columns included, but no comments. */
  readonly grid: readonly Row[];
  readonly leadingComments: readonly Row[];
  /** How many columns are empty at the left. */
  readonly margin: number;
  readonly isComplete: boolean;
  /** The nodes that a line of sizes says there are, with or without edges. */
  readonly declaredNodes?: readonly string[];
}

/** A table's header, if it has one, and the rows under it. */
export interface Layout {
  readonly names?: readonly string[];
  readonly headerLine?: number;
  readonly body: readonly Row[];
  /** Set when the names above are found again down this column: the sure sign of a matrix. */
  readonly nameColumn?: number;
}

const SAMPLE_SIZE = MAX_NODES + 100;

/** The number of cells up to the last that is filled. */
export function extentOf({ cells }: Pick<Row, 'cells'>): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((most, row) => Math.max(most, extentOf(row)), 0);
}

export function placeOf(table: Table, line: number, column?: number): string {
  const row = `${table.separator ? 'Line' : 'Row'} ${line}`;
  return column === undefined ? row : `${row}, column ${column + 1}`;
}

/** Every filled row from this line to the end of the file, past the sample too, less the margin. */
export function* rowsFrom({ table, margin }: Sample, line: number): Generator<Row, void> {
  for (const row of table.rows()) {
    if (row.line < line || extentOf(row) === 0) continue;
    yield margin > 0 ? { ...row, cells: row.cells.slice(margin) } : row;
  }
}

export function sampleOf(table: Table): Sample {
  const [grid, filled, leadingComments]: Row[][] = [[], [], []];
  let margin = Infinity;
  for (const row of table.rows()) {
    if (row.isComment) {
      if (filled.length === 0 && leadingComments.length < SAMPLE_SIZE) leadingComments.push(row);
      continue;
    }
    const extent = extentOf(row);
    if (extent > SAMPLE_SIZE) throw tooManyNodes();
    const kept = { ...row, cells: row.cells.slice(0, SAMPLE_SIZE) };
    if (grid.length < 2 * SAMPLE_SIZE) grid.push(kept);
    if (extent === 0) continue;
    margin = Math.min(margin, row.cells.findIndex(Boolean));
    if (filled.push(kept) > SAMPLE_SIZE) break;
  }
  const rows = margin ? filled.map((row) => ({ ...row, cells: row.cells.slice(margin) })) : filled;
  return { table, rows, grid, leadingComments, margin, isComplete: rows.length <= SAMPLE_SIZE };
}
