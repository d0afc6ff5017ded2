import { zeros } from '../../../linalg/matrix';
import type { EdgeScores, ScoreDefinition } from './definition';
import { digitsLeft, normOfScores } from './with-error';

/** An edge that has been removed has a difference too, and a fall matters as much as a rise. */
export const DIFFERENCE_RANKING: ScoreDefinition['ranking'] = { among: 'all', order: 'size' };

/**
 * Each score less the baseline's, where `places` gives each node's position in the baseline, or −1.
 * It is NaN where either side has no number. If the errors could explain all of it, it is 0.
 */
export function scoreDifference(
  now: EdgeScores,
  baseline: EdgeScores,
  places: readonly number[],
): EdgeScores {
  const scores = zeros(places.length);
  const before = baseline.scores;
  places.forEach((row, target) => {
    places.forEach((column, source) => {
      const at = target * scores.cols + source;
      const change =
        row < 0 || column < 0 ? NaN : now.scores.data[at] - before.data[row * before.cols + column];
      scores.data[at] = Number.isFinite(change) ? change : NaN;
    });
  });
  const errorOf = (side: EdgeScores): number => normOfScores(side.scores) * 10 ** -side.digits;
  const digits = digitsLeft(scores, errorOf(now) + errorOf(baseline));
  if (digits === 0) scores.data.forEach((change, at) => (scores.data[at] = change - change));
  const sum = (count: 'done' | 'total'): number =>
    (now.progress?.[count] ?? 0) + (baseline.progress?.[count] ?? 0);
  return { scores, digits, progress: now.progress && { done: sum('done'), total: sum('total') } };
}
