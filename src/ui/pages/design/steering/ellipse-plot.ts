import type { Data } from 'plotly.js';
import type { Ellipse } from '../../../../api/steering';
import { plotText, type Plotter } from '../../../kit/chart/plot';

const SEGMENTS = 96;

function outline({ major, minor, angle }: Ellipse): { x: number[]; y: number[] } {
  const turns = Array.from({ length: SEGMENTS + 1 }, (_, k) => (2 * Math.PI * k) / SEGMENTS);
  const along = (axis: number): number[] =>
    turns.map(
      (turn) =>
        major.value * Math.cos(turn) * Math.cos(angle - axis) -
        minor.value * Math.sin(turn) * Math.sin(angle - axis),
    );
  return { x: along(0), y: along(Math.PI / 2) };
}

/** Both axes have one scale, so that the shape is true. */
export function ellipsePlot(names: readonly string[], now: Ellipse, tried?: Ellipse): Plotter {
  return (palette, typeScale) => {
    const trace = (ellipse: Ellipse, color: string, dash: 'solid' | 'dash'): Data => ({
      ...outline(ellipse),
      mode: 'lines',
      fill: 'toself',
      fillcolor: `${color}1c`,
      line: { color, width: 1.75 * typeScale, dash },
      hoverinfo: 'skip',
    });
    const title = (k: number): { text: string } => ({ text: plotText(`Node ${names[k]}`) });
    return {
      traces: [
        trace(now, palette.ink, 'solid'),
        ...(tried ? [trace(tried, palette.accent, 'dash')] : []),
      ],
      layout: { xaxis: { title: title(0) }, yaxis: { title: title(1), scaleanchor: 'x' } },
    };
  };
}
