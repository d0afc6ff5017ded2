import { ZoomOut } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { CSSProperties, KeyboardEvent, MouseEvent, ReactElement, ReactNode } from 'react';
import { IconButton } from '../controls/Button';
import { useKitEnvironment } from '../environment';
import { useFigure } from '../hooks/use-figure';
import { useSize } from '../hooks/use-size';
import { usePalette, useTypeScale } from '../theme/use-theme';
import { Axes } from './Axes';
import { Bands } from './Bands';
import { cellImage } from './cell-image';
import { bandWidthOf, frameOf, namingOf, viewportOf, visibleRegion } from './geometry';
import { EDGE_AXES, type Cell, type HeatmapData } from './heatmap-data';
import './heatmap.css';
import { Key } from './Key';
import { Legend } from './Legend';
import { Marks } from './Marks';
import { OUTLINED_CELL, paintCells } from './paint-cells';
import { useZoom, type Focus } from './use-zoom';

export interface HeatmapProps {
  /** The name that screen readers announce, and that the exported figure gets. */
  name: string;
  /** Memoise this, because each new object repaints the cells. */
  data: HeatmapData;
  /** A cell in words, for the tooltip and for screen readers. */
  describe(cell: Cell): string;
  selected?: Cell | null;
  hovered?: Cell | null;
  onSelect?(cell: Cell): void;
  onHover?(cell: Cell | null): void;
  /**
   * Called on a click or Enter. It is also called with the key when the user starts to type a
   * number.
   */
  onActivate?(cell: Cell, key?: string): void;
  /** This is shown over the selected cell. */
  editor?: ReactNode;
  /** Buttons for the corner between the axes. */
  tools?: ReactNode;
  /** Each new object is brought into view. */
  focus?: Focus;
  /** Rows, and the same columns, whose names are always shown and stand out. */
  markedNodes?: readonly number[];
  /** A cell and its mirror image are one undirected edge. */
  mirrored?: boolean;
  stale?: boolean;
  /** Leaves out the key below the heatmap, for a row of small pictures. */
  bare?: boolean;
}

