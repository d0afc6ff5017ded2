import type { Data } from 'plotly.js';
import type { Trajectory } from '../../../../api/design';
import { maxAbs, type Matrix } from '../../../../api/model';
import type { Input } from '../../../../network/document';
import { plotText, type Plotter } from '../../../kit/chart/plot';

const MOST_LINES = 12;
const MOST_POINTS = 400;
const FEWEST_POINTS = 20;
const VISIBLE = 2e-3;
const DASHES = ['solid', 'dot', 'dash', 'dashdot'] as const;

export interface Course {
  trajectory: Trajectory;
  discrete: boolean;
  nodes: readonly string[];
  inputs: readonly Input[];
  /** The first row that is worth showing. */
  first: number;
  /** The two nodes of the ellipse, which are drawn to stand out. */
  pair: readonly number[];
}

interface Series {
  column: number;
  name: string;
  y: number[];
}

/** The columns with the largest amplitude, and any that must be included. */
function leadingColumns({ cols, data }: Matrix, wanted: readonly number[]): number[] {
  const peaks = new Float64Array(cols);
  data.forEach((entry, k) => (peaks[k % cols] = Math.max(peaks[k % cols], Math.abs(entry))));
  const ranked = [...peaks.keys()].sort((a, b) => peaks[b] - peaks[a]);
  return [...new Set([...wanted, ...ranked])].slice(0, MOST_LINES).sort((a, b) => a - b);
}

/**
 * From rest, the optimal input is almost zero for most of a long horizon. This finds the first row
 * in which anything is visible.
 */
export function firstStir({ states, inputs }: Trajectory): number {
  const stirs = (matrix: Matrix): number => {
    const visible = VISIBLE * maxAbs(matrix);
    return Math.floor(matrix.data.findIndex((entry) => Math.abs(entry) > visible) / matrix.cols);
  };
  const first = Math.min(stirs(states), stirs(inputs), states.rows - FEWEST_POINTS);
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

/**
 * Plots the states above the inputs. The slow part is done once, and the returned function draws
 * any moment.
 */
export function trajectoryPlot(course: Course): (step: number) => Plotter {
  const { trajectory, discrete, pair } = course;
  const { times, states, inputs } = trajectory;
  const rows = shownRows(times.length - course.first).map((row) => course.first + row);
  const x = rows.map((row) => times[row]);
  const series = (matrix: Matrix, names: readonly string[], wanted: readonly number[]): Series[] =>
    leadingColumns(matrix, wanted).map((column) => ({
      column,
      name: plotText(names[column]),
      // In discrete time the last input is held to the end of its step.
      y: rows.map((row) => matrix.data[Math.min(row, matrix.rows - 1) * matrix.cols + column]),
    }));
  const [nodeSeries, inputSeries] = [
    series(states, course.nodes, pair),
    series(
      inputs,
      course.inputs.map(({ id }) => id),
      [],
    ),
  ];
  const ends = nodeSeries.map(({ y }) => y.at(-1)!);
  const named = namedEnds(
    ends,
    nodeSeries.flatMap(({ y }) => y),
  );
  const longestName = Math.max(0, ...named.map((k) => course.nodes[nodeSeries[k].column].length));
  const titled = (name: string, shown: number, all: number): { text: string } => ({
    text: shown < all ? `${name}<br>${shown} of ${all}` : name,
  });

  return (step) => (palette, typeScale) => {
    const hovertemplate = '%{fullData.name} at %{x:.4~g}: %{y:.4~g}<extra></extra>';
    const colorOf = (node: number): string =>
      pair.includes(node) ? palette.accent : palette.outline;
    const stateTraces = nodeSeries.map(({ column, name, y }): Data => ({
      name,
      x,
      y,
      hovertemplate,
      mode: discrete && rows.length <= 40 ? 'lines+markers' : 'lines',
      line: {
        color: colorOf(column),
        width: 1.5 * typeScale,
        dash: column === pair[0] ? 'dash' : 'solid',
      },
      marker: { size: 4 * typeScale },
      showlegend: pair.includes(column),
    }));
    const inputTraces = inputSeries.map(({ column, name, y }, k): Data => ({
      name,
      x,
      y,
      hovertemplate,
      yaxis: 'y2',
      mode: 'lines',
      line: {
        color: palette[course.inputs[column].role ?? 'control'],
        width: 1.5 * typeScale,
        shape: discrete ? 'hv' : 'linear',
        dash: DASHES[k % DASHES.length],
      },
      showlegend: inputSeries.length <= DASHES.length,
    }));
    const targets: Data = {
      name: 'target',
      x: nodeSeries.map(() => x.at(-1)!),
      y: ends,
      text: nodeSeries.map(({ name }, k) => (named.includes(k) ? ` ${name}` : '')),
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
        margin: { l: 8, t: 8, b: 8, r: Math.min(70, 12 + 6 * longestName) * typeScale },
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
              (discrete ? 'Step' : 'Time') + (course.first > 0 ? ' (all but at rest before)' : ''),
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
