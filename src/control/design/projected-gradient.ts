import { regulaFalsi } from './regula-falsi';
import { inner, plus } from './quadratic-program';
import { costOf, type Design } from './design';
import type { Scored, Evaluator } from './evaluator';

// These are choices. Larger counts follow the radius limit more closely, and leave less effort over.
const MOST_CORRECTIONS = 3;
const MOST_BACKTRACKS = 6;
const BACKTRACKING_FACTOR = 0.25;
/** A correction aims a little inside the limit, since the limit is curved. */
const OVERSHOOT = 1.05;

function stepped(
  { entries, deltas }: Design,
  direction: readonly number[],
  length: number,
): Design {
  return { entries, deltas: plus(deltas, direction, length) };
}

/**
 * The allowed design nearest to `wanted`. Past the radius limit it takes Newton steps down the
 * radius's gradient, which keep the part of the step that runs along the limit.
 */
function restoreFeasibility(evaluator: Evaluator, wanted: Design, tolerance: number): Scored {
  const { feasible } = evaluator;
  let point = evaluator.locate(feasible.project(wanted));
  const gradient = point.excess > 0 ? evaluator.excessGradient(point) : undefined;
  if (!gradient) return evaluator.scaledBack(point, tolerance);

  const normal = wanted.entries.map((entry) => feasible.perEdge(gradient, entry));
  const longest = (4 * costOf(wanted.deltas)) / Math.max(...normal.map(Math.abs));
  const corrected = (share: number): Design =>
    feasible.project(stepped(wanted, normal, -(1 - share) * longest));
  for (let k = 0; k < MOST_CORRECTIONS && point.excess > 0 && Number.isFinite(longest); k++) {
    const { design, excess } = point;
    const linearised = (share: number): number =>
      OVERSHOOT * excess + inner(normal, plus(corrected(share).deltas, design.deltas, -1));
    if (!(linearised(0) <= 0)) break;
    point = evaluator.locate(
      corrected(regulaFalsi(linearised, [linearised(0), linearised(1)], 1e-12)),
    );
  }
  return evaluator.scaledBack(point, tolerance);
}

/**
 * Projected gradient ascent on the weights of a design's edges: δ ← Π(δ + α · 2Θ), where Π restores
 * the constraints. The step α is that of Barzilai and Borwein, with backtracking.
 */
export function projectedGradientAscent(
  evaluator: Evaluator,
  start: Scored,
  steps: number,
  tolerance: number,
): Scored {
  let current = start;
  let previous: { deltas: readonly number[]; gradient: number[] } | undefined;
  let length = 0;
  for (let step = 0; step < steps && !evaluator.effort.exhausted; step++) {
    const { entries, deltas } = current.design;
    const full = evaluator.gradient(current.design);
    const gradient = full ? entries.map((entry) => evaluator.feasible.perEdge(full, entry)) : [];
    // A step this long moves the steepest edge by the design's whole cost.
    const wholeCost = costOf(deltas) / Math.max(0, ...gradient.map(Math.abs));
    if (!Number.isFinite(wholeCost) || wholeCost === 0) break;
    if (previous) {
      // The step suits the curvature just seen. Where the score is convex, it grows fourfold.
      const moved = plus(deltas, previous.deltas, -1);
      const curvature = inner(moved, plus(previous.gradient, gradient, -1));
      length = Math.min(
        curvature > 0 ? inner(moved, moved) / curvature : 4 * length,
        100 * wholeCost,
      );
    } else {
      length = wholeCost / (1 + entries.length);
    }

    let next = restoreFeasibility(evaluator, stepped(current.design, gradient, length), tolerance);
    for (let retry = 0; retry < MOST_BACKTRACKS && next.gain < current.gain; retry++) {
      if (evaluator.effort.exhausted) break;
      length *= BACKTRACKING_FACTOR;
      next = restoreFeasibility(evaluator, stepped(current.design, gradient, length), tolerance);
    }
    if (next.gain <= current.gain) break;
    const settled = next.gain - current.gain < 0.1 * tolerance * Math.abs(next.gain);
    [previous, current] = [{ deltas, gradient }, next];
    if (settled && step > 0) break;
  }
  return current;
}
