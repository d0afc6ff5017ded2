import type { EdgeEnds, NetworkDocument } from '../../../network/document';
import type { Point } from '../../../network/positions';
import type { ColorScale } from '../theme/color-scale';

export const NODE_RADIUS = 18;
export const INPUT_RADIUS = 12;

export type Role = 'control' | 'malicious';

export interface SceneNode extends Point {
  /** Unique in the scene. `ref` is the node's or the input's id in the document. */
  id: string;
  ref: string;
  kind: 'node' | 'input';
  label: string;
  /** An input's role, or that of the inputs which drive a node. */
  role?: Role;
  /** Its place on the scene's scale, if nodes are painted. */
  value?: number;
  mark?: NodeMark;
  selected: boolean;
}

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
  /** How far the curve's control point lies to the right of the straight line. */
  bend: number;
  /** A self-loop's direction, in radians clockwise from the x axis. */
  loop?: number;
  /** It ends in a bar, not an arrow. */
  negative: boolean;
  /** Absent from the network, and dashed. */
  ghost: boolean;
  /** A change that is proposed or being tried out. */
  changed: boolean;
  role?: Role;
  value?: number;
  selected: boolean;
  hovered: boolean;
}

/** The graph as it is drawn, with no colours or library in it. */
export interface Scene {
  nodes: SceneNode[];
  edges: SceneEdge[];
  /** How many of the weakest edges are left out. */
  hidden: number;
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

/** A short label sits inside its node, a longer one below it. */
export function fitsInside(label: string): boolean {
  return [...label].length <= 3;
}

export function positionsOf({ nodes }: NetworkDocument): Map<string, Point> {
  return new Map(nodes.map(({ id, x = 0, y = 0 }) => [id, { x, y }]));
}
