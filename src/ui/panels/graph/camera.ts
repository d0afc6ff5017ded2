import type { Core } from 'cytoscape';
import type { Point } from '../../../network/positions';
import { LEAST_LEGIBLE_ZOOM } from '../../kit/graph/viewport';

const LARGEST_FIT = 1.35;
/** A large panel may magnify further, until it shows only this much of the plane. */
const NARROWEST_VIEW = 460;
/** Room around the nodes, in the graph's own units, for loops and labels. */
const MARGIN = 42;
/** Pixels kept clear of the tools, and above the foot's captions. */
const INSET = { left: 44, right: 8, top: 48, bottom: 10 };
const SHORT_PANEL = 280;

/** A short panel gives less of its height to the selection's tools, which may then cover a node. */
const topInset = (cy: Core): number => (cy.height() < SHORT_PANEL ? cy.height() / 16 : INSET.top);

/** The view that shows the points as large as it can, up to the zoom `largest`. */
function viewOf(
  cy: Core,
  points: readonly Point[],
  largest: number,
  footHeight: number,
): { zoom: number; pan: Point } {
  const extent = (axis: keyof Point): [number, number] => {
    const values = points.map((point) => point[axis]);
    return [Math.min(...values) - MARGIN, Math.max(...values) + MARGIN];
  };
  const [[left, right], [top, bottom]] = [extent('x'), extent('y')];
  const width = Math.max(50, cy.width() - INSET.left - INSET.right);
  const height = Math.max(50, cy.height() - topInset(cy) - INSET.bottom - footHeight);
  const zoom = Math.min(largest, width / (right - left), height / (bottom - top));
  cy.minZoom(Math.min(cy.minZoom(), zoom / 2));
  return {
    zoom,
    pan: {
      x: INSET.left + (width - zoom * (left + right)) / 2,
      y: topInset(cy) + (height - zoom * (top + bottom)) / 2,
    },
  };
}

/** Fits to the scene's nodes, since Cytoscape may not have all of a large one yet. */
export function fit(
  cy: Core,
  nodes: readonly Point[],
  typeScale: number,
  footHeight: number,
): void {
  if (nodes.length === 0) return void cy.viewport({ zoom: typeScale, pan: { x: 0, y: 0 } });
  const side = Math.min(
    cy.width() - INSET.left - INSET.right,
    cy.height() - topInset(cy) - INSET.bottom - footHeight,
  );
  const largest = Math.max(LARGEST_FIT * typeScale, side / NARROWEST_VIEW);
  cy.viewport(viewOf(cy, nodes, largest, footHeight));
}

export function areInSight(cy: Core, points: readonly Point[], footHeight: number): boolean {
  return points
    .map((point) => toScreen(cy, point))
    .every(({ x, y }) => x > INSET.left && x < cy.width() && y > 0 && y < cy.height() - footHeight);
}

/** Goes to some points, with their surroundings, unless they are in sight and large enough. */
export function reveal(cy: Core, points: readonly Point[], footHeight: number): void {
  const isLegible = areInSight(cy, points, footHeight) && cy.zoom() >= LEAST_LEGIBLE_ZOOM;
  if (points.length === 0 || isLegible) return;
  cy.viewport(viewOf(cy, points, Math.max(cy.zoom(), LEAST_LEGIBLE_ZOOM), footHeight));
}

export function zoomBy(cy: Core, factor: number): void {
  cy.zoom({
    level: cy.zoom() * factor,
    renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 },
  });
}

export function toScreen(cy: Core, { x, y }: Point): Point {
  return { x: x * cy.zoom() + cy.pan().x, y: y * cy.zoom() + cy.pan().y };
}

export function toGraph(cy: Core, { x, y }: Point): Point {
  return { x: (x - cy.pan().x) / cy.zoom(), y: (y - cy.pan().y) / cy.zoom() };
}

/** A pointer's place within the graph's panel. */
export function pointerIn(
  cy: Core,
  { clientX, clientY }: { clientX: number; clientY: number },
): Point {
  const { left, top } = cy.container()!.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}
