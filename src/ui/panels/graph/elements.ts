import { extent } from 'd3-array';
import type { Point } from '../../../network/positions';
import { placeOn } from '../../kit/theme/color-scale';
import type { Palette } from '../../kit/theme/palette';
import { edgeColor, nodeColors, ringOf } from './appearance';
import { directionTo } from './routing';
import type { Scene, SceneEdge } from '../../kit/graph/scene';

/** A scene's node or edge in Cytoscape's terms. */
export interface Element {
  group: 'nodes' | 'edges';
  data: { id: string } & Record<string, string | number>;
  position?: Point;
  classes: string;
  selected: boolean;
}

function classesOf(flags: Record<string, unknown>): string {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
}

/**
 * Colours near the middle of the scale are too pale for a thin line, which then needs an outline.
 */
function isFaint({ value }: SceneEdge, { paint }: Scene): boolean {
  return Boolean(paint && value && Math.abs(placeOn(paint.scale, value)) < 0.25);
}

/**
 * The offset of a label from its edge. Beside a steep edge the label faces `inward`, if that is
 * given, because on the outer side the panel would cut it off.
 */
function besideEdge(from: Point, to: Point, typeScale: number, inward?: number): Point {
  let normal = directionTo(from, to) - Math.PI / 2;
  if (inward !== undefined && Math.cos(normal) * Math.sign(inward - (from.x + to.x) / 2) < -0.7)
    normal += Math.PI;
  return { x: 32 * typeScale * Math.cos(normal), y: 17 * typeScale * Math.sin(normal) };
}

export function elementsOf(scene: Scene, palette: Palette, typeScale: number): Element[] {
  const { accent, surface, ink, outline } = palette;
  const nodes = scene.nodes.map((node): Element => ({
    group: 'nodes',
    data: {
      id: node.id,
      ref: node.ref,
      kind: node.kind,
      label: node.label,
      accent,
      surface,
      ...nodeColors(node, scene, palette),
    },
    position: { x: node.x, y: node.y },
    classes: classesOf({
      input: node.kind === 'input',
      driven: ringOf(node, scene),
      malicious: node.role === 'malicious',
      output: node.output,
      named: node.nameFits,
      prominent: node.prominent,
      minor: scene.isLarge && !node.prominent,
      [node.mark ?? 'unmarked']: true,
    }),
    selected: node.selected,
  }));
  const places = new Map(scene.nodes.map((node) => [node.id, node]));
  const [left = 0, right = 0] = extent(scene.nodes, ({ x }) => x);
  const { isLarge } = scene;
  const edges = scene.edges.map((edge): Element => {
    const { id, kind, source, target, ends, label, bend, loop, negative, ghost, changed, hovered } =
      edge;
    const faint = isFaint(edge, scene);
    // A large graph has no outlines, so a pale edge is drawn grey, and lighter in the background.
    const isGrey = isLarge && faint && edge.emphasis !== 'leading';
    const color = isGrey ? palette.outline : edgeColor(edge, scene, palette);
    // Cytoscape measures a loop's direction clockwise from twelve o'clock.
    const turn = `${Math.round(((loop ?? 0) * 180) / Math.PI + 90)}deg`;
    // A change has a long label, which goes beside the edge so as not to hide it.
    // A bent edge may have a reverse edge, whose label takes the other side.
    const inward = bend === 0 ? (left + right) / 2 : undefined;
    const aside =
      changed && !isLarge
        ? besideEdge(places.get(source)!, places.get(target)!, typeScale, inward)
        : { x: 0, y: 0 };
    const look = {
      label: isLarge ? '' : label,
      hasWeight: Number(label !== ''),
      offeredWeight: edge.offeredWeight ?? 0,
      asideX: aside.x,
      asideY: aside.y,
      bend,
      turn,
      color,
      arrow: faint ? palette.outline : color,
      width: edge.width,
    };
    return {
      group: 'edges',
      data: {
        id,
        kind,
        source,
        target,
        from: ends.source,
        to: ends.target,
        ...look,
        accent,
        surface,
        ink,
        outline,
      },
      classes: classesOf({
        bent: bend !== 0,
        loop: loop !== undefined,
        negative,
        ghost,
        changed,
        hovered,
        undirected: edge.undirected,
        [edge.emphasis]: true,
        pale: isGrey,
        grey: color === palette.outline,
        labelled: label && !isLarge,
        faint: faint && !isGrey,
        strong: !faint,
      }),
      selected: edge.selected,
    };
  });
  return [...nodes, ...edges];
}
