export const FORMAT = 'ecm-studio';
export const VERSION = 1;
/** The version of a document with `outputs` or `symmetric`, which an older program must refuse. */
export const NEWEST_VERSION = 2;
export const MAX_NODES = 2000;
export const MAX_INPUTS = 2 * MAX_NODES;
export const MAX_HORIZON = 1_000_000;
/** The horizon of a new drawing. A signal can go twice round a cycle of 15 nodes in this time. */
export const GENEROUS_HORIZON = 30;

export type Time = 'discrete' | 'continuous';

/** The number of terms in the Gramian's sum, or a duration in continuous time. */
export type Horizon = number | 'infinite';

export interface NetworkNode {
  id: string;
  label?: string;
  x?: number;
  y?: number;
  /** What else is known of the node, such as `{ system: 'visual' }`. */
  attributes?: Attributes;
}

export type Attributes = Record<string, string | number>;

/** An ordered pair of node ids: an edge, whether the network has it or not. */
export interface EdgeEnds {
  source: string;
  target: string;
}

export interface Edge extends EdgeEnds {
  weight: number;
}

export interface Drive {
  node: string;
  gain: number;
}

/** One column of B. */
export interface Input {
  id: string;
  role?: 'control' | 'malicious';
  drives: Drive[];
}

/** The one shape of saved files, autosave and share links. `nodes` orders every matrix. */
export interface NetworkDocument {
  format: typeof FORMAT;
  version: typeof VERSION | typeof NEWEST_VERSION;
  name?: string;
  /** The author's caption, as plain text. */
  notes?: string;
  time?: Time;
  horizon?: Horizon;
  nodes: NetworkNode[];
  edges: Edge[];
  inputs: Input[];
  /** Node ids. Every metric is then of the Gramian's block on these nodes. */
  outputs?: string[];
  /** The network is undirected: every change goes both ways. `edges` lists both directions. */
  symmetric?: boolean;
}

export function emptyDocument(): NetworkDocument {
  return { format: FORMAT, version: VERSION, nodes: [], edges: [], inputs: [] };
}

/** Leaves out `outputs` and `symmetric` where they say nothing, and sets the version to match. */
export function withLowestVersion(document: NetworkDocument): NetworkDocument {
  const { outputs, symmetric, ...rest } = document;
  return {
    ...rest,
    version: outputs?.length || symmetric ? NEWEST_VERSION : VERSION,
    ...(outputs?.length && { outputs }),
    ...(symmetric && { symmetric }),
  };
}

export function timeOf(document: NetworkDocument): Time {
  return document.time ?? 'discrete';
}

export function horizonOf(document: NetworkDocument): Horizon {
  if (document.horizon !== undefined) return document.horizon;
  return timeOf(document) === 'discrete' ? Math.max(1, document.nodes.length) : 1;
}

export function labelOf(node: NetworkNode): string {
  return node.label ?? node.id;
}

/** An attribute may have any name, so those that every object inherits must not count. */
export function attributeOf(
  { attributes }: NetworkNode,
  name: string,
): string | number | undefined {
  return attributes && Object.hasOwn(attributes, name) ? attributes[name] : undefined;
}

/** Each node's row and column in the matrices, by id. */
export function nodeIndex(document: Pick<NetworkDocument, 'nodes'>): Map<string, number> {
  return new Map(document.nodes.map((node, index) => [node.id, index]));
}
