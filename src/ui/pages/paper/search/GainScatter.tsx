import { max, min } from 'd3-array';
import { useCallback, type ReactElement } from 'react';
import { edgeAt, type FirstOrder } from '../../../../api/paper';
import { edgeEndsIn, edgeIndexIn, edgeName, useLabels } from '../../../../state/model';
import { selectEdge, useSelectedEdge } from '../../../../state/selection';
import { Chart } from '../../../kit/chart/Chart';
import { plotText, type Plot, type Plotter } from '../../../kit/chart/plot';
import { formatSigned } from '../../../kit/text/numbers';
import type { GainPictureProps } from './GainMap';

/** Of the points that fall in one cell of a grid this fine, one is drawn. */
const GRID = 110;

export function GainScatter(props: GainPictureProps & { found: FirstOrder }): ReactElement {
  const { search, gains, setsAside, found, stale } = props;
  const { model } = search;
  const labels = useLabels(model);
  const selected = useSelectedEdge();
  const n = labels.length;

  const plot = useCallback<Plotter>(
    (palette, typeScale) => {
      const predicted = found.predicted!.data;
      const entries = [...gains.values.keys()].filter((entry) =>
        Number.isFinite(gains.values[entry]),
      );
      const scaling = entries.filter((entry) => !(setsAside && gains.unstable[entry]));
      const [left = 0, right = 0] = [min, max].map((end) => end(entries, (k) => predicted[k]));
      const [low = 0, high = 0] = [min, max].map((end) => end(scaling, (k) => gains.values[k]));
      const ceiling = high + (high - low) / 4;
      // An unstable edge that is off the scale is drawn at the top.
      const heightOf = (entry: number): number => Math.min(ceiling, gains.values[entry]);
      const thinned = (list: number[]): number[] => {
        const cell = (entry: number): string =>
          [(predicted[entry] - left) / (right - left), (heightOf(entry) - low) / (ceiling - low)]
            .map((share) => Math.round(GRID * share))
            .join();
        return [...new Map(list.map((entry) => [cell(entry), entry])).values()];
      };
      const dots = (name: string, list: number[], marker: object): Plot['traces'][number] => ({
        name,
        type: 'scatter',
        mode: 'markers',
        x: list.map((entry) => predicted[entry]),
        y: list.map(heightOf),
        showlegend: name !== 'selected',
        customdata: list,
        text: list.map((entry) => {
          const edge = plotText(edgeName(labels, edgeAt(entry, n), model.system.symmetric));
          return `${edge}<br>predicted ${formatSigned(predicted[entry], 3)}<br>true ${gains.text(entry)}`;
        }),
        hovertemplate: '%{text}<extra></extra>',
        marker,
      });
      const size = (n > 30 ? 3.5 : 6) * typeScale;
      const [stable, unstable] = [0, 1].map((mark) =>
        thinned(entries.filter((entry) => gains.unstable[entry] === mark)),
      );
      const isPinned = (entry: number): boolean => gains.values[entry] > ceiling;
      const edge = edgeIndexIn(model, selected);
      const chosen = entries.filter((entry) => edge && entry === edge.target * n + edge.source);
      return {
        traces: [
          {
            name: 'as predicted',
            type: 'scatter',
            mode: 'lines',
            x: [left, right],
            y: [left, right],
            line: { color: palette.outline, dash: 'dot', width: 1.5 },
            hoverinfo: 'skip',
          },
          dots('stable', stable, { color: palette.diverging[1], size, opacity: 0.75 }),
          dots(
            'unstable',
            unstable.filter((entry) => !isPinned(entry)),
            { color: palette.danger, size, symbol: 'x' },
          ),
          dots('off scale', unstable.filter(isPinned), {
            color: palette.danger,
            size,
            symbol: 'triangle-up',
          }),
          dots('selected', chosen, {
            color: palette.accent,
            size: 13 * typeScale,
            symbol: 'circle-open',
            line: { width: 2 },
          }),
        ],
        layout: {
          showlegend: true,
          hovermode: 'closest',
          xaxis: { title: { text: 'Predicted gain, 2wΘ' } },
          yaxis: { title: { text: 'True gain' } },
        },
      };
    },
    [found, gains, setsAside, labels, model, n, selected],
  );
  return (
    <Chart
      name="Predicted against true gain"
      plot={plot}
      stale={stale}
      onPick={({ customdata }) => selectEdge(edgeEndsIn(model, edgeAt(customdata as number, n)))}
    />
  );
}
