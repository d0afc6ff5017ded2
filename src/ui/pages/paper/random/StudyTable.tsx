import type { ReactElement } from 'react';
import { studyFigure, type StudyRow } from '../../../../api/paper';
import { Symbols } from '../../../kit/controls/Symbols';
import { formatPlain } from '../../../kit/text/numbers';

/** The rows that start a group. */
const RULED = [
  'worstShortfallPercent',
  'worstGainPercent',
  'meanEstimateErrorPercent',
  'optimalPercent',
];

interface StudyTableProps {
  rows: StudyRow[];
  weights: readonly number[];
  isEmpty: boolean;
}

export function StudyTable({ rows, weights, isEmpty }: StudyTableProps): ReactElement {
  return (
    <table className="table paired random-table" aria-label="Computed beside printed values">
      <thead>
        <tr>
          <th scope="col">Added weight</th>
          {weights.map((weight) => (
            <th key={weight} scope="colgroup" colSpan={2}>
              {formatPlain(weight)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} className={RULED.includes(row.id) ? 'ruled' : undefined}>
            <th scope="row">
              <Symbols>{row.label}</Symbols>
            </th>
            {row.values.flatMap((value, w) => [
              <td key={w} className="number">
                {isEmpty ? '·' : value === null ? 'none' : studyFigure(row, value)}
              </td>,
              <td key={`printed ${w}`} className="printed">
                {row.printed[w]}
              </td>,
            ])}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
