import { normOfScores, SCORES, type EdgeScores, type Score } from '../../../api/scores';
import { formatEntry } from './numbers';

interface Named {
  score: Score;
  isDifference?: boolean;
}

export function scoreName({ score, isDifference }: Named): string {
  return `${SCORES[score].name}${isDifference ? ' less the baseline’s' : ''}`;
}

export function shortScoreName({ score, isDifference }: Named): string {
  return isDifference ? 'Difference' : SCORES[score].shortName;
}

/** Writes one score to the digits that can be trusted. */
export function scoreFormat(
  { scores, digits }: EdgeScores,
  format = formatEntry,
): (score: number) => string {
  const norm = normOfScores(scores);
  return (score) => {
    if (Number.isFinite(score)) return format(score, norm, digits);
    return score === -Infinity ? '−∞' : '';
  };
}
