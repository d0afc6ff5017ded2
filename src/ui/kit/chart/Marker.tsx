import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { PlotlyHTMLElement } from 'plotly.js';
import type { ReactElement } from 'react';
import type { Point } from '../../../network/positions';

/** Maps a chart's data coordinates to its pixels. */
export type PlotArea = Record<'x' | 'y', ScaleLinear<number, number>>;

export function plotAreaOf(chart: PlotlyHTMLElement): PlotArea | undefined {
  // The rectangle that takes the pointer covers the axes' ranges exactly.
  const cover = chart.querySelector('rect.nsewdrag');
  const { xaxis, yaxis } = chart.layout;
  if (!cover || !xaxis?.range || !yaxis?.range) return undefined;
  const [left, top, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
    Number(cover.getAttribute(name)),
  );
  return {
    x: scaleLinear(xaxis.range, [left, left + width]).clamp(true),
    y: scaleLinear(yaxis.range, [top + height, top]).clamp(true),
  };
}

export function Marker({ at, area }: { at: Point; area: PlotArea }): ReactElement {
  return (
    <i className="chart-marker" style={{ translate: `${area.x(at.x)}px ${area.y(at.y)}px` }} />
  );
}
