import type { CSSProperties, ReactElement } from 'react';
import type { Viewport } from './geometry';
import type { Cell, Region } from './heatmap-data';

/** A mark is at least this many pixels wide, so that it can be found and its cell still shows. */
const SMALLEST_MARK = 13;

interface MarksProps {
  viewport: Viewport;
  hovered: Cell | null;
  selected: Cell | null;
  /** A cell and its mirror image are one undirected edge, and are marked together. */
  mirrored?: boolean;
  /** Everything outside this region is dimmed. */
  block?: Region;
}

/** What is drawn over the cells. These are elements, so that moving them repaints no cell. */
export function Marks({ viewport, hovered, selected, mirrored, block }: MarksProps): ReactElement {
  const { x, y, cell } = viewport;
  const extent = Math.max(cell, SMALLEST_MARK);
  const boxOf = (row: number, column: number): CSSProperties => ({
    left: x(column + 0.5) - extent / 2,
    top: y(row + 0.5) - extent / 2,
    width: extent,
    height: extent,
  });
  const mark = (kind: string, { row, column }: Cell): ReactElement => (
    <>
      <div className={`heatmap-mark ${kind}`} style={boxOf(row, column)} />
      {mirrored && <div className="heatmap-mark mirror" style={boxOf(column, row)} />}
    </>
  );
  return (
    <>
      {block && (
        <div
          className="heatmap-mark block"
          style={{
            left: x(block.columns[0]),
            top: y(block.rows[0]),
            width: (block.columns[1] - block.columns[0]) * cell,
            height: (block.rows[1] - block.rows[0]) * cell,
          }}
        />
      )}
      {hovered && mark('hovered', hovered)}
      {selected && mark('selected', selected)}
    </>
  );
}
