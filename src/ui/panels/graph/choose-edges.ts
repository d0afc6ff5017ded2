import { rankEdges } from '../../../api/analysis';
import {
  nodeIndex,
  type Edge,
  type EdgeEnds,
  type NetworkDocument,
} from '../../../network/document';
import { edgeKey, reversed } from '../../../network/edits';
import { distinctEdges } from '../../../network/symmetry';
import { edgeEndsIn, edgeIndexIn } from '../../../state/model';
import { MOST_DRAWN_EDGES, type View } from '../../../state/view';
import { endsOf } from '../../kit/graph/scene';
import { commonDecay, type Decay } from './decay';
import type { EdgePaint } from './overlay';

/** Past these counts there is no room for a weight on every edge, and the graph counts as large. */
const MOST_LABELLED_EDGES = 40;
const MOST_NAMED_NODES = 40;
/** How many of the ranking's first edges stand out. */
const BEST_EDGES = 10;
/** Past this many nodes, an edge for each would make the drawing slow. */
const MOST_LINKED_NODES = 600;

/** The part of the network that may be drawn. It does not depend on the scores. */
export interface Drawable {
  /** An undirected edge is here once, and the common decay not at all. */
  edges: readonly Edge[];
  /** How many edges the whole network has, counted in the same way. */
  total: number;
  /** The focus and its neighbours, if there is a focus. */
  within?: ReadonlySet<string>;
  decay?: Decay;
  isLarge: boolean;
  /** An undirected edge goes from its earlier node to its later one, as in the ranking. */
  oriented<T extends EdgeEnds>(ends: T): T;
  weightOf(ends: EdgeEnds): number;
  /** The size of a weight, apart from the common decay. */
  sizeOf(edge: Edge): number;
  heaviest: number;
}

function neighbourhood(edges: readonly Edge[], focus: readonly string[]): Set<string> {
  const [centre, within] = [new Set(focus), new Set(focus)];
  for (const { source, target } of edges) {
    if (centre.has(source)) within.add(target);
    if (centre.has(target)) within.add(source);
  }
  return within;
}

export function drawableOf(document: NetworkDocument, focus: readonly string[]): Drawable {
  const index = nodeIndex(document);
  const decay = commonDecay(document);
  const isBackward = ({ source, target }: EdgeEnds): boolean =>
    document.symmetric === true && index.get(source)! > index.get(target)!;
  const sizeOf = ({ source, target, weight }: Edge): number =>
    Math.abs(weight - (source === target ? (decay?.weight ?? 0) : 0));
  const all = distinctEdges(document).filter((edge) => sizeOf(edge) > 0);
  const within = focus.length > 0 ? neighbourhood(all, focus) : undefined;
  const edges = within ? all.filter((e) => within.has(e.source) && within.has(e.target)) : all;
  return {
    edges,
    total: all.length,
    within,
    decay,
    isLarge: all.length > MOST_LABELLED_EDGES || index.size > MOST_NAMED_NODES,
    oriented: (ends) => (isBackward(ends) ? reversed(ends) : ends),
    weightOf: ({ source, target }) =>
      document.edges.find((edge) => edge.source === source && edge.target === target)?.weight ?? 0,
    sizeOf,
    heaviest: edges.reduce((most, edge) => Math.max(most, sizeOf(edge)), 0) || 1,
  };
}

export type EdgeRule = Pick<View, 'edgeCount' | 'edgesBy' | 'among' | 'order' | 'selfLoops'>;

export interface EdgeChoice {
  by: View['edgesBy'];
  /** The existing edges with the largest score or weight. */
  largest: readonly Edge[];
  /** An edge that is left out equals one that is drawn. */
  tied: boolean;
  /** The largest edge of each node that would otherwise look isolated. */
  links: readonly Edge[];
  /** The first edges of the ranking. An absent one has weight 0. Only a large graph has any. */
  best: readonly Edge[];
  /** A self-loop has a score only if the ranking includes self-loops. */
  scoreOf(ends: EdgeEnds): number | undefined;
}

