import type { ScoreDefinition } from './definition';

/** Θ, half the metric's slope along each edge's weight. */
export const ecm: ScoreDefinition = {
  name: 'Edge centrality',
  shortName: 'ECM',
  question: (edge, controlled) =>
    `Which ${edge} does most to make ${controlled} easier to control?`,
  action: (weight) => (weight > 0 ? 'Strengthening' : weight < 0 ? 'Adding weight to' : 'Adding'),
  effect: (noun) => `raises the ${noun} fastest`,
  noEffect: (noun) => `To first order, none raises the ${noun}`,
  meaning: 'The score is half the metric’s slope as weight is added to an edge, existing or not.',
  ranking: { among: 'all', order: 'highest' },
  isLinearInEcm: true,
  compute(source) {
    const found = source.centrality();
    return found.ok ? { ok: true, scores: found.ecm, digits: found.digits } : found;
  },
};
