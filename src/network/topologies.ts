/** A pair of nodes, numbered from 1. */
export type Link = readonly [number, number];

type Random = () => number;

export function starLinks(size: number): Link[] {
  return Array.from({ length: size - 1 }, (_, k) => [1, k + 2]);
}

export function gridLinks(rows: number, columns: number): Link[] {
  const links: Link[] = [];
  for (let node = 1; node <= rows * columns; node++) {
    if (node % columns !== 0) links.push([node, node + 1]);
    if (node <= (rows - 1) * columns) links.push([node, node + columns]);
  }
  return links;
}

/** Erdős–Rényi: each ordered pair independently. */
export function randomLinks(size: number, probability: number, random: Random): Link[] {
  const links: Link[] = [];
  for (let source = 1; source <= size; source++) {
    for (let target = 1; target <= size; target++) {
      if (source !== target && random() < probability) links.push([source, target]);
    }
  }
  return links;
}

/** Watts–Strogatz: each node links to the next `reach` around a ring, and some links move. */
export function smallWorldLinks(
  size: number,
  reach: number,
  rewiring: number,
  random: Random,
): Link[] {
  const links: Link[] = [];
  for (let node = 1; node <= size; node++) {
    for (let step = 1; step <= Math.min(reach, (size - 1) / 2); step++) {
      links.push([node, ((node + step - 1) % size) + 1]);
    }
  }
  const keyOf = ([a, b]: Link): number => Math.min(a, b) * size + Math.max(a, b);
  const taken = new Set(links.map(keyOf));
  return links.map((link) => {
    if (random() >= rewiring) return link;
    const moved: Link = [link[0], 1 + Math.floor(random() * size)];
    if (moved[0] === moved[1] || taken.has(keyOf(moved))) return link;
    taken.delete(keyOf(link));
    taken.add(keyOf(moved));
    return moved;
  });
}

/** Barabási–Albert: each new node links to earlier ones, in proportion to their degree. */
export function scaleFreeLinks(size: number, perNode: number, random: Random): Link[] {
  const links = starLinks(Math.min(size, perNode + 1));
  // A node appears here once for each link that it has.
  const ends = links.flat();
  for (let node = perNode + 2; node <= size; node++) {
    const chosen = new Set<number>();
    while (chosen.size < perNode) chosen.add(ends[Math.floor(random() * ends.length)]);
    for (const earlier of chosen) {
      links.push([earlier, node]);
      ends.push(earlier, node);
    }
  }
  return links;
}
