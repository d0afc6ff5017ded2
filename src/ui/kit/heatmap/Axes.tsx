import { memo, type ReactElement } from 'react';
import { labelled, shortLabel, type Frame, type Viewport } from './geometry';

interface AxesProps {
  labels: readonly string[];
  titles: { rows: string; columns: string };
  frame: Frame;
  viewport: Viewport;
}

export const Axes = memo(function Axes({
  labels,
  titles,
  frame,
  viewport,
}: AxesProps): ReactElement {
  const { fontSize, side, upright } = frame;
  const longest = labels.reduce((most, label) => Math.max(most, shortLabel(label).length), 1);
  const labelWidth = longest * fontSize * 0.64 + 6;
  const { x, y } = viewport;
  return (
    <g className="heatmap-axes">
      <text
        className="axis-title"
        x={side / 2}
        y={-(upright ? labelWidth : 1.4 * fontSize) - 0.7 * fontSize}
        textAnchor="middle"
      >
        {titles.columns}
      </text>
      <text
        className="axis-title"
        transform={`translate(${-labelWidth - 0.8 * fontSize} ${side / 2}) rotate(-90)`}
        textAnchor="middle"
      >
        {titles.rows}
      </text>
      {labelled(x, viewport, upright ? 1.2 * fontSize : labelWidth).map((column) => (
        <text
          key={column}
          transform={
            upright
              ? `translate(${x(column + 0.5)} -5) rotate(-90)`
              : `translate(${x(column + 0.5)} ${-0.75 * fontSize})`
          }
          textAnchor={upright ? 'start' : 'middle'}
        >
          {shortLabel(labels[column])}
        </text>
      ))}
      {labelled(y, viewport, 1.2 * fontSize).map((row) => (
        <text key={row} x={-5} y={y(row + 0.5)} textAnchor="end">
          {shortLabel(labels[row])}
        </text>
      ))}
    </g>
  );
});
