import type { Point } from '../../network/positions';
import { edgeColor, nodeColors } from '../graph/appearance';
import { fitsInside, INPUT_RADIUS, NODE_RADIUS, type Scene, type SceneNode } from '../graph/scene';
import { placeOn } from '../theme/color-scale';
import { LIGHT } from '../theme/palette';
import { arrow, courseOf, type Stroke } from './edge-shapes';
import { colorBar, keyOf, NO_BLOCK, type KeyEntry } from './legend';
import { clipped, drawingOf, group, tag, text, textWidth, type Drawing } from './svg';

const MARGIN = 14;
const LARGEST_SIDE = 1100;
const LABEL_SIZE = 12;
const LABEL_DROP = NODE_RADIUS + 12;

/** Text on a ground of its own, so that it can be read over lines. */
function tab(words: string, { x, y }: Point, fill: string, opacity = 1): string {
  const width = textWidth(words, LABEL_SIZE) + 4;
  const ground = {
    x: x - width / 2,
    y: y - 7.5,
    width,
    height: 15,
    rx: 3,
    fill: LIGHT.surface,
    opacity,
  };
  return tag('rect', ground) + text(words, x, y, { size: LABEL_SIZE, fill });
}

function nodeShape(node: SceneNode, scene: Scene): string {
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
    'stroke-width': role || mark ? 2.5 : 1.5,
    'stroke-dasharray': mark === 'unreachable' ? '5 3' : undefined,
  });
  return role === 'malicious'
    ? ring + tag('circle', { ...circle, r: NODE_RADIUS - 3.5, fill: 'none' })
    : ring;
}

function nodeLabel(node: SceneNode, scene: Scene): string {
  const { x, y, label, kind } = node;
  const fill = nodeColors(node, scene, LIGHT).text;
  if (fitsInside(label)) return text(label, x, y, { size: kind === 'input' ? 11 : 13, fill });
  return tab(clipped(label), { x, y: y + LABEL_DROP }, fill, 0.8);
}

function keyEntries({ nodes, edges, hidden }: Scene): (KeyEntry | false)[] {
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
    hidden > 0 && ['', `The ${hidden.toLocaleString('en')} weakest edges are not drawn.`],
  ];
}

export function graphFigure(name: string, scene: Scene): Drawing {
  const { nodes, paint } = scene;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const edges = scene.edges
    .map((edge) => ({
      ...edge,
      course: courseOf(edge, byId.get(edge.source)!, byId.get(edge.target)!),
    }))
    .sort((a, b) => Math.abs(a.value ?? 0) - Math.abs(b.value ?? 0) || +a.changed - +b.changed);
  const shapes = [
    ...edges.map((edge) => {
      const isPale = paint && edge.value && Math.abs(placeOn(paint.scale, edge.value)) < 0.25;
      const casing = edge.changed
        ? LIGHT.accent
        : isPale && edges.length <= 100
          ? LIGHT.outline
          : undefined;
      const { width, negative, ghost: dashed } = edge;
      return arrow(edge.course, {
        color: edgeColor(edge, scene, LIGHT),
        width,
        negative,
        dashed,
        casing,
      });
    }),
    ...nodes.map((node) => nodeShape(node, scene)),
    ...edges.map(({ label, course, changed }) =>
      label ? tab(label, course.middle, changed ? LIGHT.accent : LIGHT.ink) : '',
    ),
    ...nodes.map((node) => nodeLabel(node, scene)),
  ];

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
  const zoom = Math.min(1.15, LARGEST_SIDE / Math.max(width, height));

  const barHeight = Math.min(360, Math.max(150, 0.7 * zoom * height));
  const bar = paint?.scale.max ? colorBar(paint.scale, paint.quantity, barHeight) : NO_BLOCK;
  const inner = Math.max(zoom * height, bar.height + 2 * MARGIN);
  const barLeft = MARGIN + zoom * width + 24;
  const whole = Math.max(300, bar.width ? barLeft + bar.width + MARGIN : zoom * width + 2 * MARGIN);
  const key = keyOf(keyEntries(scene), whole - 2 * MARGIN);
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
