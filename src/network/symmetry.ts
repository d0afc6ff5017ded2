import { addDecimals } from './decimal';
import { nodeIndex, withLowestVersion } from './document';
import type { Edge, EdgeEnds, NetworkDocument } from './document';
import { reversed, weightOf } from './edits';
import { describe } from './fields';
import { InputError } from './input-error';

type Network = Pick<NetworkDocument, 'nodes' | 'edges'>;

/** Two weights this close differ by rounding: single precision and most printouts keep 7 digits. */
const ROUNDING = 1e-6;
/** Beside the largest weight between two nodes, this much is what double precision leaves of a zero. */
const RESIDUE = 1e-14;

/** The weight of each edge's reverse, in the order of `edges`. It is 0 where there is none. */
function weightsBack(network: Network): number[] {
  const index = nodeIndex(network);
  const keyOf = (from: string, to: string): number =>
    index.get(from)! * index.size + index.get(to)!;
  const weights = new Map<number, number>();
  for (const { source, target, weight } of network.edges)
    weights.set(keyOf(source, target), weight);
  return network.edges.map(({ source, target }) => weights.get(keyOf(target, source)) ?? 0);
}

/** The first edge whose reverse has another weight, if there is one. */
export function firstAsymmetry(network: Network): Edge | undefined {
  const back = weightsBack(network);
  return network.edges.find(({ weight }, k) => weight !== back[k]);
}

/** The first edge whose reverse differs from it by more than rounding, if there is one. */
function firstRealAsymmetry(network: Network): Edge | undefined {
  const back = weightsBack(network);
  const largest = network.edges.reduce(
    (most, { source, target, weight }) =>
      source === target ? most : Math.max(most, Math.abs(weight)),
    0,
  );
  return network.edges.find(
    ({ weight }, k) => Math.abs(weight - back[k]) > ROUNDING * Math.abs(weight) + RESIDUE * largest,
  );
}

/** How nearly the weights are the same both ways. Undefined also if no edge joins two nodes. */
export function symmetryOf(network: Network): 'exact' | 'to rounding' | undefined {
  if (network.edges.every(({ source, target }) => source === target)) return undefined;
  if (!firstAsymmetry(network)) return 'exact';
  return firstRealAsymmetry(network) ? undefined : 'to rounding';
}

function refuseAsymmetry(document: NetworkDocument, edge: Edge | undefined): void {
  if (!edge) return;
  const [source, target] = [describe(edge.source), describe(edge.target)];
  const back = weightOf(document, reversed(edge));
  throw new InputError(
    `A symmetric network has the same weight both ways, but ${source} → ${target} has ${edge.weight} and ${target} → ${source} has ${back}.`,
  );
}

export function requireSymmetric(document: NetworkDocument): void {
  refuseAsymmetry(document, firstAsymmetry(document));
}

/** The network as an undirected one. Throws an InputError unless it is symmetric to rounding. */
export function declareUndirected(document: NetworkDocument): NetworkDocument {
  refuseAsymmetry(document, firstRealAsymmetry(document));
  return makeUndirected(document);
}

/** A one-way edge gets the same weight back, and a pair with two weights gets their mean. */
export function makeUndirected(document: NetworkDocument): NetworkDocument {
  if (document.symmetric) return document;
  const back = weightsBack(document);
  const isEven = document.edges.every(({ weight }, k) => weight === back[k]);
  const edges = isEven
    ? document.edges
    : document.edges.flatMap((edge, k) => {
        if (edge.weight === 0) return [];
        if (back[k] === 0) return [edge, reversed(edge)];
        const weight =
          edge.weight === back[k] ? back[k] : addDecimals(edge.weight / 2, back[k] / 2);
        return weight === 0 ? [] : [{ ...edge, weight }];
      });
  return withLowestVersion({ ...document, edges, symmetric: true });
}

/** Each edge stays as two, one each way, which can then change apart. */
export function makeDirected(document: NetworkDocument): NetworkDocument {
  return document.symmetric ? withLowestVersion({ ...document, symmetric: false }) : document;
}

/** What `makeUndirected` would change: edges with no reverse, and pairs with two weights. */
export function countAsymmetries(network: Network): { oneWay: number; unequal: number } {
  const back = weightsBack(network);
  let [oneWay, unequal] = [0, 0];
  network.edges.forEach(({ weight }, k) => {
    if (weight !== 0 && back[k] === 0) oneWay++;
    else if (weight !== 0 && weight < back[k]) unequal++;
  });
  return { oneWay, unequal };
}

/** The edges as they are listed to a person: an undirected one once, from its earlier node. */
export function distinctEdges(document: NetworkDocument): readonly Edge[] {
  if (!document.symmetric) return document.edges;
  const index = nodeIndex(document);
  return document.edges.filter(({ source, target }) => index.get(source)! <= index.get(target)!);
}

/** What stands between an edge's two ends when it is written out. */
export function edgeMark(symmetric = false): string {
  return symmetric ? '–' : '→';
}

/** The one name of an edge. In an undirected network, its earlier node is its source. */
export function canonicalEnds({ symmetric, nodes }: NetworkDocument, ends: EdgeEnds): EdgeEnds {
  const first = symmetric && nodes.find(({ id }) => id === ends.source || id === ends.target);
  return first && first.id !== ends.source ? reversed(ends) : ends;
}
