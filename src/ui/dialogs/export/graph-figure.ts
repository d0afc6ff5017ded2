import { edgeMark } from '../../../network/symmetry';
import { needsDot, type Box, type PlacedName } from '../../kit/graph/names';
import type { Scene, SceneEdge, SceneNode } from '../../kit/graph/scene';
import { project } from '../../kit/graph/viewport';
import { countOf, listOf } from '../../kit/text/numbers';
import { LIGHT } from '../../kit/theme/palette';
import { nodeColors, ringOf } from '../../panels/graph/appearance';
import { arrow, type Stroke } from './edge-shapes';
import { graphLayout, type GraphLayout } from './graph-layout';
import { graphShapes } from './graph-shapes';
import { colorBar, groupKey, keyOf, type KeyEntry } from './legend';
import { group, path, short, tag, text, type Picture } from './svg';

/** A ground for text, so that it can be read over lines. */
function ground({ x, y, width, height }: Box, opacity?: number): string {
  const box = { x: x - width / 2, y: y - height / 2 + 1, width, height: height - 2, rx: 3 };
  return tag('rect', { ...box, fill: LIGHT.surface, 'fill-opacity': opacity });
}

function inkOf({ owner }: PlacedName, scene: Scene): string {
  if ('ends' in owner) return LIGHT.accent;
  if (!scene.isLarge) return LIGHT.ink;
  return owner.prominent ? LIGHT[ringOf(owner, scene) ?? 'ink'] : LIGHT.muted;
}

/** A name that stands away from its node has a line to it. Among tiny nodes, its own gets a dot. */
function pointerOf(name: PlacedName, scene: Scene): string {
  const { leader, anchor } = name;
  const ink = inkOf(name, scene);
  const d = leader ? `M${leader.flatMap(({ x, y }) => [short(x), short(y)]).join(' ')}` : '';
  return [
    path(d, { stroke: LIGHT.surface, 'stroke-width': 2.5 }),
    path(d, { class: 'leader', stroke: ink, 'stroke-width': 0.75 }),
    needsDot(name) ? tag('circle', { cx: anchor.x, cy: anchor.y, r: 1.5, fill: ink }) : '',
  ].join('');
}

function lettering({ scene, viewport, inSight, beside, weights }: GraphLayout): string[] {
  const inside = inSight
    .filter(({ nameFits }) => nameFits)
    .map((node) => {
      const { x, y } = project(viewport, node);
      return text(node.label, x, y, { fill: nodeColors(node, scene, LIGHT).text });
    });
  const outside = beside.map(
    (name) => ground(name, 0.75) + text(name.text, name.x, name.y, { fill: inkOf(name, scene) }),
  );
  return [
    ...beside.map((name) => pointerOf(name, scene)),
    ...weights.map(({ edge, ...box }) => {
      const fill = edge.changed ? LIGHT.accent : LIGHT.ink;
      return ground(box) + text(edge.label, box.x, box.y, { fill });
    }),
    group(0, 0, [...inside, ...outside], 'names'),
  ];
}

