import { useCallback, useMemo, type ReactElement } from 'react';
import { frobenius, type Matrix } from '../../../api/model';
import { useLabels } from '../../../state/model';
import { outputModelOf } from '../../../state/output-model';
import { useResult, type Result } from '../../../state/results';
import { Chart } from '../../kit/chart/Chart';
import type { Plotter } from '../../kit/chart/plot';
import { formatCell } from '../../kit/heatmap/cell-text';
import { NODE_AXES, type HeatmapData } from '../../kit/heatmap/heatmap-data';
import { countOf, formatEntry, formatNumber } from '../../kit/text/numbers';
import { useColorScale } from '../hooks/use-color-scale';
import { Answered } from './Answered';
import { NodeHeatmap } from './NodeHeatmap';

const eigenvaluesAre = (count: number): string =>
  `${countOf(count, 'eigenvalue')} ${count === 1 ? 'is' : 'are'}`;

function Spectrum({
  result,
}: {
  result: Result<{ values: Float64Array; digits: ArrayLike<number> }>;
}): ReactElement {
  const { values, digits } = result.value;
  const known = useMemo(
    () => [...values.keys()].filter((k) => values[k] > 0 && digits[k] >= 1),
    [values, digits],
  );
  const plot = useCallback<Plotter>(
    (palette, typeScale) => ({
      traces: [
        {
          x: known.map((k) => k + 1),
          y: known.map((k) => values[k]),
          text: known.map((k) => formatNumber(values[k], digits[k])),
          mode: 'lines+markers',
          line: { color: palette.outline, width: 1 },
          marker: { color: palette.ink, size: (known.length > 40 ? 3 : 6) * typeScale },
          hovertemplate: 'Eigenvalue %{x}: %{text}<extra></extra>',
        },
      ],
      layout: {
        xaxis: {
          title: { text: 'Easiest to hardest' },
          range: [0.5, values.length + 0.5],
          showgrid: false,
          dtick: values.length < 8 ? 1 : undefined,
        },
        // Over a short range, 1, 2 and 5 are all the ticks that fit.
        yaxis: {
          type: 'log',
          dtick: values[0] < 1e3 * values[known.at(-1) ?? 0] ? 'D2' : undefined,
        },
      },
    }),
    [known, values, digits],
  );
  const zeros = [...values.keys()].filter((k) => values[k] === 0 && digits[k] >= 1).length;
  const lost = values.length - known.length - zeros;
  return (
    <>
      <Chart name="Eigenvalues of the Gramian" plot={plot} stale={!result.current} />
      {zeros > 0 && <p className="muted small">{eigenvaluesAre(zeros)} exactly zero.</p>}
      {lost > 0 && (
        <p className="muted small">{eigenvaluesAre(lost)} too small to resolve, and left out.</p>
      )}
    </>
  );
}

function Gramian({
  result: { value, model: whole, current },
}: {
  result: Result<{ gramian: Matrix; digits: number }>;
}): ReactElement {
  const { gramian, digits } = value;
  const model = outputModelOf(whole);
  const quantity = model === whole ? 'Gramian W' : 'W on the outputs';
  const labels = useLabels(model);
  const scale = useColorScale(gramian);
  const norm = useMemo(() => frobenius(gramian), [gramian]);
  const data = useMemo(
    (): HeatmapData => ({
      matrix: gramian,
      labels,
      scale,
      quantity,
      axes: NODE_AXES,
      cellText: (entry) => formatCell(entry, norm, digits),
    }),
    [gramian, labels, scale, quantity, norm, digits],
  );
  return (
    <div className="matrix-view">
      <NodeHeatmap
        model={model}
        describeMean={(mean) => formatEntry(mean, norm, digits)}
        name="Gramian"
        data={data}
        stale={!current}
        describe={({ row, column }) =>
          `${labels[row]} with ${labels[column]}: ${formatEntry(gramian.data[row * gramian.cols + column], norm, digits)}`
        }
      />
      <section className="matrix-aside" aria-label="Spectrum">
        <h3>Eigenvalues</h3>
        <Answered result={useResult('spectrum')}>
          {(result) => <Spectrum result={result} />}
        </Answered>
      </section>
    </div>
  );
}

export function GramianView(): ReactElement {
  return (
    <Answered result={useResult('gramian')}>{(result) => <Gramian result={result} />}</Answered>
  );
}
