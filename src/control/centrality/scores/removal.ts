import type { ScoreDefinition } from './definition';

/** f(A without the edge) − f(A). The methods are in `../removal`. */
export const removal: ScoreDefinition = {
  name: 'Effect of removal',
  shortName: 'Removal',
  question: () => 'Which edge would be missed most?',
  action: () => 'Removing',
  effect: (noun) => `lowers the ${noun} most`,
  noEffect: (noun) => `No edge’s removal lowers the ${noun}`,
  meaning: 'The score is the metric without the edge, less the metric with it.',
  ranking: { among: 'existing', order: 'lowest' },
  isLinearInEcm: false,
  compute: (source) => source.removalEffects(),
};
