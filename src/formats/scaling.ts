import { normalize } from '../control/normalize';
import type { NetworkDocument } from '../network/document';

function byLargest(document: NetworkDocument): NetworkDocument {
  const largest = document.edges.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0);
  const edges = document.edges.map((edge) => ({ ...edge, weight: edge.weight / largest }));
  return { ...document, edges };
}

/** What the preview offers to do with the weights. `largest` is for ρ = 0, which no scale changes. */
export const SCALINGS = {
  keep: (document: NetworkDocument) => document,
  radius: (document: NetworkDocument) => normalize(document, { radius: 0.9 }),
  offset: (document: NetworkDocument) => normalize(document, { offset: 1 }),
  largest: byLargest,
};

export type Scaling = keyof typeof SCALINGS;
