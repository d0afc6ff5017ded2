import { extent, max } from 'd3-array';
import type { Point } from '../../../network/positions';
import { isNamedInside, overlap, placeNames, pointOn } from '../../kit/graph/names';
import type { Box, PlacedName } from '../../kit/graph/names';
import { NODE_RADIUS, radiusOf } from '../../kit/graph/scene';
import type { Scene, SceneEdge, SceneNode } from '../../kit/graph/scene';
import { boldnessAt, project, type Viewport } from '../../kit/graph/viewport';
import { FONT_SIZE, textWidth } from './font';

/** A figure is at most this much taller than wide, so that it fits a page with its caption. */
const TALLEST = 1.05;
/** Beyond this zoom a few nodes would dwarf their names. */
const LARGEST_ZOOM = 2;
/** The share of the width that is kept free on either side for names, at the most. */
const NAME_MARGIN = 0.1;
/** A figure has no tooltip that gives a whole name, so it shortens far fewer than the screen. */
const LETTERING = { height: 1.25 * FONT_SIZE, widthOf: textWidth, mostLetters: 60 };
/** The places along an edge at which its weight is tried, in turn. */
const WEIGHT_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

export interface GraphLayout {
  /** The scene, with `nameFits` decided for this zoom. */
  scene: Scene;
  viewport: Viewport;
  inSight: SceneNode[];
  beside: PlacedName[];
  weights: (Box & { edge: SceneEdge })[];
  /** How many of the nodes in sight have their names, inside or beside them. */
  named: number;
  /** Sentences about what the screen has in writing, and for which the figure has no room. */
  omissions: string[];
}

function isInSight(viewport: Viewport, point: Point): boolean {
  const { x, y } = project(viewport, point);
  return x >= 0 && x <= viewport.width && y >= 0 && y <= viewport.height;
}

/** The part of the plane that the screen shows, without its empty margins, at the figure's width. */
function viewportOf({ nodes, edges, viewport: screen }: Scene, width: number): Viewport {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const bulges = edges
    .filter(({ bend, loop }) => bend !== 0 || loop !== undefined)
    .map((edge) => pointOn(edge, byId.get(edge.source)!, byId.get(edge.target)!, 0.5));
  const isCropped = screen && screen.width > 0 && !nodes.every((node) => isInSight(screen, node));
  const spanOf = (axis: keyof Point, size: 'width' | 'height'): [number, number] => {
    const [low, high] = extent([...nodes, ...bulges], (point) => point[axis]) as number[];
    const whole: [number, number] = [low - NODE_RADIUS, high + NODE_RADIUS];
    if (!isCropped) return whole;
    const [from, to] = [0, screen[size]].map((at) => (at - screen.pan[axis]) / screen.zoom);
    return to > whole[0] && from < whole[1]
      ? [Math.max(from, whole[0] - NODE_RADIUS), Math.min(to, whole[1] + NODE_RADIUS)]
      : [from, to];
  };
  const [[left, right], [top, bottom]] = [spanOf('x', 'width'), spanOf('y', 'height')];
  const widest = max(nodes, ({ label }) => textWidth(label))!;
  const across = isCropped ? 0 : Math.min(NAME_MARGIN * width, widest / 2 + 4);
  const down = isCropped ? 0 : LETTERING.height + 4;
  const zoom = Math.min(
    isCropped ? Infinity : LARGEST_ZOOM,
    (width - 2 * across) / (right - left),
    (TALLEST * width - 2 * down) / (bottom - top),
  );
  // A cropped view that is tall is also narrower, or it would show nodes that the screen does not.
  const shown = isCropped ? zoom * (right - left) : width;
  return {
    zoom,
    pan: { x: (shown - zoom * (left + right)) / 2, y: down - zoom * top },
    width: shown,
    height: zoom * (bottom - top) + 2 * down,
  };
}

const boxOf = (words: string, at: Point): Box => ({
  ...at,
  width: textWidth(words) + 4,
  height: LETTERING.height,
});