const NONE: readonly number[] = [];
const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** A square matrix that fills the room it is given, with axes, a legend and zoom. */
export function Heatmap(props: HeatmapProps): ReactElement {
  const { name, data, describe, onSelect, onHover, onActivate, editor, tools, focus } = props;
  const { stale = false, bare, mirrored, markedNodes = NONE } = props;
  const [palette, typeScale] = [usePalette(), useTypeScale()];
  const { presenting } = useKitEnvironment();
  const room = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(room);
  const count = data.matrix.rows;
  const legend = data.scale !== null;
  const bands = bandWidthOf(data.grouping);
  const frame = useMemo(
    () => frameOf(size, data.labels, { legend, bands, presenting }, typeScale),
    [size, data.labels, legend, bands, presenting, typeScale],
  );
  const zoom = useZoom(area, frame.side, count, focus);
  const viewport = useMemo(
    () => viewportOf(count, frame.side, zoom.transform),
    [count, frame.side, zoom.transform],
  );
  const [pointed, setPointed] = useState<Cell | null>(null);
  const [cursor, setCursor] = useState<Cell | null>(null);
  const inRange = (cell?: Cell | null): Cell | null =>
    cell && cell.row < count && cell.column < count ? cell : null;
  // Of an undirected edge's two cells, the one that the user chose keeps the cursor.
  const isMirror =
    mirrored && cursor?.row === props.selected?.column && cursor?.column === props.selected?.row;
  const selected = inRange(onSelect && !isMirror ? props.selected : cursor);
  const [hovered, tip] = [inRange(props.hovered ?? pointed), inRange(pointed)];
  const [row, column] = [selected?.row, selected?.column];
  const marked = useMemo(() => {
    const withNodes = (line?: number): number[] => [
      ...(line === undefined ? [] : [line]),
      ...markedNodes,
    ];
    return { rows: withNodes(row), columns: withNodes(column) };
  }, [row, column, markedNodes]);
  const naming = useMemo(
    () => (frame.side > 0 ? namingOf(frame, viewport, marked) : null),
    [frame, viewport, marked],
  );
  const openBlock = focus?.alone && zoom.transform.k > 1 ? focus : undefined;
  useFigure(
    stale || !naming
      ? null
      : {
          kind: 'heatmap',
          name,
          data,
          shown: { region: visibleRegion(viewport), marked, block: openBlock },
        },
  );

  const block = frame.side > 0 ? Math.ceil(1 / (viewport.cell * devicePixelRatio)) : 0;
  const image = useMemo(
    () => (block ? cellImage(data, block, palette) : null),
    [data, block, palette],
  );
  useLayoutEffect(() => {
    if (image) paintCells(canvas.current!, { data, viewport, image, block, palette, typeScale });
  }, [data, viewport, image, block, palette, typeScale]);

  function cellAt({ clientX, clientY }: MouseEvent): Cell {
    const { left, top } = area.current!.getBoundingClientRect();
    const clamp = (position: number): number =>
      Math.max(0, Math.min(count - 1, Math.floor(position)));
    return {
      row: clamp(viewport.y.invert(clientY - top)),
      column: clamp(viewport.x.invert(clientX - left)),
    };
  }

  function point(cell: Cell | null): void {
    if (cell?.row === pointed?.row && cell?.column === pointed?.column) return;
    setPointed(cell);
    onHover?.(cell);
  }

  function activate(cell: Cell, key?: string): void {
    // Activating may replace the matrix, and the tooltip would then describe another cell.
    if (onActivate) setPointed(null);
    onActivate?.(cell, key);
  }

  function choose(cell: Cell): void {
    setCursor(cell);
    onSelect?.(cell);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) {
      const stride = selected ? (event.shiftKey ? 10 : 1) : 0;
      const move = (from: number, by: number): number =>
        Math.max(0, Math.min(count - 1, from + by * stride));
      const cell = {
        row: move(selected?.row ?? 0, arrow[0]),
        column: move(selected?.column ?? 0, arrow[1]),
      };
      choose(cell);
      zoom.centreOn(
        ((cell.column + 0.5) * frame.side) / count,
        ((cell.row + 0.5) * frame.side) / count,
      );
    } else if (event.key === 'PageUp' || event.key === 'PageDown')
      zoom.scaleBy(event.key === 'PageUp' ? 2 : 0.5);
    else if (selected && onActivate && /^(Enter|[\d.,−-])$/.test(event.key))
      activate(selected, event.key === 'Enter' ? undefined : event.key);
    else return;
    event.preventDefault();
  }

  const over = ({ row, column }: Cell, lift: number): CSSProperties => {
    const left = Math.max(0, Math.min(size.width, frame.left + viewport.x(column + 0.5)));
    const top = frame.top + viewport.y(row + 0.5 - lift);
    // A box that shifts by this share of its own width stays inside the room, however wide it is.
    return { left, top, '--shift': `${(-100 * left) / size.width}%` } as CSSProperties;
  };
  const zoomed = zoom.transform.k > 1;

  return (
    <figure className="heatmap" data-stale={stale}>
      <div ref={room} className="heatmap-room">
        <svg aria-hidden fontSize={frame.fontSize}>
          {naming && (
            <g transform={`translate(${frame.left} ${frame.top})`}>
              <Axes
                labels={data.labels}
                titles={data.axes ?? EDGE_AXES}
                frame={frame}
                viewport={viewport}
                naming={naming}
                marked={marked}
              />
              {data.grouping && (
                <Bands grouping={data.grouping} frame={frame} viewport={viewport} />
              )}
              {data.scale && frame.legend && (
                <Legend
                  scale={data.scale}
                  quantity={data.quantity}
                  x={frame.side + 0.7 * frame.fontSize}
                  height={frame.side}
                  fontSize={frame.fontSize}
                />
              )}
            </g>
          )}
        </svg>
        <div
          ref={area}
          className="heatmap-cells"
          style={{ left: frame.left, top: frame.top, width: frame.side, height: frame.side }}
          role="application"
          aria-roledescription="heatmap"
          aria-label={name}
          tabIndex={0}
          data-zoomed={zoomed}
          onKeyDown={onKeyDown}
          onPointerMove={(event) => point(event.buttons ? null : cellAt(event))}
          onPointerLeave={() => point(null)}
          onClick={(event) => {
            choose(cellAt(event));
            activate(cellAt(event));
          }}
        >
          <canvas ref={canvas} />
          <Marks {...{ viewport, hovered, selected, mirrored }} block={openBlock} />
        </div>
        {tip && !editor && (
          <div className="hint heatmap-tip" style={over(tip, 0.5)}>
            {describe(tip)}
          </div>
        )}
        {selected && editor && (
          <div
            className="heatmap-editor"
            style={over(selected, 0)}
            onKeyDown={(event) =>
              /Enter|Escape/.test(event.key) &&
              setTimeout(() => document.activeElement === document.body && area.current?.focus())
            }
          >
            {editor}
          </div>
        )}
        <div className="heatmap-tools">
          {tools ||
            (zoomed && (
              <IconButton label="Show the whole matrix" icon={ZoomOut} onClick={zoom.reset} />
            ))}
        </div>
        <span className="visually-hidden" aria-live="polite">
          {cursor && selected && document.activeElement === area.current && describe(selected)}
        </span>
      </div>
      {!bare && (
        <Key
          data={data}
          detailed={viewport.cell >= OUTLINED_CELL}
          thinned={naming?.thinned ?? false}
        />
      )}
    </figure>
  );
}
