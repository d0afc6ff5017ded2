import type { ReactElement } from 'react';
import type { ColumnRole, Grid } from '../../../api/files';
import { Select } from '../../kit/controls/Select';
import './table-grid.css';

const ROLE_NAMES: Record<ColumnRole, string> = {
  source: 'Source',
  target: 'Target',
  weight: 'Weight',
  sign: 'Sign',
  type: 'Type',
  label: 'Label',
  id: 'Id',
  ignore: 'Ignore',
};
const EDGE_ROLES: readonly ColumnRole[] = ['source', 'target', 'weight', 'sign', 'type', 'ignore'];
const MATRIX_ROLES: readonly ColumnRole[] = ['label', 'weight', 'ignore'];
const COLUMNS_IN_NARROW_DIALOG = 5;

export function needsWidth(grid: Grid | undefined): boolean {
  return (grid?.columns.length ?? 0) > COLUMNS_IN_NARROW_DIALOG;
}

interface TableGridProps {
  grid: Grid;
  onRole(column: number, role: ColumnRole): void;
}

/** The first rows of a table, with each column's role as a menu above it. */
export function TableGrid({ grid, onRole }: TableGridProps): ReactElement {
  const { kind, columns, roles, rows } = grid;
  const offered = kind === 'matrix' ? MATRIX_ROLES : EDGE_ROLES;
  const followsGap = (k: number): true | undefined =>
    (k > 0 && columns[k] > columns[k - 1] + 1) || undefined;
  return (
    <div className="table-grid">
      <table aria-label="The start of the table">
        <thead>
          <tr>
            <td />
            {columns.map((column, k) => (
              <th key={column} scope="col" data-role={roles[column]} data-gap={followsGap(k)}>
                <Select
                  label={`Role of column ${column + 1}`}
                  value={roles[column]}
                  options={[...new Set([...offered, roles[column]])].map((value) => ({
                    value,
                    label: ROLE_NAMES[value],
                  }))}
                  onChange={(role) => onRole(column, role)}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, use, cells }) => (
            <tr key={line} data-use={use}>
              <th scope="row">{line}</th>
              {cells.map((cell, k) => (
                <td key={k} title={cell} data-role={roles[columns[k]]} data-gap={followsGap(k)}>
                  <bdi>{cell}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
