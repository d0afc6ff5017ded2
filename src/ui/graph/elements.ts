import type { StylesheetJson } from 'cytoscape';
import type { Point } from '../../network/positions';
import { placeOn } from '../theme/color-scale';
import { FONT, type Palette } from '../theme/palette';
import { edgeColor, nodeColors } from './appearance';
import { directionTo } from './routing';
import { fitsInside, INPUT_RADIUS, NODE_RADIUS, type Scene, type SceneEdge } from './scene';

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

/** Colours near the middle of the scale are too pale for a thin line without an edge of its own. */
function isFaint({ value }: SceneEdge, { paint }: Scene): boolean {
  return Boolean(paint && value && Math.abs(placeOn(paint.scale, value)) < 0.25);
}

function besideEdge(from: Point, to: Point, typeScale: number): Point {
  const normal = directionTo(from, to) - Math.PI / 2;
  return { x: 32 * typeScale * Math.cos(normal), y: 17 * typeScale * Math.sin(normal) };
}

export function elementsOf(scene: Scene, palette: Palette, typeScale: number): Element[] {
  const nodes = scene.nodes.map((node): Element => ({
    group: 'nodes',
    data: {
      id: node.id,
      ref: node.ref,
      kind: node.kind,
      label: node.label,
      ...nodeColors(node, scene, palette),
    },
    position: { x: node.x, y: node.y },
    classes: classesOf({
      input: node.kind === 'input',
      driven: node.role,
      malicious: node.role === 'malicious',
      outside: !fitsInside(node.label),
      [node.mark ?? 'unmarked']: true,
    }),
    selected: node.selected,
  }));
  const places = new Map(scene.nodes.map((node) => [node.id, node]));
  const crowded = scene.edges.length > 100;
  const edges = scene.edges.map((edge): Element => {
    const { id, kind, source, target, ends, label, bend, loop, negative, ghost, changed, hovered } =
      edge;
    const faint = isFaint(edge, scene);
    const color = edgeColor(edge, scene, palette);
    // Cytoscape measures a loop's direction clockwise from twelve o'clock.
    const turn = `${Math.round(((loop ?? 0) * 180) / Math.PI + 90)}deg`;
    // A change has a long label, which goes beside the edge so as not to hide it.
    const aside = changed
      ? besideEdge(places.get(source)!, places.get(target)!, typeScale)
      : { x: 0, y: 0 };
    const look = {
      label,
      asideX: aside.x,
      asideY: aside.y,
      bend,
      turn,
      color,
      arrow: faint && !crowded ? palette.outline : color,
      width: edge.width * typeScale,
    };
    return {
      group: 'edges',
      data: { id, kind, source, target, from: ends.source, to: ends.target, ...look },
      classes: classesOf({
        bent: bend !== 0,
        loop: loop !== undefined,
        negative,
        ghost,
        changed,
        hovered,
        labelled: label,
        faint: faint && !crowded,
      }),
      selected: edge.selected,
    };
  });
  return [...nodes, ...edges];
}

export function styleOf(palette: Palette, typeScale: number): StylesheetJson {
  const text = {
    label: 'data(label)',
    'font-family': FONT.replaceAll('"', ''),
    'min-zoomed-font-size': 5,
  };
  const halo = { 'underlay-color': palette.accent, 'underlay-opacity': 0.3, 'underlay-padding': 6 };
  const rules: Record<string, object> = {
    core: {
      'active-bg-opacity': 0,
      'selection-box-color': palette.accent,
      'selection-box-opacity': 0.15,
      'selection-box-border-width': 0,
    },
    node: {
      ...text,
      width: 2 * NODE_RADIUS,
      height: 2 * NODE_RADIUS,
      'background-color': 'data(fill)',
      'border-color': 'data(border)',
      'border-width': 1.5 * typeScale,
      color: 'data(text)',
      'font-size': 13 * typeScale,
      'font-weight': 500,
      'text-valign': 'center',
      'overlay-opacity': 0,
      'underlay-shape': 'ellipse',
    },
    'node.driven': { 'border-width': 3 * typeScale },
    'node.malicious': { 'border-style': 'double', 'border-width': 5 * typeScale },
    'node.input': {
      shape: 'round-rectangle',
      width: 2.2 * INPUT_RADIUS,
      height: 1.8 * INPUT_RADIUS,
      'border-width': 0,
      'font-size': 11 * typeScale,
      'underlay-shape': 'round-rectangle',
    },
    'node.input.malicious': { shape: 'diamond', width: 3 * INPUT_RADIUS, height: 3 * INPUT_RADIUS },
    'node.outside': {
      'text-valign': 'bottom',
      'text-margin-y': 3,
      'text-wrap': 'ellipsis',
      'text-max-width': 110,
      'text-outline-color': palette.surface,
      'text-outline-width': 2,
      'font-size': 12 * typeScale,
    },
    'node.unreachable': { 'border-style': 'dashed', 'border-width': 2.5 * typeScale },
    'node.involved': { 'border-width': 2.5 * typeScale },
    'node.highlight': {
      'outline-color': palette.accent,
      'outline-width': 2.5,
      'outline-offset': 5,
    },
    'node:selected': halo,
    edge: {
      'curve-style': 'straight',
      width: 'data(width)',
      'line-color': 'data(color)',
      'target-arrow-color': 'data(arrow)',
      'target-arrow-shape': 'triangle',
      'arrow-scale': 0.95,
      'target-distance-from-node': 2,
      'overlay-opacity': 0,
    },
    'edge.labelled': {
      ...text,
      color: palette.ink,
      'font-size': 11.5 * typeScale,
      'text-background-color': palette.surface,
      'text-background-opacity': 1,
      'text-background-padding': 2,
      'text-background-shape': 'round-rectangle',
      'text-events': 'yes',
    },
    'edge.faint': { 'line-outline-width': 1.2, 'line-outline-color': palette.outline },
    'edge.bent': {
      'curve-style': 'unbundled-bezier',
      'control-point-distances': 'data(bend)',
      'control-point-weights': 0.5,
    },
    'edge.loop': {
      'curve-style': 'bezier',
      'loop-direction': 'data(turn)',
      'loop-sweep': '-55deg',
      'control-point-step-size': 46,
    },
    'edge.negative': {
      'target-arrow-shape': 'tee',
      'target-distance-from-node': 4,
      'arrow-scale': 1.2,
    },
    'edge.ghost': { 'line-style': 'dashed', 'line-dash-pattern': [7, 5] },
    'edge.hovered': { ...halo, 'underlay-opacity': 0.16, 'z-index': 2 },
    'edge.changed': {
      ...halo,
      'underlay-opacity': 0.16,
      color: palette.accent,
      'font-weight': 600,
      'text-margin-x': 'data(asideX)',
      'text-margin-y': 'data(asideY)',
      'z-index': 2,
    },
    'edge:selected': { ...halo, 'z-index': 3 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
