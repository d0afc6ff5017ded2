import { addDecimals } from '../../../network/decimal';
import type { Edge, EdgeEnds } from '../../../network/document';
import { edgeKey, reversed } from '../../../network/edits';
import type { Point } from '../../../network/positions';
import { selectedEdgeOf } from '../../../state/selection';
import { nodeSceneId, type Emphasis, type SceneEdge } from '../../kit/graph/scene';
import { formatPlain } from '../../kit/text/numbers';
import { bendOf, obstaclesAmong, type DirectionClaim } from './routing';
import { FEW, type SceneSources } from './scene-sources';

/** An edge to draw, with the reasons for which it is drawn. */
export interface DrawnEdge extends Edge {
  added: number;
  best?: boolean;
  /** It starts or ends at a selected node or at the focus. */
  incident?: boolean;
  selected?: boolean;
  hovered?: boolean;
  offeredWeight?: number;
  /** Its weight in the baseline, if that differs. */
  before?: number;
}

/** The chosen edges, and those that the selection, the focus and other panels ask for. */
export function edgesToDraw(sources: SceneSources): Map<string, DrawnEdge> {
  const { drawable, choice, selection, overlay, focus, offered, changed } = sources;
  const drawn = new Map<string, DrawnEdge>();
  const include = (given: EdgeEnds, reasons: Partial<DrawnEdge>): void => {
    const { source, target } = drawable.oriented(given);
    const key = edgeKey({ source, target });
    const known = drawn.get(key);
    const weight = known?.weight ?? reasons.weight ?? drawable.weightOf(given);
    drawn.set(key, { source, target, added: 0, ...known, ...reasons, weight });
  };
  for (const edge of [...choice.largest, ...choice.links]) include(edge, { weight: edge.weight });
  const centres = new Set([...focus, ...(selection.nodes.length <= FEW ? selection.nodes : [])]);
  for (const edge of centres.size > 0 ? drawable.edges : []) {
    if (centres.has(edge.source) || centres.has(edge.target))
      include(edge, { weight: edge.weight, incident: true });
  }
  for (const edge of choice.by === 'score' ? choice.best : [])
    include(edge, { weight: edge.weight, best: true });
  for (const edge of offered) {
    if (drawable.weightOf(edge) === 0) include(edge, { offeredWeight: edge.weight });
  }
  for (const edge of changed?.marked ?? []) include(edge, { before: edge.before });
  for (const change of overlay.changes ?? []) include(change, { added: change.weight });
  for (const edge of selection.edges) include(edge, { selected: true });
  const alone = selectedEdgeOf(selection);
  if (alone && selection.added !== 0) include(alone, { added: selection.added });
  if (selection.hovered) include(selection.hovered, { hovered: true });
  return drawn;
}

const isChanged = ({ added, before }: DrawnEdge): boolean => added !== 0 || before !== undefined;

function weightLabel({ weight, added, offeredWeight, before }: DrawnEdge): string {
  if (added === 0 && offeredWeight !== undefined) return '+ Add';
  if (added === 0 && before !== undefined)
    return `${formatPlain(before, 3)} → ${formatPlain(weight, 3)}`;
  if (added === 0) return weight === 0 ? '' : formatPlain(weight, 3);
  const total = formatPlain(addDecimals(weight, added), 3);
  return weight === 0 ? total : `${formatPlain(weight, 3)} → ${total}`;
}

function emphasisOf(edge: DrawnEdge): Emphasis {
  const { best, selected, hovered, offeredWeight, incident } = edge;
  if (best || selected || hovered || isChanged(edge) || offeredWeight !== undefined)
    return 'leading';
  return incident ? 'plain' : 'background';
}

/**
 * An edge's width in a large graph, for a size from 0 to 1. It is rounded, so that a small change
 * of the scores restyles few edges.
 */
function widthInLargeGraph(emphasis: Emphasis, size: number): number {
  const width = {
    // The best edges differ little in score, and the fourth power lets the very best stand out.
    leading: 2.25 + 5.25 * size ** 4,
    plain: 1.5 + 1.5 * size,
    background: 1 + 1.5 * size,
  }[emphasis];
  return Math.round(4 * width) / 4;
}

export function sceneEdges(
  { document, drawable, choice, selection, edgePaint }: SceneSources,
  drawn: ReadonlyMap<string, DrawnEdge>,
  positions: ReadonlyMap<string, Point>,
  claimDirection: DirectionClaim,
): SceneEdge[] {
  const { isLarge, heaviest, sizeOf } = drawable;
  const obstacles = obstaclesAmong(positions);
  const scoreSize = (edge: EdgeEnds): number => Math.abs(choice.scoreOf(edge) ?? 0);
  const topScore = [...choice.best, ...choice.largest].reduce(
    (most, edge) => Math.max(most, scoreSize(edge)),
    Number.MIN_VALUE,
  );
  return [...drawn].flatMap(([key, edge]): SceneEdge[] => {
    const {
      source,
      target,
      weight,
      added,
      offeredWeight,
      selected = false,
      hovered = false,
    } = edge;
    const [from, to] = [positions.get(source), positions.get(target)];
    if (!from || !to) return [];
    const [ends, total] = [{ source, target }, weight + added];
    const emphasis = isLarge ? emphasisOf(edge) : 'plain';
    const reverse = drawn.get(edgeKey(reversed(ends)));
    // An absent edge bends around an existing one, so that hovering over a cell does not move the
    // edges that exist.
    const twoWay =
      reverse !== undefined && (reverse.weight !== 0 || weight === 0) && emphasis !== 'background';
    const isRouted = !isLarge || edge.best || weight === 0;
    const bend = from === to ? 0 : bendOf(from, to, twoWay, isRouted ? obstacles : []);
    const strength =
      total === 0 ? 0.4 : Math.min(1.4, sizeOf({ ...ends, weight: total }) / heaviest);
    const size = Math.min(1, choice.by === 'score' ? scoreSize(ends) / topScore : strength);
    const isSingledOut = (selected && selection.edges.length <= FEW) || hovered || isChanged(edge);
    return [
      {
        id: `edge:${key}`,
        kind: 'edge',
        source: nodeSceneId(source),
        target: nodeSceneId(target),
        ends,
        label: !isLarge || isSingledOut || offeredWeight !== undefined ? weightLabel(edge) : '',
        width: isLarge ? widthInLargeGraph(emphasis, added === 0 ? size : 1) : 2 + 2.5 * strength,
        emphasis,
        bend: bend * (twoWay && weight === 0 ? 2 : 1),
        loop: from === to ? claimDirection(source, -Math.PI / 2) : undefined,
        undirected: document.symmetric === true,
        negative: total < 0,
        ghost: weight === 0,
        changed: isChanged(edge),
        offeredWeight,
        value: edgePaint && choice.scoreOf(ends),
        selected,
        hovered,
      },
    ];
  });
}
