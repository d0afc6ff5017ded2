import { labelOf, type Edge, type NetworkDocument } from '../network/document';

/** The one format that leaves nothing to decide. */
export const DOCUMENT_FORMAT = 'ECM Studio document';

const EXAMPLES = 4;

export interface Summary {
  nodes: number;
  edges: number;
  inputs: number;
  selfLoops: number;
  negative: number;
  isolated: number;
  /** With labels for ends. One-way edges come first: they show which way round the file was read. */
  examples: Edge[];
}

export function summaryOf({ nodes, edges, inputs }: NetworkDocument): Summary {
  const labels = new Map(nodes.map((node) => [node.id, labelOf(node)]));
  const linked = new Set<string>();
  let [selfLoops, negative] = [0, 0];
  for (const { source, target, weight } of edges) {
    linked.add(source).add(target);
    if (source === target) selfLoops++;
    if (weight < 0) negative++;
  }
  const first = edges.slice(0, 3 * EXAMPLES);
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
    selfLoops,
    negative,
    isolated: nodes.length - linked.size,
    examples,
  };
}
