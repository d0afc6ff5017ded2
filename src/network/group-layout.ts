import type { NetworkDocument } from './document';
import { groupsOf } from './groups';
import type { Positions } from './layouts';
import { SPACING, discPositions } from './positions';

/**
 * A disc for each value of an attribute, with the nodes that have the most edges in its middle.
 * The discs are set in rows, and the nodes without a value make the last one.
 */
export function groupLayout(document: NetworkDocument, attribute: string): Positions {
  const { names, groupOfNode } = groupsOf(document, attribute);
  const members = Array.from({ length: names.length + 1 }, (): string[] => []);
  document.nodes.forEach(({ id }, k) => members.at(groupOfNode[k])!.push(id));
  const degrees = new Map(document.nodes.map(({ id }) => [id, 0]));
  for (const { source, target } of document.edges) {
    for (const id of [source, target]) degrees.set(id, degrees.get(id)! + 1);
  }
  const discs = members
    .filter((ids) => ids.length > 0)
    .map((ids) => {
      const points = discPositions(ids.length);
      const { x, y } = points.at(-1)!;
      ids.sort((a, b) => degrees.get(b)! - degrees.get(a)!);
      return { ids, points, diameter: 2 * Math.hypot(x, y) + 1.5 * SPACING };
    });

  // A row ends once it is about as long as the side of a square that would hold all the discs.
  const side = 0.85 * Math.hypot(...discs.map(({ diameter }) => diameter));
  const positions: Positions = new Map();
  for (let top = 0; discs.length > 0;) {
    const row = [];
    let width = 0;
    while (discs.length > 0 && (width < side || row.length < 2)) {
      width += discs[0].diameter;
      row.push(discs.shift()!);
    }
    const height = Math.max(...row.map(({ diameter }) => diameter));
    let left = -width / 2;
    for (const { ids, points, diameter } of row) {
      const [x, y] = [left + diameter / 2, top + height / 2];
      ids.forEach((id, k) => positions.set(id, { x: x + points[k].x, y: y + points[k].y }));
      left += diameter;
    }
    top += height;
  }
  return positions;
}
