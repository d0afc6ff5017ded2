import { ArrowDown, ArrowUp } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useDesign, type NodeMeasure } from '../../../../state/design';
import { useLabels, type Model } from '../../../../state/model';
import { select, useSelection } from '../../../../state/selection';
import { formatEntry } from '../../../kit/text/numbers';
import type { Answer } from '../workers';
import { MoreRows, useShownRows } from '../MoreRows';

type Column = 'node' | NodeMeasure;

const COLUMNS: [Column, string][] = [
  ['node', 'Node'],
  ['average', 'Average'],
  ['modal', 'Modal'],
];

export interface Measures extends Answer<'nodeMeasures'> {
  model: Model;
}

export function MeasureTable({
  measures,
  chosen,
}: {
  measures: Measures;
  chosen: NodeMeasure;
}): ReactElement {
  const { model } = measures;
  const labels = useLabels(model);
  const selected = useSelection(({ nodes }) => nodes);
  const sort = useDesign((settings) => settings.sort);
  const order = useMemo(() => {
    const measure = sort.column === 'node' ? undefined : measures[sort.column];
    const names = new Intl.Collator('en', { numeric: true });
    const compare = (a: number, b: number): number =>
      measure?.ok ? measure.values[a] - measure.values[b] : names.compare(labels[a], labels[b]);
    return [...labels.keys()].sort((a, b) => (sort.falling ? compare(b, a) : compare(a, b)));
  }, [labels, measures, sort]);
  const rows = useShownRows(order);

  const cells = (['average', 'modal'] as const).flatMap((name) => {
    const measure = measures[name];
    if (!measure.ok) return [];
    const largest = Math.max(...measure.values);
    return (node: number): ReactElement => (
      <td key={name} className="number design-gauge" data-spare={name !== chosen}>
        {formatEntry(measure.values[node], largest, measure.digits)}
        <i style={{ transform: `scaleX(${measure.values[node] / largest})` }} />
      </td>
    );
  });
  const columns = COLUMNS.filter(([column]) => column === 'node' || measures[column].ok);
  const Arrow = sort.falling ? ArrowDown : ArrowUp;
  return (
    <>
      <table className="table" aria-label="Controllability of each node">
        <thead>
          <tr>
            {columns.map(([column, name]) => {
              const isSorted = column === sort.column;
              const falling = isSorted ? !sort.falling : column !== 'node';
              return (
                <th
                  key={column}
                  className={column === 'node' ? undefined : 'number'}
                  data-spare={column !== 'node' && column !== chosen}
                  aria-sort={isSorted ? (sort.falling ? 'descending' : 'ascending') : undefined}
                >
                  <button
                    className="design-link"
                    onClick={() => useDesign.setState({ sort: { column, falling } })}
                  >
                    {name}
                    {isSorted && <Arrow aria-hidden />}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.shown.map((node) => {
            const id = model.ids[node];
            return (
              <tr key={id} className={selected.includes(id) ? 'design-chosen' : undefined}>
                <th className="design-name" title={labels[node]}>
                  <button className="design-link" onClick={() => select({ nodes: [id] })}>
                    <span className="truncate">{labels[node]}</span>
                  </button>
                </th>
                {cells.map((cell) => cell(node))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <MoreRows rows={rows} />
    </>
  );
}
