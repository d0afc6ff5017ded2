// Edits of several edges at once, and of an edge's ends.
import { labelOf, type Edge, type EdgeEnds, type NetworkDocument } from './document';
import { edgeKey, reversed, sameEdge, setWeight, weightOf } from './edits';
import { InputError } from './input-error';
import { edgeMark } from './symmetry';

/** The chosen edges that the network has, with their weights. */
export function edgesAmong({ edges }: NetworkDocument, chosen: readonly EdgeEnds[]): Edge[] {
  const keys = new Set(chosen.map(edgeKey));
  return keys.size === 0 ? [] : edges.filter((edge) => keys.has(edgeKey(edge)));
}

/** Gives one weight to each of the chosen edges that exists. Zero removes them. */
export function setWeights(
  document: NetworkDocument,
  chosen: readonly EdgeEnds[],
  weight: number,
): NetworkDocument {
  const mirrored = document.symmetric ? chosen.map(reversed) : [];
  const changed = new Set(
    edgesAmong(document, [...chosen, ...mirrored]).filter((edge) => edge.weight !== weight),
  );
  if (changed.size === 0) return document;
  const edges = document.edges.flatMap((edge) => {
    if (!changed.has(edge)) return [edge];
    return weight === 0 ? [] : [{ ...edge, weight }];
  });
  return { ...document, edges };
}

/** The chosen edges that have no reverse edge. */
export function oneWayEdges(document: NetworkDocument, chosen: readonly EdgeEnds[]): Edge[] {
  const reverses = new Set(edgesAmong(document, chosen.map(reversed)).map(edgeKey));
  return edgesAmong(document, chosen).filter((edge) => !reverses.has(edgeKey(reversed(edge))));
}

/** Adds the reverse of each chosen edge, with the same weight. A reverse that exists is kept. */
export function makeTwoWay(
  document: NetworkDocument,
  chosen: readonly EdgeEnds[],
): NetworkDocument {
  const added = oneWayEdges(document, chosen).map(reversed);
  return added.length === 0 ? document : { ...document, edges: [...document.edges, ...added] };
}

/** Gives an edge other ends, and keeps its weight. It may not take the place of another edge. */
export function reconnectEdge(
  document: NetworkDocument,
  from: EdgeEnds,
  to: EdgeEnds,
): NetworkDocument {
  if (sameEdge(from, to)) return document;
  if (weightOf(document, to) !== 0) {
    const [source, target] = [to.source, to.target].map((end) =>
      labelOf(document.nodes.find(({ id }) => id === end)!),
    );
    throw new InputError(
      `The edge ${source} ${edgeMark(document.symmetric)} ${target} exists already. Delete it first to put this one in its place.`,
    );
  }
  return setWeight(setWeight(document, from, 0), to, weightOf(document, from));
}