/** A name stays inside its node if it fits there, is not cut by the frame and touches no other. */
function withNamesFitted(scene: Scene, viewport: Viewport): Scene {
  const { zoom } = viewport;
  const boxes: Box[] = [];
  const nodes = scene.nodes.map((node) => {
    const box = boxOf(node.label, project(viewport, node));
    const isWhole =
      Math.abs(2 * box.x - viewport.width) <= viewport.width - box.width &&
      Math.abs(2 * box.y - viewport.height) <= viewport.height - box.height;
    const nameFits =
      isWhole &&
      isNamedInside(node, zoom) &&
      textWidth(node.label) + 2 <= 2 * zoom * radiusOf(node, boldnessAt(zoom)) &&
      !boxes.some((other) => overlap(box, other));
    if (nameFits) boxes.push(box);
    return { ...node, nameFits };
  });
  // The offer to add an edge is a button, which has no place in a figure.
  const edges = scene.edges.map((edge) => (edge.offeredWeight ? { ...edge, label: '' } : edge));
  return { ...scene, nodes, edges };
}

/** In a small graph every edge has its weight on it, moved along the edge if the middle is taken. */
function placeWeights(
  { nodes, edges, isLarge }: Scene,
  viewport: Viewport,
): Pick<GraphLayout, 'weights'> & { missing: number } {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const side = 1.6 * viewport.zoom * NODE_RADIUS;
  const taken = nodes.map((node): Box => ({
    ...project(viewport, node),
    width: side,
    height: side,
  }));
  const weights: GraphLayout['weights'] = [];
  let missing = 0;
  for (const edge of isLarge ? [] : edges.toSorted((a, b) => +b.changed - +a.changed)) {
    const places = WEIGHT_PLACES.map((t) =>
      pointOn(edge, byId.get(edge.source)!, byId.get(edge.target)!, t),
    );
    if (!edge.label || !isInSight(viewport, places[0])) continue;
    const box = places
      .map((place) => boxOf(edge.label, project(viewport, place)))
      .find((tried) => ![...taken, ...weights].some((other) => overlap(tried, other)));
    if (box) weights.push({ ...box, edge });
    else missing++;
  }
  return { weights, missing };
}

/** The ids of the nodes that have their names on screen. */
function namedOnScreen(scene: Scene): Set<string> {
  const { nodes, viewport } = scene;
  if (!viewport) return new Set(nodes.map(({ id }) => id));
  const inside = nodes.filter((node) => isNamedInside(node, viewport.zoom));
  const beside = placeNames(scene, viewport, { ...LETTERING, mostLetters: undefined });
  return new Set([...inside, ...beside.map(({ owner }) => owner)].map(({ id }) => id));
}

export function graphLayout(onScreen: Scene, width: number): GraphLayout {
  const viewport = viewportOf(onScreen, width);
  const scene = withNamesFitted(onScreen, viewport);
  const inSight = scene.nodes.filter((node) => isInSight(viewport, node));
  const inside = inSight.filter(({ nameFits }) => nameFits);
  const { weights, missing } = placeWeights(scene, viewport);
  const covered = [...weights, ...inside.map((node) => boxOf(node.label, project(viewport, node)))];
  const wanted = namedOnScreen(onScreen);
  const beside = placeNames(scene, viewport, LETTERING, covered, ({ id }) => wanted.has(id));
  const named = new Set([...inside, ...beside.map(({ owner }) => owner)]);
  const lost = inSight.filter((node) => wanted.has(node.id) && !named.has(node)).length;
  const cut = beside.filter(({ owner, text }) => text !== owner.label).length;
  const count = (size: number, noun: string): string =>
    size === 1 ? `One ${noun} is` : `${size} ${noun}s are`;
  return {
    ...{ scene, viewport, inSight, beside, weights },
    named: inSight.filter((node) => node.kind === 'node' && named.has(node)).length,
    omissions: [
      lost > 0 && `${count(lost, 'name')} left out for lack of room.`,
      cut > 0 && `${count(cut, 'name')} shortened.`,
      missing > 0 && `${count(missing, 'weight')} left out for lack of room.`,
    ].filter((sentence) => sentence !== false),
  };
}
