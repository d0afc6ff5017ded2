// The edge scores, and the comparison of two networks.
export { EdgeScorer, type ScoreRequest } from '../control/centrality/edge-scorer';
export {
  isUnfinished,
  type EdgeScores,
  type ScoreDefinition,
} from '../control/centrality/scores/definition';
export { DIFFERENCE_RANKING, scoreDifference } from '../control/centrality/scores/difference';
export { isScore, parseScore, SCORE_NAMES, SCORES } from '../control/centrality/scores/table';
export type { Score } from '../control/centrality/scores/table';
export { normOfScores } from '../control/centrality/scores/with-error';
