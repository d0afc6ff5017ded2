import { useCallback, type ReactElement } from 'react';
import { edgeAt, fittedValue, polesOf, type Estimate } from '../../../../api/paper';
import { edgeName, useLabels } from '../../../../state/model';
import { Chart } from '../../../kit/chart/Chart';
import { plotText, type Plotter } from '../../../kit/chart/plot';
import { titleOf } from '../../../kit/text/metrics';
import { formatBound, formatNumber } from '../../../kit/text/numbers';
import type { Search } from './use-search';

const SAMPLES = 400;

interface EstimateChartProps {
  search: Search;
  estimate: Estimate;
  /** The metric after the best change of all, which the paper calls f_EX. */
  best: number;
  stale: boolean;
}

export function EstimateChart({ search, estimate, best, stale }: EstimateChartProps): ReactElement {
  const labels = useLabels(search.model);
  const { objective } = search;
  const plot = useCallback<Plotter>(
    (palette, typeScale) => {
      const { points, fit, globalBound, value } = estimate;
      const first = Math.min(...points.map(({ bound }) => bound));
      // A bound on the trace is positive, and near w_max it is larger than the rest by decades.
      const isLog = objective.metric === 'trace' && globalBound > 20 * first;
      const xs = Array.from({ length: SAMPLES + 1 }, (_, k) =>
        isLog
          ? first * (globalBound / first) ** (k / SAMPLES)
          : first + ((globalBound - first) * k) / SAMPLES,
      );
      const poles = polesOf(fit);
      const ys = xs.map((x, k) =>
        poles.some((pole) => xs[k - 1] < pole && pole <= x) ? null : fittedValue(fit, x),
      );
      const shown = [...points.map((point) => point.value), best, value];
      const [low, high] = [Math.min(...shown), Math.max(...shown)];
      const line = { type: 'scatter', mode: 'lines', hoverinfo: 'skip' } as const;
      const markers = {
        type: 'scatter',
        mode: 'markers',
        hovertemplate: '%{text}<extra></extra>',
      } as const;
      return {
        traces: [
          { ...line, name: 'fit', x: xs, y: ys, line: { color: palette.outline, width: 1 } },
          {
            ...line,
            name: 'f<sub>EX</sub>',
            x: [first, globalBound],
            y: [best, best],
            line: { color: palette.ink, dash: 'dash', width: 1 },
          },
          {
            ...markers,
            name: `the ${points.length} most central edges`,
            x: points.map(({ bound }) => bound),
            y: points.map((point) => point.value),
            text: points.map(({ entry }) =>
              plotText(edgeName(labels, edgeAt(entry, labels.length))),
            ),
            marker: { color: palette.diverging[1], size: 5 * typeScale },
          },
          {
            ...markers,
            name: 'f<sub>g</sub>',
            x: [globalBound],
            y: [value],
            text: [`about ${formatNumber(value)}, at the bound ${formatBound('up', globalBound)}`],
            marker: { color: palette.accent, size: 10 * typeScale, symbol: 'diamond' },
          },
        ],
        layout: {
          showlegend: true,
          hovermode: 'closest',
          xaxis: {
            title: { text: 'Upper bound on the metric after the change' },
            type: isLog ? 'log' : 'linear',
            ...(isLog && { dtick: 1, exponentformat: 'power' }),
          },
          yaxis: {
            title: { text: titleOf(objective) },
            range: [low - 0.12 * (high - low), high + 0.12 * (high - low)],
          },
        },
      };
    },
    [estimate, best, labels, objective],
  );
  return <Chart name="The fit behind the estimate" plot={plot} stale={stale} />;
}
