import { mean, range } from 'd3-array';
import type { Point } from '../../../network/positions';
import { radiusOf, type Scene, type SceneEdge, type SceneNode } from './scene';
import { boldnessAt, LEAST_LEGIBLE_ZOOM, project, type Viewport } from './viewport';

/** A rectangle in pixels, by its middle. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** A node's name or an edge's weight, placed in the viewport. */
export interface PlacedName extends Box {
  owner: SceneNode | SceneEdge;
  text: string;
  /** The owner's place and size. */
  anchor: Box;
  /** A line from the owner, for a name that found no room right beside it. */
  leader?: [Point, Point];
}

export interface Lettering {
  /** The height of a line of text, in pixels. */
  height: number;
  widthOf(text: string): number;
  /** A longer name is shortened, unless its node is selected. */
  mostLetters?: number;
}

const MOST_LETTERS = 24;
/** Names hide little of the edges while each has this many times its own area to itself. */
const ROOM_PER_NAME = 6;
/** The pixels between the points at which an edge counts as an obstacle. */
const EDGE_STEP = 12;
/** How far from its owner a name may go, in lines of text. */
const DISTANCES = [0, 0.9, 1.8, 3, 4.5, 6.5];
/** In sixteenths of a turn: below, to the sides, above, the corners, and then those between. */
const DIRECTIONS = [4, 0, 8, 12, 2, 6, 14, 10, 1, 3, 5, 7, 9, 11, 13, 15].map((sixteenth) => ({
  x: Math.cos((sixteenth * Math.PI) / 8),
  y: Math.sin((sixteenth * Math.PI) / 8),
}));
/** What it costs to cover each thing, against 1 for each line of text by which a name moves away. */
const COST = { prominentNode: 6, node: 1, edge: 0.3, crossing: 6, ambiguity: 1.2 };
/** A name without a leader could be read as that of any node within this many lines of text. */
const CLEARANCE = 0.5;
/** A node narrower than this many pixels is marked when it is named, so it needs little clearance. */
const TINY_NODE = 9;

export function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

/** The distance from the rim of a round node to a box. */
function gapBetween(disc: Box, box: Box): number {
  const dx = Math.max(0, Math.abs(disc.x - box.x) - box.width / 2);
  const dy = Math.max(0, Math.abs(disc.y - box.y) - box.height / 2);
  return Math.hypot(dx, dy) - disc.width / 2;
}

/** Whether a line passes through a box, tested at points that are closer than a name is high. */
function crosses([from, to]: [Point, Point], box: Box): boolean {
  const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 5);
  return range(1, steps).some((step) => {
    const [x, y] = [
      from.x + ((to.x - from.x) * step) / steps,
      from.y + ((to.y - from.y) * step) / steps,
    ];
    return overlap(box, { x, y, width: 0, height: 0 });
  });
}

function shortened(
  { label, selected }: SceneNode,
  { mostLetters = MOST_LETTERS }: Lettering,
): string {
  const letters = [...label];
  if (selected || letters.length <= mostLetters) return label;
  return `${letters.slice(0, mostLetters - 1).join('')}…`;
}

/** The point a share `t` of the way along an edge. */
export function pointOn({ bend, loop }: SceneEdge, from: Point, to: Point, t: number): Point {
  if (loop !== undefined)
    return { x: from.x + 50 * Math.cos(loop), y: from.y + 50 * Math.sin(loop) };
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const aside = (2 * t * (1 - t) * bend) / (Math.hypot(dx, dy) || 1);
  return { x: from.x + t * dx - aside * dy, y: from.y + t * dy + aside * dx };
}

/** Among many tiny nodes, a dot shows which one a name belongs to. */
export function needsDot({ owner, anchor }: PlacedName): boolean {
  return 'prominent' in owner && !owner.prominent && anchor.width < TINY_NODE;
}

export function isNamedInside(node: SceneNode, zoom: number): boolean {
  return node.nameFits && zoom >= LEAST_LEGIBLE_ZOOM;
}

/**
 * Places the names that are not inside their nodes, greedily and the most important first, so that
 * none overprints another or a box in `covered`. A prominent or wanted node's name moves away on
 * a leader line if it must. Any other is left out unless it has room right beside its node.
 */
