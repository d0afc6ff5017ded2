import type { ScoreDefinition } from './definition';

/** f(A without the edge) − f(A). The methods are in `../removal`. */
export const removal: ScoreDefinition = {
  name: 'Effect of removal',
  question: 'Which edge would be missed most?',
  action: 'Removing',
  answer: (noun) => `lowers the ${noun} most`,
  meaning: 'The metric without an edge, less the metric with it.',
  ranking: { among: 'existing', order: 'lowest' },
  isLinearInEcm: false,
  compute: (source) => source.removalEffects(),
};
