import { nodeIndex, type NetworkDocument } from './document';
import { seededRandom } from './random';

/** The attribute that holds detected communities. */
export const COMMUNITY = 'community';

/** Any fixed seed will do: it makes a network's communities the same on every run. */
const SEED = 1;

/**
 * Each node's community, numbered from 1 by falling size. The Louvain method seeks a high directed
 * modularity (Leicht and Newman, 2008), which for symmetric weights is the usual one:
 *
 *     Q = (1/m) Σ (w_ij − out_i in_j / m)  over the pairs i → j within a community,  m = Σ w_ij.
 *
 * Q needs weights that are not negative. A negative edge is no reason to put its ends together, so
 * it is left out, unless all edges are negative and their sizes are used. Self-loops are left out
 * too. A node that has no edge left is in no community.
 */
export async function communitiesOf(document: NetworkDocument): Promise<(number | undefined)[]> {
  const [{ default: Graph }, { default: louvain }] = await Promise.all([
    import('graphology'),
    import('graphology-communities-louvain'),
  ]);
  const links = document.edges.filter(({ source, target, weight }) => source !== target && weight);
  const positive = links.filter(({ weight }) => weight > 0);
  const edges = positive.length > 0 ? positive : links;
  // The method breaks ties by an absolute tolerance, so the weights' unit must not matter.
  const largest = edges.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);

  // Positions serve as keys, since the library keeps them in plain objects.
  const index = nodeIndex(document);
  const graph = new Graph({ type: 'directed' });
  document.nodes.forEach((_, k) => graph.addNode(k));
  for (const { source, target, weight } of edges) {
    graph.mergeEdge(index.get(source), index.get(target), { weight: Math.abs(weight) / largest });
  }
  const found = louvain(graph, { rng: seededRandom(SEED) });
  return numberedBySize(document.nodes.map((_, k) => (graph.degree(k) > 0 ? found[k] : undefined)));
}

function numberedBySize(communities: (number | undefined)[]): (number | undefined)[] {
  const sizes = new Map<number, number>();
  for (const each of communities) {
    if (each !== undefined) sizes.set(each, (sizes.get(each) ?? 0) + 1);
  }
  const bySize = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!);
  return communities.map((each) => (each === undefined ? undefined : bySize.indexOf(each) + 1));
}
