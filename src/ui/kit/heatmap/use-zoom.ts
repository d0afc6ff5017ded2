import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useEffect, useMemo, useState, type RefObject } from 'react';

const FEWEST_CELLS = 4;

export interface Zoom {
  transform: ZoomTransform;
  scaleBy(factor: number): void;
  /** Pans to put a point of the unzoomed square in the middle. */
  centreOn(x: number, y: number): void;
  reset(): void;
}

/** Wheel, drag and pinch on a square of `count` cells a side. It resets when either changes. */
export function useZoom(ref: RefObject<HTMLDivElement | null>, side: number, count: number): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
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
      })
      .on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) => setTransform(event.transform));
  }, [ref, side, count]);

  useEffect(() => {
    const area = select(ref.current!).call(behavior).on('dblclick.zoom', null);
    behavior.transform(area, zoomIdentity);
    return () => void area.on('.zoom', null);
  }, [ref, behavior]);

  return {
    transform,
    scaleBy: (factor) => behavior.scaleBy(select(ref.current!), factor),
    centreOn: (x, y) => behavior.translateTo(select(ref.current!), x, y),
    reset: () => behavior.transform(select(ref.current!), zoomIdentity),
  };
}
