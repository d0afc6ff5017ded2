import { memo, type ReactElement } from 'react';
import type { Frame, Naming, Viewport } from './geometry';
import type { Lines } from './heatmap-data';
import { shortened } from './label-text';

interface AxesProps {
  labels: readonly string[];
  titles: { rows: string; columns: string };
  frame: Frame;
  viewport: Viewport;
  naming: Naming;
  marked: Lines;
}

export const Axes = memo(function Axes(props: AxesProps): ReactElement {
  const { labels, titles, frame, viewport, naming, marked } = props;
  const { fontSize, side, upright, labelWidth, rowLabelWidth, bandWidth } = frame;
  const { x, y } = viewport;
  const gap = bandWidth + 5;
  const name = (k: number, room: number): ReactElement => {
    const text = shortened(labels[k], room / naming.size);
    return (
      <>
        {text !== labels[k] && <title>{labels[k]}</title>}
        {text}
      </>
    );
  };
  const offsetOf = (k: number): number => (naming.staggered && k % 2 ? frame.tierWidth : 0);
  // Where rows are too thin for their names, a tick says which row a name belongs to.
  const ticks = [
    ...naming.rows.map((row) => `M${-bandWidth} ${y(row + 0.5)}h${-3 - offsetOf(row)}`),
    ...naming.columns.map((column) => `M${x(column + 0.5)} ${-bandWidth}v${-3 - offsetOf(column)}`),
  ];
  return (
    <g className="heatmap-axes">
      <text
        className="axis-title"
        x={side / 2}
        y={-bandWidth - (upright ? labelWidth + 6 : 1.4 * fontSize) - 0.7 * fontSize}
        textAnchor="middle"
      >
        {titles.columns}
      </text>
      <text
        className="axis-title"
        transform={`translate(${-gap - rowLabelWidth - 0.9 * fontSize} ${side / 2}) rotate(-90)`}
        textAnchor="middle"
      >
        {titles.rows}
      </text>
      {(naming.thinned || naming.staggered) && (
        <path d={ticks.join('')} data-staggered={naming.staggered} />
      )}
      <g
        className="heatmap-columns"
        fontSize={naming.size}
        textAnchor={upright ? 'start' : 'middle'}
      >
        {naming.columns.map((column) => (
          <text
            key={column}
            data-marked={marked.columns.includes(column)}
            transform={
              upright
                ? `translate(${x(column + 0.5)} ${-gap - offsetOf(column)}) rotate(-90)`
                : `translate(${x(column + 0.5)} ${-bandWidth - 0.8 * fontSize})`
            }
          >
            {name(column, labelWidth)}
          </text>
        ))}
      </g>
      <g className="heatmap-rows" fontSize={naming.size} textAnchor="end">
        {naming.rows.map((row) => (
          <text
            key={row}
            data-marked={marked.rows.includes(row)}
            x={-gap - offsetOf(row)}
            y={y(row + 0.5)}
          >
            {name(row, rowLabelWidth)}
          </text>
        ))}
      </g>
    </g>
  );
});
