import { simplexSearch, type SimplexPlan } from './simplex';
import { byGain, FINE, ROUGH, type Trial, type Trials } from './trials';

const ROUNDS: readonly (SimplexPlan & { entrants: number; share: number })[] = [
  { entrants: 500, share: 0.5, step: 0.12, moves: 7, tolerance: ROUGH },
  { entrants: 80, share: 0.5, step: 0.04, moves: 20, tolerance: ROUGH / 10 },
  { entrants: 16, share: 0.7, step: 0.01, moves: 90, tolerance: FINE },
  { entrants: 3, share: 1, step: -0.01, moves: 120, tolerance: FINE },
];

/** Starts that have ended at the same gain have found the same design, or its mirror image. */
function distinct(field: readonly Trial[]): Trial[] {
  return field
    .filter(({ gain }) => gain > -Infinity)
    .sort(byGain)
    .filter(({ gain }, k, sorted) => k === 0 || sorted[k - 1].gain - gain > 1e-9 * Math.abs(gain));
}

/** Refines many starts a little, and ever fewer of them further. Returns them all, best first. */
export function tournament(trials: Trials, starts: readonly Trial[]): Trial[] {
  const { effort } = trials;
  let field = distinct(starts);
  for (const round of ROUNDS) {
    field = effort.stage(round.share, () =>
      distinct(
        field.map((trial, rank) =>
          rank < round.entrants && !effort.exhausted ? simplexSearch(trials, trial, round) : trial,
        ),
      ),
    );
  }
  return field;
}
