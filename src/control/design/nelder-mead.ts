import { between, costOf, withDelta, type Design } from './design';
import { byGain, type Scored, type Evaluator } from './evaluator';

export interface SimplexPlan {
  /** The first steps, as a share of the design's cost. Negative ones enlarge the changes. */
  readonly step: number;
  readonly iterations: number;
  readonly tolerance: number;
}

function centroid(vertices: readonly Scored[]): Design {
  const { entries } = vertices[0].design;
  const sum = (k: number): number =>
    vertices.reduce((total, { design }) => total + design.deltas[k], 0);
  return { entries, deltas: entries.map((_, k) => sum(k) / vertices.length) };
}

function distance(a: Design, b: Design): number {
  return costOf(a.deltas.map((delta, k) => delta - b.deltas[k]));
}

/**
 * The Nelder–Mead simplex method on the weights of a few edges. It needs no gradient, so it follows the ridges where
 * two eigenvalues meet, of W or of A. A vertex that leaves the constraints is scaled back to them.
 */
export function nelderMead(evaluator: Evaluator, start: Scored, plan: SimplexPlan): Scored {
  const { step, iterations, tolerance } = plan;
  const size = costOf(start.design.deltas);
  if (size === 0) return start;
  const attempt = (design: Design): Scored => evaluator.attempt(design, tolerance);
  let vertices = [
    start,
    ...start.design.deltas.map((delta, k) =>
      attempt(withDelta(start.design, k, delta - (delta < 0 ? -1 : 1) * step * size)),
    ),
  ].sort(byGain);

  for (let k = 0; k < iterations && !evaluator.effort.exhausted; k++) {
    const [best, worst] = [vertices[0], vertices.at(-1)!];
    if (vertices.every(({ design }) => distance(design, best.design) <= tolerance * size)) break;
    if (best.gain - worst.gain <= 1e-2 * tolerance * Math.abs(best.gain)) break;
    const kept = vertices.slice(0, -1);
    const centre = centroid(kept);
    const toward = (share: number): Scored => attempt(between(worst.design, centre, share));
    // The standard coefficients: 2 reflects the worst vertex, 3 expands, and 1.5 and 0.5 contract.
    let next = toward(2);
    if (next.gain > best.gain) {
      next = [next, toward(3)].sort(byGain)[0];
    } else if (next.gain <= kept.at(-1)!.gain || hasCollapsed(next, kept, worst)) {
      next = toward(next.gain > worst.gain && !hasCollapsed(next, kept, worst) ? 1.5 : 0.5);
    }
    vertices =
      next.gain > worst.gain
        ? [...kept, next]
        : [
            best,
            ...vertices.slice(1).map(({ design }) => attempt(between(best.design, design, 0.5))),
          ];
    vertices.sort(byGain);
  }
  return vertices[0];
}

/** Whether a constraint has pushed the new vertex onto an old one, which would flatten the simplex. */
function hasCollapsed(next: Scored, kept: readonly Scored[], worst: Scored): boolean {
  return kept.some(
    ({ design }) => distance(design, next.design) < 0.02 * distance(design, worst.design),
  );
}
