import type { ReactElement } from 'react';
import type { BoundsReport, BoundTable } from '../../../../api/paper';
import type { Measured, Outcome } from '../../../../api/model';
import { Symbols } from '../../../kit/controls/Symbols';
import { formatBound, formatNumber } from '../../../kit/text/numbers';

const cell = (text: string, key: number): ReactElement => (
  <td key={key} className="number">
    {text}
  </td>
);

function Section({ title, table }: { title: string; table: BoundTable }): ReactElement {
  const { trace, logdet, traceInverse } = table.actual;
  const missing = [trace, logdet, traceInverse].find((found) => !found.ok);
  const actual = (found: Outcome<Measured>, column: number): ReactElement =>
    found.ok
      ? cell(formatNumber(column === 3 ? -found.value : found.value, found.digits), column)
      : cell('none', column);
  return (
    <tbody>
      <tr className="lead-row">
        <th scope="row">{title}</th>
        {[trace, logdet, logdet, traceInverse].map(actual)}
      </tr>
      {missing && !missing.ok && (
        <tr>
          <td colSpan={5} className="muted failed">
            {missing.problem.message}
          </td>
        </tr>
      )}
      {table.bounds.map((row) => (
        <tr key={row.id}>
          <th scope="row" className="indented">
            {row.name}
          </th>
          {row.ok ? (
            [row.trace, row.logdet, row.logdetMean, -row.traceInverse].map((bound, column) => {
              const isTrivial = row.id === 'true-trace' && column === 0;
              return cell(
                isTrivial
                  ? ''
                  : column === 3
                    ? `≥ ${formatBound('down', bound)}`
                    : `≤ ${formatBound('up', bound)}`,
                column,
              );
            })
          ) : (
            <td colSpan={4} className="muted failed">
              <Symbols>{row.problem.message}</Symbols>
            </td>
          )}
        </tr>
      ))}
    </tbody>
  );
}

interface BoundsTableProps {
  report: BoundsReport;
  /** What `report.after` adds, in words. */
  change: string | null;
  stale: boolean;
}

export function BoundsTable({ report, change, stale }: BoundsTableProps): ReactElement {
  return (
    <table
      className="table compact bounds-table"
      aria-label="Bounds beside true values"
      data-stale={stale}
    >
      <thead>
        <tr>
          <td />
          {['tr W', 'log det W', 'log det W, AM–GM', 'tr W⁻¹'].map((name) => (
            <th key={name} scope="col" className="number">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <Section title="True value now" table={report.before} />
      {report.after && <Section title={`True value after adding ${change}`} table={report.after} />}
    </table>
  );
}
