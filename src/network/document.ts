export const FORMAT = 'ecm-studio';
export const VERSION = 1;
export const MAX_NODES = 2000;
export const MAX_HORIZON = 1_000_000;

export type Time = 'discrete' | 'continuous';

/** The number of terms in the Gramian's sum, or a duration in continuous time. */
export type Horizon = number | 'infinite';

export interface NetworkNode {
  id: string;
  label?: string;
  x?: number;
  y?: number;
}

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
  version: typeof VERSION;
  name?: string;
  time?: Time;
  horizon?: Horizon;
  nodes: NetworkNode[];
  edges: Edge[];
  inputs: Input[];
}

export function emptyDocument(): NetworkDocument {
  return { format: FORMAT, version: VERSION, nodes: [], edges: [], inputs: [] };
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

/** Each node's row and column in the matrices, by id. */
export function nodeIndex(document: Pick<NetworkDocument, 'nodes'>): Map<string, number> {
  return new Map(document.nodes.map((node, index) => [node.id, index]));
}
