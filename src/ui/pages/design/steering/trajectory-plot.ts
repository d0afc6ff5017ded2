import type { Data } from 'plotly.js';
import type { Trajectory } from '../../../../api/steering';
import { maxAbs, type Matrix } from '../../../../api/model';
import type { Input } from '../../../../network/document';
import { plotText, type Plotter } from '../../../kit/chart/plot';
import { shortened, widestOf } from '../../../kit/heatmap/label-text';
import { countOf } from '../../../kit/text/numbers';

const MOST_LINES = 12;
const MOST_POINTS = 400;
const FEWEST_POINTS = 20;
const VISIBLE = 2e-3;
/** The most width that a name at a line's end may take, in units of its type size. */
const NAME_ROOM = 7;
const DASHES = ['solid', 'dot', 'dash', 'dashdot'] as const;

export interface ShownTrajectory {
  trajectory: Trajectory;
  discrete: boolean;
  nodes: readonly string[];
  inputs: readonly Input[];
  /** The first row that is worth showing. */
  first: number;
  /** If there are outputs, only they have a target. */
  outputs?: readonly number[];
  /** The selected nodes. They stand out, or if there are none, the outputs or the largest targets do. */
  marked: readonly number[];
}

interface Series {
  column: number;
  name: string;
  y: number[];
}

/** The wanted columns, and then in turn those that are largest at the end, at the start and anywhere. */
function leadingColumns({ cols, data }: Matrix, wanted: readonly number[]): number[] {
  const peaks = new Float64Array(cols);
  data.forEach((entry, k) => (peaks[k % cols] = Math.max(peaks[k % cols], Math.abs(entry))));
  const rankings = [data.subarray(-cols), data.subarray(0, cols), peaks].map((sizes) =>
    [...sizes.keys()].sort(
      (a, b) => Math.abs(sizes[b]) - Math.abs(sizes[a]) || peaks[b] - peaks[a],
    ),
  );
  const ranked = rankings[0].flatMap((_, place) => rankings.map((ranking) => ranking[place]));
  return [...new Set([...wanted, ...ranked])].slice(0, MOST_LINES).sort((a, b) => a - b);
}

/**
 * From rest, the optimal input is almost zero for most of a long horizon. This finds the first row
 * in which anything is visible.
 */
export function firstVisibleRow({ states, inputs }: Trajectory): number {
  const firstIn = (matrix: Matrix): number => {
    const visible = VISIBLE * maxAbs(matrix);
    return Math.floor(matrix.data.findIndex((entry) => Math.abs(entry) > visible) / matrix.cols);
  };
  const first = Math.min(firstIn(states), firstIn(inputs), states.rows - FEWEST_POINTS);
  return first > states.rows / 2 ? first : 0;
}

/** Thins the rows evenly, but keeps the last ones, where a long trajectory changes most. */
function shownRows(count: number): number[] {
  const stride = Math.ceil(count / MOST_POINTS);
  const tail = stride === 1 ? count : count - MOST_POINTS / 2;
  return Array.from({ length: count }, (_, row) => row).filter(
    (row) => row % stride === 0 || row >= tail,
  );
}

/**
 * The lines that have room for a name at their end. Those that end furthest from zero come first.
 */
function namedEnds(ends: readonly number[], all: readonly number[]): number[] {
  const room = (Math.max(...all) - Math.min(...all)) / 7;
  const named: number[] = [];
  for (const line of [...ends.keys()].sort((a, b) => Math.abs(ends[b]) - Math.abs(ends[a]))) {
    const clashes = [0, ...named.map((k) => ends[k])].some((y) => Math.abs(y - ends[line]) <= room);
    if (!clashes) named.push(line);
  }
  return named;
}

/** The nodes that have this target, by name if there are one or two, and otherwise by their number. */
function namesEndingAt(
  { trajectory: { states }, nodes, outputs }: ShownTrajectory,
  end: number,
): string[] {
  const last = states.data.subarray(-states.cols);
  const alike = (outputs ?? [...nodes.keys()]).filter(
    (node) => Math.abs(last[node] - end) <= VISIBLE * Math.abs(end),
  );
  return alike.length > 2 ? [countOf(alike.length, 'node')] : alike.map((node) => nodes[node]);
}

/**
 * Plots the states above the inputs. The slow part is done once, and the returned function draws
 * any moment.
 */
