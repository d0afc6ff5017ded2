import { lastInside } from './boundary';
import { costOf, type Design } from './design';
import type { Trial, Trials } from './trials';

const CORRECTIONS = 3;
const SHRINK = 0.25;

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}

function minus(a: readonly number[], b: readonly number[]): number[] {
  return a.map((value, k) => value - b[k]);
}

function stepped({ cells, deltas }: Design, direction: readonly number[], length: number): Design {
  return { cells, deltas: deltas.map((delta, k) => delta + length * direction[k]) };
}

/**
 * The allowed design nearest to `wanted`. Past the radius limit it slides back down the radius's
 * own slope, which keeps the part of the step that runs along the limit.
 */
function land(trials: Trials, wanted: Design, tolerance: number): Trial {
  const { space } = trials;
  let design = space.project(wanted);
  let excess = trials.excess(design);
  const slopes = excess > 0 ? trials.slope({ design, excess }) : undefined;
  if (!slopes) return trials.scaledBack(design, excess, tolerance);

  const slope = design.cells.map((cell) => space.total(slopes, cell));
  const longest = (4 * costOf(wanted.deltas)) / Math.max(...slope.map(Math.abs));
  const slid = (share: number): Design =>
    space.project(stepped(wanted, slope, -(1 - share) * longest));
  for (let round = 0; round < CORRECTIONS && excess > 0 && Number.isFinite(longest); round++) {
    const [from, drop] = [design, 1.05 * excess];
    const predicted = (share: number): number =>
      drop + dot(slope, minus(slid(share).deltas, from.deltas));
    if (!(predicted(0) <= 0)) break;
    design = slid(lastInside(predicted, [predicted(0), predicted(1)], 1e-12));
    excess = trials.excess(design);
  }
  return trials.scaledBack(design, excess, tolerance);
}

/** Projected gradient ascent on the weights of a design's edges, with the ECM as the gradient. */
export function ascend(trials: Trials, start: Trial, steps: number, tolerance: number): Trial {
  let current = start;
  let previous: { deltas: readonly number[]; gradient: number[] } | undefined;
  let length = 0;
  for (let step = 0; step < steps && !trials.effort.exhausted; step++) {
    const { cells, deltas } = current.design;
    const full = trials.gradient(current.design);
    const gradient = full ? cells.map((cell) => trials.space.total(full, cell)) : [];
    const wholeCost = costOf(deltas) / Math.max(0, ...gradient.map(Math.abs));
    if (!Number.isFinite(wholeCost) || wholeCost === 0) break;
    if (previous) {
      // Barzilai–Borwein: the step that suits the curvature just seen, or a longer one if convex.
      const moved = minus(deltas, previous.deltas);
      const bend = dot(moved, minus(previous.gradient, gradient));
      length = Math.min(bend > 0 ? dot(moved, moved) / bend : 4 * length, 100 * wholeCost);
    } else {
      length = wholeCost / (1 + cells.length);
    }

    let next = land(trials, stepped(current.design, gradient, length), tolerance);
    for (let retry = 0; retry < 6 && next.gain < current.gain; retry++) {
      if (trials.effort.exhausted) break;
      length *= SHRINK;
      next = land(trials, stepped(current.design, gradient, length), tolerance);
    }
    if (next.gain <= current.gain) break;
    const settled = next.gain - current.gain < 0.1 * tolerance * Math.abs(next.gain);
    [previous, current] = [{ deltas, gradient }, next];
    if (settled && step > 0) break;
  }
  return current;
}
