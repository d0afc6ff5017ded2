import { quantile } from 'd3-array';
import { useCallback, type ReactElement } from 'react';
import {
  measured,
  type Measure,
  type NetworkResult,
  type StudyMetric,
  type StudyTables,
} from '../../../../api/paper';
import { Chart } from '../../../kit/chart/Chart';
import type { Plot, Plotter } from '../../../kit/chart/plot';
import { formatPlain } from '../../../kit/text/numbers';

interface Kind {
  title: string;
  symbol: string;
  measure: Measure;
  /** The row of the table that holds its means. */
  row: string;
}

export const DISTRIBUTIONS: Kind[] = [
  {
    title: 'Lost against the best edge',
    symbol: 'f<sub>XC</sub>',
    measure: 'shortfallPercent',
    row: 'meanShortfallPercent',
  },
  {
    title: 'Gained by the ECM’s edge',
    symbol: 'f<sub>CI</sub>',
    measure: 'gainPercent',
    row: 'meanGainPercent',
  },
  {
    title: 'Error of the estimate',
    symbol: '|f<sub>EX</sub> − f<sub>g</sub>|',
    measure: 'estimateErrorPercent',
    row: 'meanEstimateErrorPercent',
  },
];

/** Beyond this many networks, the dots are evenly spaced quantiles, the extremes among them. */
const MOST_DOTS = 80;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

interface DistributionProps {
  kind: Kind;
  metric: StudyMetric;
  tables: StudyTables;
  results: NetworkResult[];
}

/** For each weight, a strip of networks with their mean and the paper's. */
export function Distribution({ kind, metric, tables, results }: DistributionProps): ReactElement {
  const plot = useCallback<Plotter>(
    (palette, typeScale) => {
      const { weights } = tables.settings;
      const columns = [...weights.keys()];
      const strips = columns.map((w) => {
        const values = measured(results, metric, w, kind.measure);
        if (values.length <= MOST_DOTS) return values;
        return Array.from({ length: MOST_DOTS }, (_, k) => quantile(values, k / (MOST_DOTS - 1))!);
      });
      const { values, printed } = tables[metric].find(({ id }) => id === kind.row)!;
      const markers = (
        name: string,
        x: number[],
        y: (number | null)[],
        marker: object,
      ): Plot['traces'] =>
        y.some((value) => value !== null)
          ? [
              {
                name,
                type: 'scatter',
                mode: 'markers',
                x,
                y,
                marker,
                cliponaxis: false,
                hovertemplate: '%{y:.3g}',
              },
            ]
          : [];
      const jittered = strips.flatMap((strip, w) =>
        strip.map((_, k) => w + 0.5 * (((0.5 + k * GOLDEN) % 1) - 0.5)),
      );
      // One fit near a pole can be off by more than all the others together.
      const isLog = kind.measure === 'estimateErrorPercent' && results.length > 0;
      return {
        traces: [
          ...markers('networks', jittered, strips.flat(), {
            color: palette.diverging[1],
            size: 4 * typeScale,
            opacity: 0.7,
          }),
          ...markers('mean', columns, values, {
            symbol: 'line-ew',
            size: 16 * typeScale,
            line: { color: palette.ink, width: 2 },
          }),
          ...markers(
            'paper',
            columns,
            printed.map((text) => (text === null ? null : Number(text))),
            {
              symbol: 'diamond-open',
              color: palette.diverging[5],
              size: 8 * typeScale,
              line: { width: 1.5 },
            },
          ),
        ],
        layout: {
          showlegend: true,
          hovermode: 'closest',
          xaxis: {
            title: { text: 'Added weight' },
            tickvals: columns,
            ticktext: weights.map((weight) => formatPlain(weight)),
            range: [-0.5, weights.length - 0.5],
            showgrid: false,
            zeroline: false,
          },
          yaxis: {
            title: { text: `${kind.symbol}, %` },
            ...(isLog ? { type: 'log', dtick: 1 } : { type: 'linear', rangemode: 'tozero' }),
          },
        },
      };
    },
    [kind, metric, tables, results],
  );
  return <Chart name={`${kind.title}, ${metric}`} plot={plot} />;
}
