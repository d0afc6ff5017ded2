import type { Point } from '../../../network/positions';

/** What part of the plane is in sight: a point p is drawn at `zoom` × p + `pan`, in pixels. */
export interface Viewport {
  zoom: number;
  pan: Point;
  width: number;
  height: number;
}

export function project({ zoom, pan }: Viewport, { x, y }: Point): Point {
  return { x: x * zoom + pan.x, y: y * zoom + pan.y };
}

/** Below this zoom a name inside its node would be smaller than 8.5 pixels. */
export const LEAST_LEGIBLE_ZOOM = 0.65;

/**
 * How much thicker lines are drawn when seen from afar, so that they keep their width on screen.
 * It goes in steps of √2, because each change restyles the whole graph.
 */
export function boldnessAt(zoom: number): number {
  return Math.max(1, 2 ** (Math.round(2 * Math.log2(0.8 / zoom)) / 2));
}
