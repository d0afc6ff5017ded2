import type { NetworkDocument } from './document';
import { moveNodes } from './edits';
import { drivenNodes } from './input-edits';
import { SPACING, circlePositions, gridPositions, type Point } from './positions';

export type Positions = Map<string, Point>;

function inOrder({ nodes }: NetworkDocument, points: readonly Point[]): Positions {
  return new Map(nodes.map(({ id }, k) => [id, points[k]]));
}

export function circleLayout(document: NetworkDocument): Positions {
  return inOrder(document, circlePositions(document.nodes.length));
}

export function gridLayout(document: NetworkDocument): Positions {
  const count = document.nodes.length;
  return inOrder(document, gridPositions(count, Math.ceil(Math.sqrt(count))));
}

/** A column for each number of steps from the nearest input; unreachable nodes come last. */
export function layeredLayout(document: NetworkDocument): Positions {
  const successors = new Map(document.nodes.map(({ id }) => [id, [] as string[]]));
  for (const { source, target } of document.edges) successors.get(source)!.push(target);

  const placed = drivenNodes(document);
  const layers: string[][] = [];
  for (let layer = [...placed]; layer.length;) {
    layers.push(layer);
    layer = [...new Set(layer.flatMap((id) => successors.get(id)!))].filter(
      (id) => !placed.has(id),
    );
    for (const id of layer) placed.add(id);
  }
  layers.push(document.nodes.map(({ id }) => id).filter((id) => !placed.has(id)));

  const tallest = Math.max(...layers.map((layer) => layer.length));
  const gap = SPACING * Math.max(1, (0.7 * tallest) / layers.length);
  return new Map(
    layers.flatMap((layer, column) =>
      layer.map((id, row): [string, Point] => [
        id,
        { x: column * gap, y: (row - (layer.length - 1) / 2) * SPACING * 0.8 },
      ]),
    ),
  );
}

export function isPlaced({ nodes }: NetworkDocument): boolean {
  return nodes.every(({ x, y }) => x !== undefined && y !== undefined);
}

/** Puts the nodes that have no position on a circle, clear of those that have one. */
export function placeMissing(document: NetworkDocument): NetworkDocument {
  if (isPlaced(document)) return document;
  const missing = document.nodes.filter(({ x, y }) => x === undefined || y === undefined);
  const positions = circleLayout({ ...document, nodes: missing });
  const right = Math.max(0, ...document.nodes.map(({ x }) => x ?? 0));
  const shift = right + SPACING - positions.get(missing[0].id)!.x;
  for (const [id, { x, y }] of positions) positions.set(id, { x: x + shift, y });
  return moveNodes(document, positions);
}

/** A spot for a new node, as near to `wanted` as it can be without crowding another. */
export function freeSpot({ nodes }: NetworkDocument, wanted: Point, gap = 0.9 * SPACING): Point {
  for (let step = 0; ; step++) {
    const [radius, angle] = [(SPACING / 2) * Math.sqrt(step), 2.4 * step];
    const spot = { x: wanted.x + radius * Math.cos(angle), y: wanted.y + radius * Math.sin(angle) };
    if (nodes.every(({ x = 0, y = 0 }) => Math.hypot(x - spot.x, y - spot.y) > gap)) return spot;
  }
}