export function trajectoryPlot(shown: ShownTrajectory): (step: number) => Plotter {
  const { trajectory, discrete, outputs, marked } = shown;
  const { times, states, inputs } = trajectory;
  const rows = shownRows(times.length - shown.first).map((row) => shown.first + row);
  const x = rows.map((row) => times[row]);
  const series = (matrix: Matrix, names: readonly string[], wanted: readonly number[]): Series[] =>
    leadingColumns(matrix, wanted).map((column) => ({
      column,
      name: plotText(names[column]),
      // In discrete time the last input is held to the end of its step.
      y: rows.map((row) => matrix.data[Math.min(row, matrix.rows - 1) * matrix.cols + column]),
    }));
  const [nodeSeries, inputSeries] = [
    series(states, shown.nodes, [...marked, ...(outputs ?? [])]),
    series(
      inputs,
      shown.inputs.map(({ id }) => id),
      [],
    ),
  ];
  const targeted = nodeSeries.filter(({ column }) => outputs?.includes(column) ?? true);
  const ends = targeted.map(({ y }) => y.at(-1)!);
  const named = namedEnds(
    ends,
    nodeSeries.flatMap(({ y }) => y),
  );
  const largest = Math.max(...ends.map(Math.abs));
  const leading = targeted.filter((_, k) => outputs || 2 * Math.abs(ends[k]) >= largest);
  const prominent = marked.length > 0 ? marked : leading.map(({ column }) => column);
  const endNames = ends.map((end, k) =>
    named.includes(k) ? namesEndingAt(shown, end).map((name) => shortened(name, NAME_ROOM)) : [],
  );
  const widestName = widestOf(endNames.flat());
  const titled = (name: string, drawn: number, all: number): { text: string } => ({
    text: drawn < all ? `${name}<br>${drawn} of ${all}` : name,
  });

  return (step) => (palette, typeScale) => {
    const hovertemplate = '%{fullData.name} at %{x:.4~g}: %{y:.4~g}<extra></extra>';
    const colorOf = (node: number): string =>
      prominent.includes(node) ? palette.accent : palette.outline;
    const stateTraces = nodeSeries.map(({ column, name, y }): Data => ({
      name,
      x,
      y,
      hovertemplate,
      mode: discrete && rows.length <= 40 ? 'lines+markers' : 'lines',
      line: {
        color: colorOf(column),
        width: 1.5 * typeScale,
      },
      marker: { size: 4 * typeScale },
      showlegend: false,
    }));
    const inputTraces = inputSeries.map(({ column, name, y }, k): Data => ({
      name,
      x,
      y,
      hovertemplate,
      yaxis: 'y2',
      mode: 'lines',
      line: {
        color: palette[shown.inputs[column].role ?? 'control'],
        width: 1.5 * typeScale,
        shape: discrete ? 'hv' : 'linear',
        dash: DASHES[k % DASHES.length],
      },
      showlegend: inputSeries.length <= DASHES.length,
    }));
    const targets: Data = {
      name: 'target',
      x: targeted.map(() => x.at(-1)!),
      y: ends,
      text: endNames.map((names) => names.map((name) => ` ${plotText(name)}`).join('<br>')),
      textposition: 'middle right',
      cliponaxis: false,
      mode: 'text+markers',
      marker: { symbol: 'circle-open', size: 9 * typeScale, color: palette.ink },
      hoverinfo: 'skip',
    };
    const now = times[step];
    const font = { color: palette.ink };
    return {
      traces: [...stateTraces, targets, ...inputTraces],
      layout: {
        showlegend: true,
        margin: { l: 8, t: 8, b: 8, r: (8 + 12 * widestName) * typeScale },
        hovermode: 'closest',
        shapes: [
          {
            type: 'line',
            x0: now,
            x1: now,
            yref: 'paper',
            y0: 0,
            y1: 1,
            line: { color: palette.ink, width: typeScale },
          },
        ],
        xaxis: {
          anchor: 'y2',
          title: {
            text:
              (discrete ? 'Step' : 'Time') + (shown.first > 0 ? ' (nearly at rest before)' : ''),
          },
          showgrid: false,
          zeroline: false,
        },
        yaxis: { domain: [0.45, 1], title: titled('State', nodeSeries.length, states.cols) },
        yaxis2: {
          domain: [0, 0.37],
          title: {
            ...titled('Input', inputSeries.length, inputs.cols),
            standoff: 6,
            font: { ...font, size: 11 * typeScale },
          },
          gridcolor: palette.line,
          zerolinecolor: palette.outline,
          automargin: true,
          exponentformat: 'e',
        },
      },
    };
  };
}
