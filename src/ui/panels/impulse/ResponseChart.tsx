import type { Data } from 'plotly.js';
import { useMemo, type ReactElement } from 'react';
import { useLabels } from '../../../state/model';
import { useSelection } from '../../../state/selection';
import { Chart } from '../../kit/chart/Chart';
import { plotText, type Plotter } from '../../kit/chart/plot';
import type { ModelResponse } from './use-impulse-response';

const MOST_LINES = 8;
const MOST_DOTS = 40;

interface Line {
  node: number;
  y: number[];
  /** The sample at which the line is furthest from zero. */
  peak: number;
}

const heightOf = ({ y, peak }: Line): number => Math.abs(y[peak]);

/** The lines of the nodes that move, the highest first. */
function linesOf({ states, model }: ModelResponse): Line[] {
  return model.ids
    .map((_, node) => {
      const y = states.map((state) => state[node]);
      const sizes = y.map(Math.abs);
      return { node, y, peak: sizes.indexOf(Math.max(...sizes)) };
    })
    .filter((line) => heightOf(line) > 0)
    .sort((a, b) => heightOf(b) - heightOf(a));
}

/** Among many nodes, those that the impulse itself moves would dwarf what it spreads to. */
function chooseLines(all: Line[], selected: readonly number[]): { lines: Line[]; note?: string } {
  if (all.length <= MOST_LINES) return { lines: all };
  const reached = all.filter(({ y }) => y[0] === 0);
  const largest = (reached.length > 0 ? reached : all).slice(0, MOST_LINES);
  const chosen = all.filter(({ node }) => selected.includes(node)).slice(0, MOST_LINES);
  const among = reached.length > 0 ? `${reached.length} nodes that it spreads to` : 'nodes';
  const ofSelection = chosen.length > 0 ? `, and ${chosen.length} selected` : '';
  return {
    lines: [...new Set([...chosen, ...largest])],
    note: `Drawn: the ${largest.length} that move most of the ${among}${ofSelection}.`,
  };
}

interface ResponseChartProps {
  response: ModelResponse;
  sample?: number;
  stale: boolean;
}

/** The nodes' states against time. Each line is named at its peak. */
export function ResponseChart({ response, sample, stale }: ResponseChartProps): ReactElement {
  const { times, model } = response;
  const [labels, ids] = [useLabels(model), useSelection(({ nodes }) => nodes)];
  const selected = useMemo(() => ids.flatMap((id) => model.index.get(id) ?? []), [ids, model]);
  const all = useMemo(() => linesOf(response), [response]);
  const { lines, note } = useMemo(() => chooseLines(all, selected), [all, selected]);
  const plot = useMemo((): Plotter => {
    const discrete = model.system.time === 'discrete';
    return (palette, typeScale) => {
      const colorOf = (node: number): string =>
        selected.includes(node) ? palette.accent : palette.muted;
      const traces = lines.map(({ node, y }): Data => ({
        name: plotText(labels[node]),
        x: times,
        y,
        mode: discrete && times.length <= MOST_DOTS ? 'lines+markers' : 'lines',
        line: { color: colorOf(node), width: (selected.includes(node) ? 2.5 : 1.25) * typeScale },
        marker: { size: 4 * typeScale },
        hovertemplate: '%{fullData.name} at %{x:.4~g}: %{y:.4~g}<extra></extra>',
      }));
      const annotations = lines.map(({ node, y, peak }) => ({
        text: plotText(labels[node]),
        x: times[peak],
        y: y[peak],
        xanchor: times[peak] > 0.9 * times.at(-1)! ? ('right' as const) : ('left' as const),
        yanchor: y[peak] > 0 ? ('bottom' as const) : ('top' as const),
        showarrow: false,
        font: { color: selected.includes(node) ? palette.accent : palette.ink },
      }));
      const cursors = (sample === undefined ? [] : [times[sample]]).map((now) => ({
        ...({ type: 'line', yref: 'paper', y0: 0, y1: 1, x0: now, x1: now } as const),
        line: { color: palette.accent, width: typeScale },
      }));
      return {
        traces,
        layout: {
          annotations,
          shapes: cursors,
          hovermode: 'closest',
          xaxis: { title: { text: discrete ? 'Time step' : 'Time' }, zeroline: false },
          yaxis: { title: { text: 'State' } },
        },
      };
    };
  }, [lines, labels, times, model, selected, sample]);
  return (
    <>
      <Chart name="Impulse response" plot={plot} stale={stale} />
      {note && <p className="impulse-note">{note}</p>}
    </>
  );
}
