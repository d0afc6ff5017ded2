import type { Point } from '../../../network/positions';
import { nodeColors } from '../../panels/graph/appearance';
import { fitsInside, NODE_RADIUS, type Scene, type SceneNode } from '../../kit/graph/scene';
import { LIGHT } from '../../kit/theme/palette';
import { clipped, tag, text, textWidth } from './svg';

export const LABEL_SIZE = 12;
export const LABEL_DROP = NODE_RADIUS + 12;
const MOST_NAMED_IN_A_CROWD = 40;

/** Text with its own background, so that it can be read over lines. */
export function tab(
  words: string,
  at: Point,
  fill: string,
  opacity = 1,
  size = LABEL_SIZE,
): string {
  const [width, height] = [textWidth(words, size) + size / 3, 1.25 * size];
  const ground = { x: at.x - width / 2, y: at.y - height / 2, width, height, rx: size / 4 };
  return (
    tag('rect', { ...ground, fill: LIGHT.surface, opacity }) +
    text(words, at.x, at.y, { size, fill })
  );
}

export function everyLabel(scene: Scene): string[] {
  return scene.nodes.map((node) => {
    const { x, y, label, kind } = node;
    const fill = nodeColors(node, scene, LIGHT).text;
    if (fitsInside(label)) return text(label, x, y, { size: kind === 'input' ? 11 : 13, fill });
    return tab(clipped(label), { x, y: y + LABEL_DROP }, fill, 0.8);
  });
}

/**
 * Orders the nodes by the values painted on them or on their edges, or else by their edges' widths.
 */
function byProminence({ nodes, edges, paint }: Scene): SceneNode[] {
  const scores = new Map(nodes.map(({ id, value }) => [id, Math.abs(value ?? 0) || 0]));
  for (const { source, target, value, width, changed, selected } of edges) {
    const score = changed || selected ? Number.MAX_VALUE : paint ? Math.abs(value ?? 0) : width;
    for (const end of [source, target]) scores.set(end, scores.get(end)! + score);
  }
  return nodes.toSorted((a, b) => scores.get(b.id)! - scores.get(a.id)! || 0);
}

/**
 * Labels only the most prominent nodes that have room, at `size`. It is for a drawing in which
 * labels on all nodes would be too small to read.
 */
export function prominentLabels(scene: Scene, size: number): string[] {
  const placed: (Point & { words: string; half: number })[] = [];
  for (const { x, y: top, label } of byProminence(scene)) {
    const words = clipped(label);
    const [y, half] = [top + NODE_RADIUS + 0.7 * size, textWidth(words, size) / 2 + size / 4];
    const collides = placed.some(
      (other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 1.3 * size,
    );
    if (!collides && placed.push({ x, y, words, half }) === MOST_NAMED_IN_A_CROWD) break;
  }
  return placed.map(({ words, ...at }) => tab(words, at, LIGHT.ink, 0.75, size));
}
