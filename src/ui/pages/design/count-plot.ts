import type { Plotter } from '../../kit/chart/plot';

export interface CountedPoint {
  count: number;
  value: number;
  text: string;
}

/** A value against how many edges or inputs it takes. `text` must have passed through plotText. */
export function countPlot(points: readonly CountedPoint[], x: string, y: string): Plotter {
  return (palette, typeScale) => ({
    traces: [
      {
        x: points.map(({ count }) => count),
        y: points.map(({ value }) => value),
        text: points.map(({ text }) => text),
        mode: 'lines+markers',
        line: { color: palette.accent, width: 2 * typeScale },
        marker: { size: (points.length > 30 ? 3 : 7) * typeScale },
        hovertemplate: '%{text}<extra></extra>',
      },
    ],
    layout: {
      xaxis: {
        title: { text: x },
        dtick: Math.ceil(points.length / 12),
        showgrid: false,
        zeroline: false,
      },
      yaxis: { title: { text: y }, zeroline: false },
    },
  });
}
