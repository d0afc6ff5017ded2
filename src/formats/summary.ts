import { labelOf, type Edge, type NetworkDocument, type Time } from '../network/document';
import { distinctEdges, makeUndirected, symmetryOf } from '../network/symmetry';

/** The one format that leaves nothing to decide. */
export const DOCUMENT_FORMAT = 'ECM Studio document';

/** Its weights are physical quantities, so they are scaled only on request. */
export const STATE_SPACE_FORMAT = 'State-space model';

const EXAMPLES = 4;

export interface Summary {
  nodes: number;
  edges: number;
  inputs: number;
  /** Present if only some nodes are outputs. */
  outputs?: number;
  time?: Time;
  selfLoops: number;
  negative: number;
  isolated: number;
  /** With labels for ends. One-way edges come first: they show which way round the file was read. */
  examples: Edge[];
  /** How nearly the weights are the same both ways, if they are. */
  symmetry?: ReturnType<typeof symmetryOf>;
  /** Present if the network is undirected. Each of its edges is then counted once. */
  symmetric?: boolean;
  /** The same network as an undirected one, where its weights allow that. */
  undirected?: Summary;
}

export function summaryOf(document: NetworkDocument): Summary {
  const symmetry = document.symmetric ? undefined : symmetryOf(document);
  if (!symmetry) return countsOf(document);
  return { ...countsOf(document), symmetry, undirected: countsOf(makeUndirected(document)) };
}

function countsOf(document: NetworkDocument): Summary {
  const { nodes, inputs, symmetric } = document;
  const edges = distinctEdges(document);
  const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
  const linked = new Set<string>();
  let [selfLoops, negative] = [0, 0];
  for (const { source, target, weight } of edges) {
    linked.add(source).add(target);
    if (source === target) selfLoops++;
    if (weight < 0) negative++;
  }
  const between = edges.filter(({ source, target }) => source !== target);
  const first = (between.length < EXAMPLES ? edges : between).slice(0, 3 * EXAMPLES);
  const isMutual = (edge: Edge): boolean =>
    edges.some(({ source, target }) => source === edge.target && target === edge.source);
  const examples = [...new Set([...first.filter((edge) => !isMutual(edge)), ...first])]
    .slice(0, EXAMPLES)
    .map(({ source, target, weight }) => ({
      source: labels.get(source)!,
      target: labels.get(target)!,
      weight,
    }));
  return {
    nodes: nodes.length,
    edges: edges.length,
    inputs: inputs.length,
    outputs: document.outputs?.length,
    time: document.time,
    selfLoops,
    negative,
    isolated: nodes.length - linked.size,
    examples,
    ...(symmetric && { symmetric }),
  };
}
