import { addDecimals } from '../../../network/decimal';
import { labelOf, type Edge, type EdgeEnds, type NetworkDocument } from '../../../network/document';
import { edgeKey, reversed, sameEdge } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { selectedEdgeOf, type Selection } from '../../../state/selection';
import { formatPlain } from '../../kit/text/numbers';
import type { EdgePaint, Overlay } from './overlay';
import { bendOf, directionTo, freeDirection } from './routing';
import { inputSceneId, nodeSceneId, positionsOf } from '../../kit/graph/scene';
import type { Role, Scene, SceneEdge, SceneNode } from '../../kit/graph/scene';

/** Past these counts the drawing would be a tangle, or slow. */
const MOST_EDGES = 600;
const MOST_EDGES_PER_NODE = 4;
const MOST_LABELLED_EDGES = 40;
const MOST_ROUTED_NODES = 60;
const MOST_DRAWN_DRIVES = 14;
const INPUT_DISTANCE = 64;

export interface SceneSources {
  document: NetworkDocument;
  /** From `strongestEdges`. */
  shown: readonly Edge[];
  selection: Selection;
  overlay: Overlay;
  edgePaint?: EdgePaint;
  /** Where the nodes that are being dragged are now. */
  dragged?: ReadonlyMap<string, Point>;
}

export function strongestEdges(edges: readonly Edge[], nodeCount: number): readonly Edge[] {
  const most = Math.min(MOST_EDGES, Math.max(250, MOST_EDGES_PER_NODE * nodeCount));
  return edges.length <= most
    ? edges
    : edges.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)).slice(0, most);
}

/** The edges shown for their strength, then those that are selected, hovered or to be changed. */
function edgesToDraw({
  document,
  shown,
  selection,
  overlay,
}: SceneSources): Map<string, Edge & { added: number }> {
  const drawn = new Map(shown.map((edge) => [edgeKey(edge), { ...edge, added: 0 }]));
  const include = (ends: EdgeEnds, added: number): void => {
    const known = drawn.get(edgeKey(ends));
    const weight =
      known?.weight ?? document.edges.find((edge) => sameEdge(edge, ends))?.weight ?? 0;
    drawn.set(edgeKey(ends), {
      source: ends.source,
      target: ends.target,
      weight,
      added: added || (known?.added ?? 0),
    });
  };
  for (const change of overlay.changes ?? []) include(change, change.weight);
  const alone = selectedEdgeOf(selection);
  if (alone) include(alone, selection.added);
  if (selection.hovered) include(selection.hovered, 0);
  return drawn;
}

function weightLabel(weight: number, added: number): string {
  if (added === 0) return weight === 0 ? '' : formatPlain(weight, 3);
  const total = formatPlain(addDecimals(weight, added), 3);
  return weight === 0 ? total : `${formatPlain(weight, 3)} → ${total}`;
}

