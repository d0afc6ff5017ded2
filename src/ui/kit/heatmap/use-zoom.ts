import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import type { Region } from './heatmap-data';

const FEWEST_CELLS = 4;
/** At this many pixels a cell, every row has room for its name. */
const READABLE_CELL = 16;

/** A part of the matrix to bring into view. */
export interface Focus extends Region {
  /** The region is to fill the square and stand out. Otherwise it is shown among its neighbours. */
  alone: boolean;
}

export interface Zoom {
  transform: ZoomTransform;
  scaleBy(factor: number): void;
  /** Pans to put a point of the unzoomed square in the middle. */
  centreOn(x: number, y: number): void;
  reset(): void;
}

/**
 * Handles the wheel, dragging and pinching on a square of `count` cells a side. The same cells stay
 * in sight when the square is resized. Each new `focus` is brought into view once.
 */
export function useZoom(
  ref: RefObject<HTMLDivElement | null>,
  side: number,
  count: number,
  focus?: Focus,
): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const last = useRef({ transform, side, count });
  const behavior = useMemo(() => {
    const square: [[number, number], [number, number]] = [
      [0, 0],
      [side, side],
    ];
    return zoom<HTMLDivElement, unknown>()
      .extent(square)
      .translateExtent(square)
      .scaleExtent([1, Math.max(1, count / FEWEST_CELLS)])
      .clickDistance(4)
      .filter((event: TouchEvent & MouseEvent) => {
        // One finger on an unzoomed heatmap scrolls the page.
        const zoomed = ref.current?.dataset.zoomed === 'true';
        return event.touches ? zoomed || event.touches.length > 1 : !event.button;
      });
  }, [ref, side, count]);

  useLayoutEffect(() => {
    if (side === 0) return;
    behavior.on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      last.current = { transform, side, count };
      setTransform(transform);
    });
    const area = select(ref.current!).call(behavior).on('dblclick.zoom', null);
    const { k, x, y } = last.current.transform;
    const growth = side / last.current.side;
    const kept = k > 1 && last.current.count === count;
    behavior.transform(
      area,
      kept ? zoomIdentity.translate(growth * x, growth * y).scale(k) : zoomIdentity,
    );
    return () => void area.on('.zoom', null);
  }, [ref, behavior, side, count]);

  const visited = useRef<Focus>(undefined);
  useLayoutEffect(() => {
    if (side === 0 || focus === visited.current) return;
    visited.current = focus;
    const area = select(ref.current!);
    if (!focus) return behavior.transform(area, zoomIdentity);
    const { rows, columns, alone } = focus;
    const span = Math.max(
      rows[1] - rows[0],
      columns[1] - columns[0],
      alone ? 0 : side / READABLE_CELL,
    );
    const middle = ([start, end]: Region['rows']): number => ((start + end) * side) / (2 * count);
    behavior.scaleTo(area, count / span);
    behavior.translateTo(area, middle(columns), middle(rows));
  }, [ref, behavior, side, count, focus]);

  return {
    transform,
    scaleBy: (factor) => behavior.scaleBy(select(ref.current!), factor),
    centreOn: (x, y) => behavior.translateTo(select(ref.current!), x, y),
    reset: () => behavior.transform(select(ref.current!), zoomIdentity),
  };
}