/** About two edges to a node show a network's shape, and more make a tangle. */
function automaticCount(nodeCount: number): number {
  return Math.min(300, Math.max(120, 2 * nodeCount));
}

function bestEdges(drawable: Drawable, paint: EdgePaint, rule: EdgeRule): Edge[] {
  const { scores, model, order = rule.order } = paint;
  const { A, symmetric } = model.system;
  const isShown = model.ids.map((id) => drawable.within?.has(id) ?? true);
  const accepts = (source: number, target: number): boolean => isShown[source] && isShown[target];
  return rankEdges(scores, A, { ...rule, order, symmetric, accepts }, BEST_EDGES)
    .filter(({ value }) => value !== 0)
    .map((edge) => edgeEndsIn(model, edge))
    .map((ends) => ({ ...drawable.oriented(ends), weight: drawable.weightOf(ends) }));
}

/** The `count` edges of largest size, in their own order. Among equals the earlier ones are taken. */
export function largestEdges(
  edges: readonly Edge[],
  count: number,
  sizeOf = (edge: Edge): number => Math.abs(edge.weight),
): Pick<EdgeChoice, 'largest' | 'tied'> {
  if (edges.length <= count) return { largest: edges, tied: false };
  const sizes = Float64Array.from(edges, sizeOf);
  const sorted = sizes.toSorted().reverse();
  const least = sorted[count - 1];
  let equals = count - sorted.indexOf(least);
  return {
    largest: edges.filter((_, k) => sizes[k] > least || (sizes[k] === least && equals-- > 0)),
    tied: sorted[count] === least,
  };
}

function linksOfTheRest(
  edges: readonly Edge[],
  drawn: readonly Edge[],
  sizeOf: (edge: Edge) => number,
): Edge[] {
  const joined = new Set(endsOf(drawn.filter(({ source, target }) => source !== target)));
  const links = new Map<string, Edge>();
  for (const edge of edges) {
    if (edge.source === edge.target) continue;
    for (const id of [edge.source, edge.target]) {
      if (joined.has(id)) continue;
      if (!links.has(id) || sizeOf(edge) > sizeOf(links.get(id)!)) links.set(id, edge);
    }
  }
  return [...new Set(links.values())];
}

/** Chooses by weight for as long as there are no scores. */
export function chooseEdges(
  drawable: Drawable,
  nodeCount: number,
  paint: EdgePaint | undefined,
  rule: EdgeRule,
): EdgeChoice {
  const scoreOf: EdgeChoice['scoreOf'] = (ends) => {
    const edge = paint && edgeIndexIn(paint.model, ends);
    if (!edge || (edge.source === edge.target && !rule.selfLoops)) return undefined;
    const score = paint.scores.data[edge.target * paint.scores.cols + edge.source];
    if (score === -Infinity) return -paint.scale.max;
    return Number.isFinite(score) ? score : undefined;
  };
  const { edges, isLarge, within, sizeOf } = drawable;
  if (!isLarge) return { by: 'weight', largest: edges, tied: false, links: [], best: [], scoreOf };
  const by = paint ? rule.edgesBy : 'weight';
  const count = Math.min(
    MOST_DRAWN_EDGES,
    rule.edgeCount ?? automaticCount(within?.size ?? nodeCount),
  );
  const sizeOfScore = (edge: Edge): number => Math.abs(scoreOf(edge) ?? 0);
  const measure = by === 'score' ? sizeOfScore : sizeOf;
  const { largest, tied } = largestEdges(edges, count, measure);
  const linksAll = rule.edgeCount === null && nodeCount <= MOST_LINKED_NODES;
  const links = linksAll ? linksOfTheRest(edges, largest, measure) : [];
  return { by, largest, tied, links, best: paint ? bestEdges(drawable, paint, rule) : [], scoreOf };
}

/** The best edges that are drawn on top of the largest. Choosing by weight adds none. */
export function furtherBestEdges({ by, best, largest, links }: EdgeChoice): Edge[] {
  const drawn = new Set([...largest, ...links].map(edgeKey));
  return by === 'score' ? best.filter((edge) => !drawn.has(edgeKey(edge))) : [];
}