export function buildScene(sources: SceneSources): Scene {
  const { document, shown, selection, overlay, dragged = [] } = sources;
  const edgePaint = overlay.nodePaint ? undefined : sources.edgePaint;
  const positions = new Map([...positionsOf(document), ...dragged]);
  const obstacles = positions.size <= MOST_ROUTED_NODES ? [...positions.values()] : [];
  const drawn = edgesToDraw(sources);
  const heaviest = shown.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0) || 1;
  const [selectedEdges, selectedNodes] = [
    new Set(selection.edges.map(edgeKey)),
    new Set(selection.nodes),
  ];
  const few = shown.length <= MOST_LABELLED_EDGES;

  const taken = new Map(document.nodes.map(({ id }) => [id, [] as number[]]));
  for (const { source, target } of shown) {
    if (source === target) continue;
    const direction = directionTo(positions.get(source)!, positions.get(target)!);
    taken.get(source)!.push(direction);
    taken.get(target)!.push(direction + Math.PI);
  }
  const claimDirection = (node: string, preferred: number): number => {
    const direction = freeDirection(taken.get(node)!, preferred);
    taken.get(node)!.push(direction);
    return direction;
  };

  const inputs = drawInputs(sources, positions, claimDirection);
  const edges = [...drawn].flatMap(([key, { weight, added, ...ends }]): SceneEdge[] => {
    const [from, to] = [positions.get(ends.source), positions.get(ends.target)];
    if (!from || !to) return [];
    const [selected, hovered] = [selectedEdges.has(key), sameEdge(ends, selection.hovered)];
    const reverse = drawn.get(edgeKey(reversed(ends)));
    // An absent edge bends around an existing one, so that hovering over a cell does not move the
    // edges that exist.
    const twoWay =
      reverse !== undefined &&
      (reverse.weight !== 0 || weight === 0) &&
      (obstacles.length > 0 || selected || hovered);
    const strength = Math.min(1.4, Math.abs(weight + added) / heaviest);
    return [
      {
        id: `edge:${key}`,
        kind: 'edge',
        source: nodeSceneId(ends.source),
        target: nodeSceneId(ends.target),
        ends,
        label: few || selected || hovered || added !== 0 ? weightLabel(weight, added) : '',
        width: weight + added === 0 ? 3 : few ? 2 + 2.5 * strength : 1.5 + 3 * strength,
        bend:
          from === to ? 0 : bendOf(from, to, twoWay, obstacles) * (twoWay && weight === 0 ? 2 : 1),
        loop: from === to ? claimDirection(ends.source, -Math.PI / 2) : undefined,
        negative: weight + added < 0,
        ghost: weight === 0,
        changed: added !== 0,
        value: edgePaint?.valueOf(ends),
        selected,
        hovered,
      },
    ];
  });

  const roles = new Map<string, Role>();
  for (const { role = 'control', drives } of document.inputs) {
    for (const { node } of drives) if (roles.get(node) !== 'malicious') roles.set(node, role);
  }
  const nodes = document.nodes.map((node, k): SceneNode => ({
    id: nodeSceneId(node.id),
    ref: node.id,
    kind: 'node',
    label: labelOf(node),
    ...positions.get(node.id)!,
    role: roles.get(node.id),
    value: overlay.nodePaint?.values[k],
    mark: overlay.marks?.get(node.id),
    selected: selectedNodes.has(node.id),
  }));

  const paint = overlay.nodePaint ?? edgePaint;
  return {
    nodes: [...nodes, ...inputs.nodes],
    edges: [...edges, ...inputs.edges],
    hidden: document.edges.length - shown.length,
    paint: paint && { scale: paint.scale, quantity: paint.quantity },
  };
}

/**
 * Draws each input beside the first node that it drives. If there are many, only the rings on the
 * nodes show them.
 */
function drawInputs(
  { document, selection }: SceneSources,
  positions: ReadonlyMap<string, Point>,
  claimDirection: (node: string, preferred: number) => number,
): Pick<Scene, 'nodes' | 'edges'> {
  const driveCount = document.inputs.reduce((count, { drives }) => count + drives.length, 0);
  const inputs =
    driveCount > MOST_DRAWN_DRIVES ? [] : document.inputs.filter(({ drives }) => drives.length > 0);
  const nodes = inputs.map(({ id, role = 'control', drives }): SceneNode => {
    const { x, y } = positions.get(drives[0].node)!;
    const direction = claimDirection(drives[0].node, Math.PI / 2);
    const at = {
      x: x + INPUT_DISTANCE * Math.cos(direction),
      y: y + INPUT_DISTANCE * Math.sin(direction),
    };
    return {
      id: inputSceneId(id),
      ref: id,
      kind: 'input',
      label: id,
      ...at,
      role,
      selected: selection.inputs.includes(id),
    };
  });
  const edges = inputs.flatMap(({ id, role = 'control', drives }, k) =>
    drives.map(({ node, gain }): SceneEdge => ({
      id: `drive:${edgeKey({ source: id, target: node })}`,
      kind: 'drive',
      source: inputSceneId(id),
      target: nodeSceneId(node),
      ends: { source: id, target: node },
      label: gain === 1 ? '' : formatPlain(gain, 3),
      width: 2,
      bend: bendOf(
        nodes[k],
        positions.get(node)!,
        false,
        positions.size <= MOST_ROUTED_NODES ? [...positions.values()] : [],
      ),
      negative: gain < 0,
      ghost: false,
      changed: false,
      role,
      selected: false,
      hovered: false,
    })),
  );
  return { nodes, edges };
}
