import { timeOf, type NetworkDocument } from '../../../network/document';

/** The negative self-loop that `count` nodes share. */
export interface Decay {
  weight: number;
  count: number;
}

/**
 * A network in continuous time is usually made stable by subtracting a multiple of the identity.
 * That shows as one self-loop weight on most nodes: those that had a self-loop before differ.
 */
export function commonDecay(document: NetworkDocument): Decay | undefined {
  if (timeOf(document) !== 'continuous') return undefined;
  const counts = new Map<number, number>();
  for (const { source, target, weight } of document.edges) {
    if (source === target && weight < 0) counts.set(weight, (counts.get(weight) ?? 0) + 1);
  }
  const shared = [...counts].find(([, count]) => count > Math.max(1, document.nodes.length / 2));
  return shared && { weight: shared[0], count: shared[1] };
}
