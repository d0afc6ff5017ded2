import { ascend } from './ascent';
import { costOf, scaled, withDelta, withoutZeros, type Design } from './design';
import { errorOf } from './goal';
import { simplexSearch } from './simplex';
import { FINE, type Trial, type Trials } from './trials';

/** A simplex of more edges than this crawls. */
const MOST_SIMPLEX_EDGES = 6;

/** A simpler design is preferred when it gives up no more than this share of the gain. */
const NEGLIGIBLE = 1e-9;

/** Spends what is left on the weights of the best design. */
export function polish(trials: Trials, edges: number): void {
  for (let round = 0; round < 6 && !trials.effort.exhausted; round++) {
    const start = trials.best(edges);
    ascend(trials, start, 40, FINE);
    const best = trials.best(edges);
    if (best.design.cells.length <= MOST_SIMPLEX_EDGES) {
      const moves = 60 * best.design.cells.length;
      simplexSearch(trials, best, { step: round % 2 ? -0.003 : 0.03, moves, tolerance: FINE });
    }
    if (trials.best(edges).gain <= start.gain * (1 + NEGLIGIBLE)) return;
  }
}

/** Ends a search that stopped just short: of no change, of removing an edge, or of a bound. */
function tidy(trials: Trials, best: Trial): Trial {
  const { space, verge } = trials.setting;
  const near = 1e-4 * costOf(best.design.deltas);
  let tidied = best;
  best.design.cells.forEach((cell, position) => {
    const delta = tidied.design.deltas[position];
    const marks = [0, -space.A.data[cell], ...space.range(cell)];
    const mark = marks.find((value) => Math.abs(value - delta) < near);
    if (mark === undefined || mark === delta) return;
    const trial = trials.attempt(withDelta(tidied.design, position, mark), FINE);
    if (trial.gain < best.gain * (1 - NEGLIGIBLE)) return;
    if (!verge.isPassed(space.matrixOf(trial.design))) tidied = trial;
  });
  return tidied;
}

/** The best design found, made safe to hand over. Empty if its gain could be rounding alone. */
export function finalDesign(trials: Trials, edges: number): Design {
  const { space, limit, before } = trials.setting;
  const best = tidy(trials, trials.best(edges));
  if (best.gain > 2 * errorOf(before)) {
    for (let retreat = 0; retreat < 1; retreat = 4 * retreat || 1e-10) {
      const trial = retreat === 0 ? best : trials.attempt(scaled(best.design, 1 - retreat), FINE);
      const design = withoutZeros(trial.design);
      if (trial.gain > 0 && limit.holdsFirmly(space.matrixOf(design))) return design;
    }
  }
  return trials.best(0).design;
}
