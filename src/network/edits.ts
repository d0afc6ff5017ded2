import { addDecimals } from './decimal';
import { MAX_NODES, horizonOf, labelOf, timeOf, withLowestVersion } from './document';
import type { Edge, EdgeEnds, Horizon, NetworkDocument, NetworkNode, Time } from './document';
import { InputError } from './input-error';
import type { Point } from './positions';

// Every edit returns a new document that shares whatever it leaves unchanged: the app tells from
// the identity of `edges` and `inputs` whether there is anything to recompute.

/** Any set of a network's parts: ids of nodes and inputs, and edges by their ends. */
export interface Parts {
  nodes: readonly string[];
  edges: readonly EdgeEnds[];
  inputs: readonly string[];
}

/** The weight of a new edge. It is below 1, so that a first cycle is stable. */
export const DEFAULT_WEIGHT = 0.5;

export function edgeKey({ source, target }: EdgeEnds): string {
  return `${source.length}:${source}${target}`;
}

export function sameEdge(a: EdgeEnds | null, b: EdgeEnds | null): boolean {
  return a?.source === b?.source && a?.target === b?.target;
}

export function weightOf(document: NetworkDocument, ends: EdgeEnds): number {
  return document.edges.find((edge) => sameEdge(edge, ends))?.weight ?? 0;
}

/** The first of prefix1, prefix2, … past the count that is not taken. */
export function freshId(taken: readonly string[], prefix: string, count: number): string {
  const names = new Set(taken);
  let number = count + 1;
  while (names.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

export function nextNodeId({ nodes }: NetworkDocument): string {
  return freshId([...nodes.map((node) => node.id), ...nodes.map(labelOf)], '', nodes.length);
}

export function addNode(document: NetworkDocument, at: Point): NetworkDocument {
  if (document.nodes.length >= MAX_NODES) {
    throw new InputError(`A network can have at most ${MAX_NODES.toLocaleString('en')} nodes.`);
  }
  const node = { id: nextNodeId(document), x: Math.round(at.x), y: Math.round(at.y) };
  return { ...document, nodes: [...document.nodes, node] };
}

export function moveNodes(
  document: NetworkDocument,
  to: ReadonlyMap<string, Point>,
): NetworkDocument {
  const nodes = document.nodes.map((node) => {
    const point = to.get(node.id);
    return point ? { ...node, x: Math.round(point.x), y: Math.round(point.y) } : node;
  });
  return { ...document, nodes };
}

/** An empty label brings the id back. */
export function renameNode(document: NetworkDocument, id: string, label: string): NetworkDocument {
  const rename = (node: NetworkNode): NetworkNode => {
    const renamed: NetworkNode = { ...node, label: label.trim() };
    if (!renamed.label) delete renamed.label;
    return renamed;
  };
  return {
    ...document,
    nodes: document.nodes.map((node) => (node.id === id ? rename(node) : node)),
  };
}

/** Sets an edge's total weight, both ways if the network is undirected. Zero removes the edge. */
export function setWeight(
  document: NetworkDocument,
  ends: EdgeEnds,
  weight: number,
): NetworkDocument {
  const changed = setOneWay(document, ends, weight);
  return document.symmetric ? setOneWay(changed, reversed(ends), weight) : changed;
}

function setOneWay(document: NetworkDocument, ends: EdgeEnds, weight: number): NetworkDocument {
  const position = document.edges.findIndex((edge) => sameEdge(edge, ends));
  if ((document.edges[position]?.weight ?? 0) === weight) return document;
  const edges = [...document.edges];
  const replacement = weight === 0 ? [] : [{ source: ends.source, target: ends.target, weight }];
  edges.splice(position < 0 ? edges.length : position, 1, ...replacement);
  return { ...document, edges };
}

export function addWeight(
  document: NetworkDocument,
  ends: EdgeEnds,
  added: number,
): NetworkDocument {
  return setWeight(document, ends, addDecimals(weightOf(document, ends), added));
}

export function reversed<T extends EdgeEnds>(edge: T): T {
  return { ...edge, source: edge.target, target: edge.source };
}

/** The two edges of a two-way pair swap weights, so that neither is lost. */
export function reverseEdges(
  document: NetworkDocument,
  chosen: readonly EdgeEnds[],
): NetworkDocument {
  const keys = new Set([...chosen, ...chosen.map(reversed)].map(edgeKey));
  const turn = (edge: Edge): Edge => (keys.has(edgeKey(edge)) ? reversed(edge) : edge);
  return { ...document, edges: document.edges.map(turn) };
}

/** Takes a node's edges with it, and an input that is left with nothing to drive. */
export function removeParts(document: NetworkDocument, parts: Parts): NetworkDocument {
  const goneNodes = new Set(parts.nodes);
  const mirrored = document.symmetric ? parts.edges.map(reversed) : [];
  const goneEdges = new Set([...parts.edges, ...mirrored].map(edgeKey));
  const edges = document.edges.filter(
    (edge) =>
      !goneNodes.has(edge.source) && !goneNodes.has(edge.target) && !goneEdges.has(edgeKey(edge)),
  );
  if (!goneNodes.size && !parts.inputs.length && edges.length === document.edges.length)
    return document;
  const inputs = document.inputs.flatMap((input) => {
    const drives = input.drives.filter(({ node }) => !goneNodes.has(node));
    const emptied = drives.length === 0 && input.drives.length > 0;
    return emptied || parts.inputs.includes(input.id) ? [] : [{ ...input, drives }];
  });
  return withLowestVersion({
    ...document,
    nodes: document.nodes.filter(({ id }) => !goneNodes.has(id)),
    edges,
    inputs,
    outputs: document.outputs?.filter((id) => !goneNodes.has(id)),
  });
}

/** With no outputs, the metrics are of the whole Gramian. */
export function setOutputs(document: NetworkDocument, ids: readonly string[]): NetworkDocument {
  return withLowestVersion({ ...document, outputs: [...new Set(ids)] });
}

export function setNotes(document: NetworkDocument, text: string): NetworkDocument {
  const { notes = '', ...rest } = document;
  if (text.trim() === notes.trim()) return document;
  return text.trim() === '' ? rest : { ...rest, notes: text.trim() };
}

export function setHorizon(document: NetworkDocument, horizon: Horizon): NetworkDocument {
  return horizon === document.horizon ? document : { ...document, horizon };
}

export function setTime(document: NetworkDocument, time: Time): NetworkDocument {
  if (time === timeOf(document)) return document;
  const horizon = horizonOf(document);
  const fractional = typeof horizon === 'number' && !Number.isInteger(horizon);
  return fractional ? { ...document, time, horizon: Math.ceil(horizon) } : { ...document, time };
}
