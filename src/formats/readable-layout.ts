import type { NetworkDocument } from '../network/document';
import { moveNodes } from '../network/edits';
import { forceLayout } from '../network/force-layout';
import { SPACING, type Point } from '../network/positions';

/** The distance from a typical node to its nearest neighbour. */
function typicalGap(points: readonly Point[]): number {
  const gaps = points.map((point) =>
    points.reduce(
      (least, other) =>
        other === point ? least : Math.min(least, Math.hypot(other.x - point.x, other.y - point.y)),
      Infinity,
    ),
  );
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 2)];
}

function rounded(
  document: NetworkDocument,
  points: Iterable<[string, Point]>,
  factor = 1,
): NetworkDocument {
  const round = (value: number): number => Math.round(factor * value) + 0;
  const moved = Array.from(points, ([id, { x, y }]) => [id, { x: round(x), y: round(y) }] as const);
  return moveNodes(document, new Map(moved));
}

/**
 * A file's own positions keep their shape, at a scale where nodes neither overlap nor vanish:
 * Pajek's lie between 0 and 1. Without them, the nodes are laid out by their strongest edges.
 */
export function withReadableLayout(document: NetworkDocument): NetworkDocument {
  const placed = new Map(
    document.nodes.flatMap(({ id, x, y }) =>
      x === undefined || y === undefined ? [] : [[id, { x, y }] as const],
    ),
  );
  if (placed.size === document.nodes.length && placed.size < 2) return document;
  const gap = 2 * placed.size > document.nodes.length ? typicalGap([...placed.values()]) : 0;
  if (!(gap > 1e-300 && gap < 1e300)) return rounded(document, forceLayout(document));
  const isReadable = gap >= 0.5 * SPACING && gap <= 4 * SPACING;
  return isReadable ? document : rounded(document, placed, (0.8 * SPACING) / gap);
}
