export type ColumnRole =
  'source' | 'target' | 'weight' | 'sign' | 'type' | 'label' | 'id' | 'ignore';

/** The column that sorts the edges into types, and those that the user wants. */
export interface TypeFilter {
  readonly column: number;
  readonly all: readonly string[];
  readonly kept: readonly string[];
}

export interface GridRow {
  readonly line: number;
  readonly use: 'skipped' | 'header' | 'data';
  readonly cells: readonly string[];
}

/** The corner of a table, and how it is being read. A refused table has one too. */
export interface Grid {
  kind?: 'matrix' | 'edges';
  /** The columns that `rows` shows, counted from 0. */
  readonly columns: readonly number[];
  /** Of every column, shown or not. */
  readonly roles: ColumnRole[];
  readonly rows: readonly GridRow[];
  types?: TypeFilter;
}
