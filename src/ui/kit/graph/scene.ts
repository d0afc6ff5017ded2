import type { EdgeEnds, NetworkDocument } from '../../../network/document';
import type { Point } from '../../../network/positions';
import type { ColorScale } from '../theme/color-scale';
import type { Viewport } from './viewport';

export const NODE_RADIUS = 18;
export const INPUT_RADIUS = 12;

export type Role = 'control' | 'malicious';

export interface SceneNode extends Point {
  /** Unique in the scene. `ref` is the node's or the input's id in the document. */
  id: string;
  ref: string;
  kind: 'node' | 'input';
  label: string;
  /** The label goes inside the node, unless the zoom makes it too small to read. */
  nameFits: boolean;
  /** It is always named, and keeps a visible size at any zoom. */
  prominent: boolean;
  /** Nodes get room for their names in descending order of this. */
  importance: number;
  /** An input's role, or that of the inputs which drive a node. */
  role?: Role;
  output: boolean;
  /** Its place in the scene's `groups`. */
  group?: number;
  /** Its place on the scene's scale, if nodes are painted. */
  value?: number;
  mark?: NodeMark;
  selected: boolean;
}

/**
 * In a large graph, a few edges stand out and most are background. In a small one all are plain.
 */
export type Emphasis = 'leading' | 'plain' | 'background';

export interface SceneEdge {
  id: string;
  /** A drive joins an input to a node. */
  kind: 'edge' | 'drive';
  /** Ids in the scene; `ends` has those in the document. */
  source: string;
  target: string;
  ends: EdgeEnds;
  label: string;
  width: number;
  emphasis: Emphasis;
  /** How far the curve's control point lies to the right of the straight line. */
  bend: number;
  /** A self-loop's direction, in radians clockwise from the x axis. */
  loop?: number;
  /** It has no arrowhead, and a bar at both ends if it is negative. */
  undirected: boolean;
  /** It ends in a bar, not an arrow. */
  negative: boolean;
  /** Absent from the network, and dashed. */
  ghost: boolean;
  /** A change that is proposed or being tried out. */
  changed: boolean;
  /** A click adds this absent edge, with this weight. */
  offeredWeight?: number;
  role?: Role;
  value?: number;
  selected: boolean;
  hovered: boolean;
}

/** The graph as it is drawn, with no colours or library in it. */
export interface Scene {
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** The network is too large for a weight on every edge and a name on every node. */
  isLarge: boolean;
  /** Every node is driven, which is stated and not drawn. */
  inputsEverywhere: boolean;
  /** The numbers of nodes and edges in the whole network, in words. */
  size: string;
  /** Sentences that say what is drawn and what is left out. */
  remarks: string[];
  /** Only these nodes and their neighbours are drawn. */
  focus?: { names: string[]; neighbours: number };
  /** The names of the groups that colour the nodes. */
  groups: readonly string[];
  /** What is in sight. A scene that is offered as a figure has it. */
  viewport?: Viewport;
  /** What the `value`s are. */
  paint?: { scale: ColorScale; quantity: string };
}

/**
 * `unreachable` and `involved` mark nodes that cannot be controlled, and `highlight` points a node
 * out.
 */
export type NodeMark = 'unreachable' | 'involved' | 'highlight';

export const nodeSceneId = (id: string): string => `node:${id}`;
export const inputSceneId = (id: string): string => `input:${id}`;

/** The radius of a prominent node is at least this many line widths, which is about 6 pixels. */
export const PROMINENT_RADIUS = 7.5;

export function radiusOf({ kind, prominent }: SceneNode, boldness: number): number {
  if (kind === 'input') return INPUT_RADIUS;
  return prominent ? Math.max(NODE_RADIUS, PROMINENT_RADIUS * boldness) : NODE_RADIUS;
}

/** A short label sits inside its node, a longer one beside it. */
export function fitsInside(label: string): boolean {
  return [...label].length <= 3;
}

export function endsOf(edges: readonly EdgeEnds[]): string[] {
  return edges.flatMap(({ source, target }) => [source, target]);
}

export function positionsOf({ nodes }: NetworkDocument): Map<string, Point> {
  return new Map(nodes.map(({ id, x = 0, y = 0 }) => [id, { x, y }]));
}
