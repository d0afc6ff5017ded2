import type { Reading } from '../reading';
import { numberIn } from '../text/file-number';
import { columnCount } from './columns';
import type { ColumnRole, Grid, GridRow } from './grid';
import type { Layout, Sample } from './table';

const DATA_ROWS = 5;
/** Of a wider table, the last few columns are shown too, since remarks and totals stand there. */
const [FIRST_COLUMNS, LAST_COLUMNS] = [60, 4];
const MAX_CELL_LENGTH = 80;

/** A long number is rounded, since cutting it would hide its exponent. */
function shortened(cell: string): string {
  const value = /\.\d{7}/.test(cell) ? numberIn(cell) : undefined;
  return value === undefined
    ? cell.slice(0, MAX_CELL_LENGTH)
    : String(Number(value.toPrecision(6)));
}

export function gridOf({ rows }: Pick<Sample, 'rows'>, layout: Layout): Grid {
  const { names, headerLine, body } = layout;
  const count = Math.max(1, columnCount(layout));
  const columns = Array.from({ length: count }, (_, k) => k).filter(
    (k) => k < FIRST_COLUMNS || k >= count - LAST_COLUMNS,
  );
  const shown = (use: GridRow['use'], line: number, cells: readonly string[]): GridRow => ({
    line,
    use,
    cells: columns.map((k) => shortened(cells[k] ?? '')),
  });
  const above = rows.filter(
    ({ line }) => line < (body[0]?.line ?? Infinity) && line !== headerLine,
  );
  return {
    columns,
    roles: Array.from({ length: count }, () => 'ignore'),
    rows: [
      ...above.map(({ line, cells }) => shown('skipped', line, cells)),
      ...(names ? [shown('header', headerLine!, names)] : []),
      ...body.slice(0, DATA_ROWS).map(({ line, cells }) => shown('data', line, cells)),
    ].sort((a, b) => a.line - b.line),
  };
}

export function showRole({ grid }: Reading, column: number, role: ColumnRole): void {
  if (grid && column >= 0) grid.roles[column] = role;
}
