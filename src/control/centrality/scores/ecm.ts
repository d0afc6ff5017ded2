import type { ScoreDefinition } from './definition';

/** Θ, half the metric's slope along each edge's weight. */
export const ecm: ScoreDefinition = {
  name: 'Edge centrality',
  question: 'Which edge does most to make this network easier to control?',
  answer: (noun) => `raises the ${noun} fastest`,
  meaning: 'Half the metric’s slope as weight is added to an edge, existing or not.',
  ranking: { among: 'all', order: 'highest' },
  isLinearInEcm: true,
  compute(source) {
    const found = source.centrality();
    return found.ok ? { ok: true, scores: found.ecm, digits: found.digits } : found;
  },
};
