import { normalize, normalizeByLargest } from '../control/normalize';
import type { NetworkDocument } from '../network/document';

/** What the preview offers to do with the weights. `largest` is for ρ = 0, which no scale changes. */
export const SCALINGS = {
  keep: (document: NetworkDocument) => document,
  radius: (document: NetworkDocument) => normalize(document, { radius: 0.9 }),
  offset: (document: NetworkDocument) => normalize(document, { offset: 1 }),
  largest: normalizeByLargest,
};

export type Scaling = keyof typeof SCALINGS;
