import { projectedGradientAscent } from './projected-gradient';
import { costOf, scaled, withDelta, withoutZeros, type Design } from './design';
import { errorOf } from './goal';
import { nelderMead } from './nelder-mead';
import { MOST_SQP_EDGES, Sqp } from './sqp';
import { EQUAL_GAINS, FINE, type Scored, type Evaluator } from './evaluator';

/** A choice: Nelder–Mead converges too slowly in more dimensions than this. */
const MOST_SIMPLEX_EDGES = 6;

/** A change that ends within this share of the design's cost of a natural value is moved to it. */
const SNAP_DISTANCE = 1e-4;

/** Alternates gradient ascent and Nelder–Mead on the best design's weights, while they help. */
export function refineBest(evaluator: Evaluator, edges: number): void {
  for (let round = 0; round < 6 && !evaluator.effort.exhausted; round++) {
    const start = evaluator.best(edges);
    if (start.design.entries.length <= MOST_SQP_EDGES && evaluator.limit.isActive(start.excess)) {
      const most = Math.min(edges, MOST_SQP_EDGES);
      new Sqp(evaluator, start, most, 1e3 * FINE, evaluator.limit.margin / 1e3).ascend(60);
    }
    projectedGradientAscent(evaluator, evaluator.best(edges), 40, FINE);
    const best = evaluator.best(edges);
    // Nelder–Mead scales a vertex back to the limit, which fails if the network starts there too.
    const isPinned = [best, evaluator.best(0)].every(({ excess }) =>
      evaluator.limit.isActive(excess),
    );
    if (best.design.entries.length <= MOST_SIMPLEX_EDGES && !isPinned) {
      const iterations = 60 * best.design.entries.length;
      nelderMead(evaluator, best, { step: round % 2 ? -0.003 : 0.03, iterations, tolerance: FINE });
    }
    if (evaluator.best(edges).gain <= start.gain * (1 + EQUAL_GAINS)) return;
  }
}

/** Completes a change that stopped just short of zero, of removing its edge, or of a bound. */
function snap(evaluator: Evaluator, best: Scored): Scored {
  const { feasible, sensitivity } = evaluator;
  const near = SNAP_DISTANCE * costOf(best.design.deltas);
  let snapped = best;
  best.design.entries.forEach((entry, position) => {
    const delta = snapped.design.deltas[position];
    const marks = [0, -feasible.A.data[entry], ...feasible.range(entry)];
    const mark = marks.find((value) => Math.abs(value - delta) < near);
    if (mark === undefined || mark === delta) return;
    const scored = evaluator.attempt(withDelta(snapped.design, position, mark), FINE);
    if (scored.gain < best.gain * (1 - EQUAL_GAINS)) return;
    if (!sensitivity.isExceeded(feasible.matrixOf(scored.design))) snapped = scored;
  });
  return snapped;
}

/**
 * The best design found, scaled back by ever larger shares until the radius limit holds robustly.
 * It is empty if its gain could be rounding error alone.
 */
export function finalDesign(evaluator: Evaluator, edges: number): Design {
  const { feasible, limit, before } = evaluator;
  const best = snap(evaluator, evaluator.best(edges));
  if (best.gain > 2 * errorOf(before)) {
    for (let retreat = 0; retreat < 1; retreat = 4 * retreat || 1e-10) {
      const scored =
        retreat === 0 ? best : evaluator.attempt(scaled(best.design, 1 - retreat), FINE);
      const design = withoutZeros(scored.design);
      if (scored.gain > 0 && limit.holdsRobustly(feasible.matrixOf(design))) return design;
    }
  }
  return evaluator.best(0).design;
}