function keyEntries({ scene, inSight }: GraphLayout): (KeyEntry | false)[] {
  const line = (
    has: (edge: SceneEdge) => unknown,
    meaning: string,
    stroke: Partial<Stroke>,
  ): KeyEntry | false =>
    scene.edges.some(has) && [
      arrow(
        { start: { x: -9, y: 0 }, controls: [{ x: 0, y: 0 }], end: { x: 9, y: 0 } },
        { color: LIGHT.muted, width: 1.25, undirected: scene.edges[0].undirected, ...stroke },
      ),
      meaning,
    ];
  const node = (
    has: (node: SceneNode) => unknown,
    meaning: string,
    symbol: string,
  ): KeyEntry | false =>
    inSight.some((each) => each.kind === 'node' && has(each)) && [symbol, meaning];
  const pen = { fill: 'none', 'stroke-width': 1.75 };
  const ring = (stroke: string, dashes?: string): string =>
    tag('circle', { r: 4.5, ...pen, stroke, 'stroke-dasharray': dashes });
  const box = tag('rect', { x: -4.5, y: -4.5, width: 9, height: 9, ...pen, stroke: LIGHT.ink });
  return [
    node((each) => ringOf(each, scene) === 'control', 'input', ring(LIGHT.control)),
    node(({ role }) => role === 'malicious', 'attacked', ring(LIGHT.malicious)),
    node(({ output }) => output, 'output', box),
    node(({ mark }) => mark === 'unreachable', 'unreachable', ring(LIGHT.warning, '3 2')),
    node(({ mark }) => mark === 'involved', 'not controllable', ring(LIGHT.warning)),
    node(({ mark }) => mark === 'highlight', 'highlighted', ring(LIGHT.accent)),
    line(({ negative }) => negative, 'negative weight', { negative: true }),
    line(({ ghost, offeredWeight }) => ghost && !offeredWeight, 'absent edge', { dashes: [4, 2] }),
    line(({ offeredWeight }) => offeredWeight, 'suggested edge', {
      color: LIGHT.accent,
      dashes: [4, 2],
    }),
    line(({ changed }) => changed, 'changed weight', {
      casing: { color: LIGHT.accent, width: 6, opacity: 0.25 },
    }),
  ];
}

/** A large graph draws the selection's edges, so the reader must be told what that is. */
function selectionOf({ nodes, edges, isLarge }: Scene): string | false {
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  const names = [
    ...nodes.filter(({ selected }) => selected).map(({ label }) => label),
    ...edges
      .filter(({ selected }) => selected)
      .map(({ source, target, undirected }) =>
        [labels.get(source), labels.get(target)].join(` ${edgeMark(undirected)} `),
      ),
  ];
  return isLarge && names.length > 0 && `The selection is ${listOf(names)}.`;
}

function remarksOn({ scene, inSight, named, weights, beside, omissions }: GraphLayout): string[] {
  const { nodes, focus, remarks } = scene;
  const [drawn, shown] = [nodes, inSight].map(
    (some) => some.filter(({ kind }) => kind === 'node').length,
  );
  return [
    focus &&
      `Only ${listOf(focus.names)} and ${countOf(focus.neighbours, 'neighbour')} are in focus.`,
    ...remarks,
    selectionOf(scene),
    (weights.length > 0 || beside.some(({ owner }) => 'ends' in owner)) &&
      'A number on an edge is its weight.',
    shown < drawn && `The view is cropped to ${shown} of ${countOf(drawn, 'node')}.`,
    named < shown && `Of the ${countOf(shown, 'node')} shown, ${named} are named.`,
    ...omissions,
  ].filter((remark) => typeof remark === 'string');
}

export function graphPicture(scene: Scene, width: number): Picture {
  const layout = graphLayout(scene, width);
  const { paint } = scene;
  const frame = { width: layout.viewport.width, height: layout.viewport.height };
  const isCropped = layout.inSight.length < scene.nodes.length;
  const plot = [
    tag('clipPath', { id: 'view' }, tag('rect', frame)),
    tag('g', { class: 'network', 'clip-path': 'url(#view)' }, graphShapes(layout).join('\n')),
    isCropped ? tag('rect', { ...frame, fill: 'none', stroke: LIGHT.line }) : '',
    ...lettering(layout),
  ];
  // A node that is painted by a value does not show its group.
  const shown = new Set(layout.inSight.map((node) => node.value === undefined && node.group));
  const groups = groupKey(
    scene.groups.map((name, color) => ({ name, color })).filter(({ color }) => shown.has(color)),
    (fill) => tag('circle', { r: 4.5, fill }),
  );
  return {
    blocks: [
      { parts: [group((width - frame.width) / 2, 0, plot)], height: frame.height },
      ...(paint?.scale.max ? [colorBar(paint.scale, paint.quantity, width)] : []),
      keyOf([...keyEntries(layout), ...groups.entries], width),
    ],
    title: 'Graph',
    remarks: [...remarksOn(layout), ...groups.remarks],
  };
}