export function placeNames(
  scene: Scene,
  viewport: Viewport,
  lettering: Lettering,
  covered: readonly Box[] = [],
  isWanted: (node: SceneNode) => boolean = () => false,
): PlacedName[] {
  const { zoom, width, height } = viewport;
  const inSight = ({ x, y }: Point): boolean => x >= 0 && x <= width && y >= 0 && y <= height;
  const square = (at: Point, side: number): Box => ({
    ...project(viewport, at),
    width: side,
    height: side,
  });
  const discs = scene.nodes
    .map((node) => ({ node, ...square(node, 2 * zoom * radiusOf(node, boldnessAt(zoom))) }))
    .filter(inSight);
  const nodes = new Map(scene.nodes.map((node) => [node.id, node]));
  const along = (edge: SceneEdge, t: number): Point =>
    pointOn(edge, nodes.get(edge.source)!, nodes.get(edge.target)!, t);
  const obstacles = [
    ...discs.map((disc) => ({
      ...disc,
      cost: disc.node.prominent ? COST.prominentNode : COST.node,
    })),
    ...scene.edges
      .filter(({ emphasis }) => !scene.isLarge || emphasis === 'leading')
      .flatMap((edge) => {
        const [from, to] = [along(edge, 0), along(edge, 1)];
        const length = zoom * Math.hypot(to.x - from.x, to.y - from.y);
        const steps = Math.ceil(Math.min(length, width + height) / EDGE_STEP) || 1;
        return range(steps)
          .map((step) => ({ ...square(along(edge, (step + 0.5) / steps), 4), cost: COST.edge }))
          .filter(inSight);
      }),
  ];
  const names: PlacedName[] = [];

  function place(owner: PlacedName['owner'], text: string, anchor: Box, needed: boolean): void {
    const size = { width: lettering.widthOf(text) + 4, height: lettering.height };
    const rivals = discs.filter((disc) => disc.node.prominent && disc !== anchor);
    const neighbours = discs.filter((disc) => disc !== anchor);
    let best: PlacedName | undefined;
    let least = needed ? Infinity : COST.edge;
    for (const distance of needed ? DISTANCES : [0]) {
      if (distance >= least) break;
      for (const { x, y } of distance > 0 ? DIRECTIONS : DIRECTIONS.slice(0, 8)) {
        const out = (gap: number): Point => ({
          x: anchor.x + x * (anchor.width / 2 + gap),
          y: anchor.y + y * (anchor.width / 2 + gap),
        });
        const near = out(1 + distance * size.height);
        const box = {
          ...size,
          x: near.x + (Math.round(x) * size.width) / 2,
          y: near.y + (Math.round(y) * size.height) / 2,
        };
        const fits =
          Math.abs(2 * box.x - width) <= width - size.width &&
          Math.abs(2 * box.y - height) <= height - size.height;
        const collides = (other: Box): boolean => overlap(box, other);
        if (!fits || names.some(collides) || covered.some(collides)) continue;
        const leader: PlacedName['leader'] = distance > 0 ? [out(0), near] : undefined;
        // A name is misread if it nearly touches another prominent node, or if leaders cross things.
        const margin = { ...box, width: box.width + 10, height: box.height + 6 };
        const confusions =
          rivals.filter((rival) => overlap(margin, rival) || (leader && crosses(leader, rival)))
            .length +
          names.filter(
            (name) =>
              (leader && crosses(leader, name)) || (name.leader && crosses(name.leader, box)),
          ).length;
        let cost = distance + COST.crossing * confusions;
        if (cost >= least) continue;
        const isNear = (disc: Box): boolean =>
          gapBetween(disc, box) < (disc.width < TINY_NODE ? 2 : CLEARANCE * size.height);
        if (!leader && neighbours.some(isNear)) cost += COST.ambiguity;
        for (const other of obstacles) {
          const isOwn = other.x === anchor.x && other.y === anchor.y;
          if (!isOwn && collides(other)) cost += other.cost;
        }
        if (cost >= least) continue;
        least = cost;
        best = { ...box, owner, text, anchor, leader };
      }
    }
    if (best) names.push(best);
  }

  const outside = discs
    .filter(({ node }) => !isNamedInside(node, zoom))
    .sort((a, b) => b.node.importance - a.node.importance);
  const letters = mean(discs, ({ node }) => Math.min(node.label.length, MOST_LETTERS)) ?? 0;
  const area = (lettering.widthOf('n') * letters + lettering.height) * lettering.height;
  const room = (width * height) / (ROOM_PER_NAME * area);
  const namesAll = !scene.isLarge || discs.length <= room / 2;
  const isNeeded = ({ node }: (typeof discs)[number]): boolean =>
    node.prominent || namesAll || isWanted(node);
  for (const disc of outside.filter(isNeeded))
    place(disc.node, shortened(disc.node, lettering), disc, true);
  // In a large graph the few weights that are shown take their turn among the names.
  for (const edge of scene.isLarge ? scene.edges.filter(({ label }) => label) : []) {
    const middle = square(along(edge, 0.5), 10);
    if (inSight(middle)) place(edge, edge.label, middle, true);
  }
  // The more the nodes in sight exceed the room for names, the fewer of them are named.
  const others = outside
    .filter((disc) => !isNeeded(disc))
    .slice(0, room * (room / discs.length) ** 2);
  for (const disc of others) place(disc.node, shortened(disc.node, lettering), disc, false);
  return names;
}
