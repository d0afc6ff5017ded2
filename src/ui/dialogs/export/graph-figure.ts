import { edgeColor, nodeColors } from '../../panels/graph/appearance';
import { fitsInside, INPUT_RADIUS, NODE_RADIUS } from '../../kit/graph/scene';
import type { Scene, SceneEdge, SceneNode } from '../../kit/graph/scene';
import { placeOn } from '../../kit/theme/color-scale';
import { LIGHT } from '../../kit/theme/palette';
import { arrow, courseOf, type Course, type Stroke } from './edge-shapes';
import { colorBar, keyOf, NO_BLOCK, type KeyEntry } from './legend';
import { everyLabel, LABEL_DROP, LABEL_SIZE, prominentLabels, tab } from './node-labels';
import { clipped, drawingOf, group, tag, textWidth, type Drawing } from './svg';

const MARGIN = 18;
const LARGEST_SIDE = 900;
/**
 * If the drawing shrinks further than this, there is no room for a readable label on every node.
 */
const LEAST_LEGIBLE_ZOOM = 0.45;

function nodeShape(node: SceneNode, scene: Scene, thicken: number): string {
  const { x, y, kind, role, mark } = node;
  const { fill, border } = nodeColors(node, scene, LIGHT);
  if (kind === 'input') {
    const [r, d] = [INPUT_RADIUS, 1.5 * INPUT_RADIUS];
    return role === 'malicious'
      ? tag('path', { d: `M${x - d} ${y}l${d} ${-d}l${d} ${d}l${-d} ${d}z`, fill })
      : tag('rect', {
          x: x - 1.1 * r,
          y: y - 0.9 * r,
          width: 2.2 * r,
          height: 1.8 * r,
          rx: 5,
          fill,
        });
  }
  const circle = { cx: x, cy: y, r: NODE_RADIUS, fill, stroke: border };
  const ring = tag('circle', {
    ...circle,
    'stroke-width': thicken * (role || mark ? 2.5 : 1.5),
    'stroke-dasharray': mark === 'unreachable' ? '5 3' : undefined,
  });
  return role === 'malicious'
    ? ring + tag('circle', { ...circle, r: NODE_RADIUS - 3.5, fill: 'none' })
    : ring;
}

function keyEntries({ nodes, edges, remarks }: Scene, isCrowd: boolean): (KeyEntry | false)[] {
  const sample = (stroke: Partial<Stroke>): string =>
    arrow(
      { start: { x: -12, y: 0 }, controls: [{ x: -6, y: 0 }], end: { x: 11, y: 0 } },
      { color: LIGHT.outline, width: 1.5, ...stroke },
    );
  const ring = (stroke: string, dashes?: string): string =>
    tag('circle', { r: 6, fill: 'none', stroke, 'stroke-width': 2, 'stroke-dasharray': dashes });
  const any = (wanted: Partial<SceneNode>): boolean =>
    nodes.some(({ role, mark }) => (wanted.role ? role === wanted.role : mark === wanted.mark));
  return [
    any({ role: 'control' }) && [ring(LIGHT.control), 'driven by an input'],
    any({ role: 'malicious' }) && [ring(LIGHT.malicious), 'driven by an attacker'],
    any({ mark: 'unreachable' }) && [ring(LIGHT.warning, '3 2'), 'unreachable'],
    any({ mark: 'involved' }) && [ring(LIGHT.warning), 'in an uncontrollable direction'],
    edges.some(({ negative }) => negative) && [sample({ negative: true }), 'negative weight'],
    edges.some(({ ghost }) => ghost) && [sample({ dashed: true }), 'absent edge'],
    edges.some(({ changed }) => changed) && [sample({ casing: LIGHT.accent }), 'changed weight'],
    ...remarks.map((remark): KeyEntry => ['', remark]),
    isCrowd && ['', 'Only the most prominent nodes are named.'],
  ];
}

type DrawnEdge = SceneEdge & { course: Course };

/**
 * The strongest edges come last, so that they lie on top. A weight that shows only because its edge
 * is selected is left out.
 */
