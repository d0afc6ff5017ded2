import { frobenius, maxAbs } from '../../../linalg/entrywise';
import type { ScoreDefinition } from './definition';
import { withError } from './with-error';

/** Θ ∘ A, half the metric's slope along the logarithm of each weight. */
export const weighted: ScoreDefinition = {
  name: 'Centrality × weight',
  shortName: 'ECM × weight',
  question: () => 'Which existing edge matters most, for its weight?',
  action: () => 'Strengthening',
  effect: (noun) => `by 1 % raises the ${noun} most`,
  noEffect: (noun) => `To first order, strengthening none raises the ${noun}`,
  meaning: 'Making an edge 1 % stronger changes the metric by 2 % of its centrality × weight.',
  ranking: { among: 'existing', order: 'highest' },
  isLinearInEcm: true,
  compute(source) {
    const found = source.centrality();
    if (!found.ok) return found;
    const { ecm, digits } = found;
    const { A } = source.system;
    // Adding 0 turns the −0 of an absent edge into 0.
    const scores = { ...A, data: A.data.map((weight, at) => weight * ecm.data[at] + 0) };
    // The ECM's zeros are exact, and so is a product that has nothing else.
    if (maxAbs(scores) === 0) return { ok: true, scores, digits };
    // All of the ECM's error could lie on the heaviest edge.
    return withError({ scores }, frobenius(ecm) * 10 ** -digits * maxAbs(A));
  },
};
