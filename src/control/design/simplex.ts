import { between, costOf, withDelta, type Design } from './design';
import { byGain, type Trial, type Trials } from './trials';

export interface SimplexPlan {
  /** The first steps, as a share of the design's cost. Negative ones enlarge the changes. */
  readonly step: number;
  readonly moves: number;
  readonly tolerance: number;
}

function centroid(corners: readonly Trial[]): Design {
  const { cells } = corners[0].design;
  const sum = (k: number): number =>
    corners.reduce((total, { design }) => total + design.deltas[k], 0);
  return { cells, deltas: cells.map((_, k) => sum(k) / corners.length) };
}

function distance(a: Design, b: Design): number {
  return costOf(a.deltas.map((delta, k) => delta - b.deltas[k]));
}

/**
 * Nelder–Mead on the weights of a few edges. It needs no gradient, so it follows the ridges where
 * two eigenvalues meet, of W or of A. A corner that leaves the constraints is scaled back to them.
 */
export function simplexSearch(trials: Trials, start: Trial, plan: SimplexPlan): Trial {
  const { step, moves, tolerance } = plan;
  const size = costOf(start.design.deltas);
  if (size === 0) return start;
  const attempt = (design: Design): Trial => trials.attempt(design, tolerance);
  let corners = [
    start,
    ...start.design.deltas.map((delta, k) =>
      attempt(withDelta(start.design, k, delta - (delta < 0 ? -1 : 1) * step * size)),
    ),
  ].sort(byGain);

  for (let move = 0; move < moves && !trials.effort.exhausted; move++) {
    const [best, worst] = [corners[0], corners.at(-1)!];
    if (corners.every(({ design }) => distance(design, best.design) <= tolerance * size)) break;
    if (best.gain - worst.gain <= 1e-2 * tolerance * Math.abs(best.gain)) break;
    const kept = corners.slice(0, -1);
    const centre = centroid(kept);
    const toward = (share: number): Trial => attempt(between(worst.design, centre, share));
    let next = toward(2);
    if (next.gain > best.gain) {
      next = [next, toward(3)].sort(byGain)[0];
    } else if (next.gain <= kept.at(-1)!.gain || isCorner(next, kept, worst)) {
      next = toward(next.gain > worst.gain && !isCorner(next, kept, worst) ? 1.5 : 0.5);
    }
    corners =
      next.gain > worst.gain
        ? [...kept, next]
        : [
            best,
            ...corners.slice(1).map(({ design }) => attempt(between(best.design, design, 0.5))),
          ];
    corners.sort(byGain);
  }
  return corners[0];
}

/** Whether a constraint has pushed the new corner onto an old one, which would end the search. */
function isCorner(next: Trial, kept: readonly Trial[], worst: Trial): boolean {
  return kept.some(
    ({ design }) => distance(design, next.design) < 0.02 * distance(design, worst.design),
  );
}
