import { dot, norm } from '../../../linalg/vector';
import type { Matrix } from '../../../linalg/matrix';
import { refusal, type Outcome } from '../../outcome';
import type { EdgeScores } from './definition';

const DOUBLE_DIGITS = 15;

/** The Frobenius norm of the entries that have a number. */
export function normOfScores({ data }: Matrix): number {
  // A copy of a large matrix would delay its heatmap, and most have a number everywhere.
  const isWhole = Number.isFinite(dot(data, 0, data, 0, data.length));
  return norm(isWhole ? data : data.map((score) => (Number.isFinite(score) ? score : 0)));
}

/** The digits that an absolute error leaves of a matrix of scores. */
export function digitsLeft(scores: Matrix, error: number): number {
  const digits = error === 0 ? Infinity : Math.floor(Math.log10(normOfScores(scores) / error));
  return Math.max(0, Math.min(DOUBLE_DIGITS, digits));
}

/** Scores with the digits that an absolute error leaves of them, or a refusal if it leaves only noise. */
export function withError(found: Omit<EdgeScores, 'digits'>, error: number): Outcome<EdgeScores> {
  const size = norm(found.scores.data);
  if (!(size < Infinity))
    return refusal('overflow', 'A score exceeds the largest number, about 1e308.');
  const digits = digitsLeft(found.scores, error);
  return digits >= 1 || size === 0
    ? { ok: true, ...found, digits }
    : refusal(
        'not-applicable',
        'This score is zero for every edge, or too nearly so for any of its digits to be found.',
      );
}