function edgesOf({ nodes, edges }: Scene): DrawnEdge[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const showsWeights = edges.every(({ kind, label, ghost }) => label || ghost || kind === 'drive');
  return edges
    .map((edge) => ({
      ...edge,
      label: showsWeights || edge.changed || edge.kind === 'drive' ? edge.label : '',
      course: courseOf(edge, byId.get(edge.source)!, byId.get(edge.target)!),
    }))
    .sort((a, b) => Math.abs(a.value ?? 0) - Math.abs(b.value ?? 0) || +a.changed - +b.changed);
}

function edgeShape(edge: DrawnEdge, scene: Scene, thicken: number): string {
  const { paint, edges } = scene;
  const isPale = paint && edge.value && Math.abs(placeOn(paint.scale, edge.value)) < 0.25;
  const paleCasing = isPale && edges.length <= 100 ? LIGHT.outline : undefined;
  return arrow(edge.course, {
    color: edgeColor(edge, scene, LIGHT),
    width: thicken * edge.width,
    negative: edge.negative,
    undirected: edge.undirected,
    dashed: edge.ghost,
    casing: edge.changed ? LIGHT.accent : paleCasing,
  });
}

function boundsOf(
  nodes: SceneNode[],
  edges: DrawnEdge[],
): Record<'left' | 'top' | 'width' | 'height', number> {
  const reaches = [
    ...nodes.map(({ x, y, label }) => {
      const across = Math.max(NODE_RADIUS + 3, textWidth(clipped(label), LABEL_SIZE) / 2 + 2);
      return { x, y, across, down: fitsInside(label) ? NODE_RADIUS + 3 : LABEL_DROP + 8 };
    }),
    ...edges.map(({ label, course }) => ({
      ...course.middle,
      across: 12 + textWidth(label) / 2,
      down: 12,
    })),
  ];
  const left = Math.min(...reaches.map(({ x, across }) => x - across));
  const top = Math.min(...reaches.map(({ y, down }) => y - Math.min(down, NODE_RADIUS + 3)));
  const width = Math.max(...reaches.map(({ x, across }) => x + across)) - left;
  const height = Math.max(...reaches.map(({ y, down }) => y + down)) - top;
  return { left, top, width, height };
}

export function graphFigure(name: string, scene: Scene): Drawing {
  const { nodes, paint } = scene;
  const edges = edgesOf(scene);
  const { left, top, width, height } = boundsOf(nodes, edges);
  const zoom = Math.min(1.15, LARGEST_SIDE / Math.max(width, height));
  const isCrowd = zoom < LEAST_LEGIBLE_ZOOM;
  const thicken = Math.max(1, LEAST_LEGIBLE_ZOOM / zoom);
  const size = isCrowd ? LABEL_SIZE / zoom : LABEL_SIZE;
  const shapes = [
    ...edges.map((edge) => edgeShape(edge, scene, thicken)),
    ...nodes.map((node) => nodeShape(node, scene, thicken)),
    ...edges.map(({ label, course, changed }) =>
      label ? tab(label, course.middle, changed ? LIGHT.accent : LIGHT.ink, 1, size) : '',
    ),
    ...(isCrowd ? prominentLabels(scene, size) : everyLabel(scene)),
  ];

  const barHeight = Math.min(360, Math.max(150, 0.7 * zoom * height));
  const bar = paint?.scale.max ? colorBar(paint.scale, paint.quantity, barHeight) : NO_BLOCK;
  const inner = Math.max(zoom * height, bar.height + 2 * MARGIN);
  const barLeft = MARGIN + zoom * width + 24;
  const whole = Math.max(300, bar.width ? barLeft + bar.width + MARGIN : zoom * width + 2 * MARGIN);
  const key = keyOf(keyEntries(scene, isCrowd), whole - 2 * MARGIN);
  const graphTop = MARGIN + (inner - zoom * height) / 2;
  return drawingOf(
    name,
    [whole, inner + key.height + 2 * MARGIN],
    [
      group(MARGIN - zoom * left, graphTop - zoom * top, shapes.filter(Boolean), zoom),
      group(barLeft, MARGIN + (inner - bar.height) / 2, bar.parts),
      group(MARGIN, MARGIN + inner + 6, key.parts),
    ],
  );
}
