import type { Data, Layout, LayoutAxis } from 'plotly.js';
import type { Point } from '../../../network/positions';
import { FONT, type Palette } from '../theme/palette';

export interface Plot {
  traces: Data[];
  layout: Partial<Layout>;
}

/** Draws for a palette, so that the screen and an exported figure can differ. Memoise it. */
export type Plotter = (palette: Palette, typeScale: number) => Plot;

/** Plotly reads labels as markup and expands %{…}, so users' text must pass through here. */
export function plotText(text: string): string {
  return text.replace(/[&<>%$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function dotTrace(
  { x, y }: Point,
  color: string,
  palette: Palette,
  typeScale: number,
): Data {
  return {
    x: [x],
    y: [y],
    mode: 'markers',
    marker: { color, size: 9 * typeScale, line: { color: palette.surface, width: 1.5 } },
    showlegend: false,
    hoverinfo: 'skip',
  };
}

/** Merges a plot's own layout into the app's default style. */
export function themedLayout(
  layout: Partial<Layout>,
  palette: Palette,
  typeScale: number,
): Partial<Layout> {
  const font = { family: FONT, size: 11 * typeScale, color: palette.muted };
  const axis = (own: Partial<LayoutAxis> = {}): Partial<LayoutAxis> => ({
    gridcolor: palette.line,
    zerolinecolor: palette.outline,
    linecolor: palette.line,
    automargin: true,
    exponentformat: 'e',
    // Between the decades of a log axis, Plotly would print 300 as a small 3.
    ...{ minorloglabels: 'complete' },
    ...own,
    title: { standoff: 6, font: { ...font, color: palette.ink }, ...own.title },
  });
  return {
    font,
    paper_bgcolor: palette.surface,
    plot_bgcolor: palette.surface,
    margin: { l: 8, r: 12, t: 8, b: 8 },
    showlegend: false,
    dragmode: false,
    hoverlabel: {
      bgcolor: palette.ink,
      bordercolor: palette.ink,
      font: { ...font, color: palette.surface },
    },
    ...layout,
    legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom', itemwidth: 30, ...layout.legend },
    xaxis: axis(layout.xaxis),
    yaxis: axis(layout.yaxis),
  };
}
