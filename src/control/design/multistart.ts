import { nelderMead, type SimplexPlan } from './nelder-mead';
import { byGain, COARSE, EQUAL_GAINS, FINE, type Scored, type Evaluator } from './evaluator';

/**
 * Each round refines the `kept` best designs on a `share` of the effort that is left. The figures
 * are choices, which the tests hold to within 1 % of a brute-force grid.
 */
const ROUNDS: readonly (SimplexPlan & { kept: number; share: number })[] = [
  { kept: 500, share: 0.5, step: 0.12, iterations: 7, tolerance: COARSE },
  { kept: 80, share: 0.5, step: 0.04, iterations: 20, tolerance: COARSE / 10 },
  { kept: 16, share: 0.7, step: 0.01, iterations: 90, tolerance: FINE },
  { kept: 3, share: 1, step: -0.01, iterations: 120, tolerance: FINE },
];

/** Starts that have ended at the same gain have found the same design, or a symmetric copy. */
function distinct(designs: readonly Scored[]): Scored[] {
  return designs
    .filter(({ gain }) => gain > -Infinity)
    .sort(byGain)
    .filter(
      ({ gain }, k, sorted) => k === 0 || sorted[k - 1].gain - gain > EQUAL_GAINS * Math.abs(gain),
    );
}

/** Multistart Nelder–Mead: many starts are refined a little, and ever fewer further. Best first. */
export function multistart(evaluator: Evaluator, starts: readonly Scored[]): Scored[] {
  const { effort } = evaluator;
  let designs = distinct(starts);
  for (const round of ROUNDS) {
    designs = effort.stage(round.share, () =>
      distinct(
        designs.map((scored, rank) =>
          rank < round.kept && !effort.exhausted ? nelderMead(evaluator, scored, round) : scored,
        ),
      ),
    );
  }
  return designs;
}
