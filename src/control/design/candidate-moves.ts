import { add } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { secondOrderGains } from './second-order';
import type { Move } from './design';
import type { FeasibleSet } from './feasible-set';
import type { Scored, Evaluator } from './evaluator';

/** In evaluations of the score: two Gramians and the metric's gradient. */
const SECOND_ORDER_COST = 4;

/** Takes from each list in turn, and leaves out a move of an edge and sign already taken. */
export function interleave(lists: readonly (readonly Move[])[]): Move[] {
  const taken = new Map<number, Move>();
  const longest = Math.max(0, ...lists.map((list) => list.length));
  for (let rank = 0; rank < longest; rank++) {
    for (const move of lists.flatMap((list) => list[rank] ?? [])) {
      const key = 2 * move.entry + (move.delta > 0 ? 1 : 0);
      if (!taken.has(key)) taken.set(key, move);
    }
  }
  return [...taken.values()];
}

/** A weight w gains slope × w + quadratic × w², and may take the radius up by at most `headroom`. */
interface GainModel {
  readonly slope?: Matrix;
  readonly quadratic?: Matrix;
  readonly radius?: { slope: Matrix; headroom: number };
}

/** The moves of at most `size` with the largest gain by the model, best first. */
function bestMoves(feasible: FeasibleSet, size: number, count: number, model: GainModel): Move[] {
  let best: (Move & { gain: number })[] = [];
  let toBeat = -Infinity;
  const trim = (): void => {
    best = best.sort((a, b) => b.gain - a.gain).slice(0, count);
  };
  for (const entry of feasible.entries) {
    const slope = model.slope ? feasible.perEdge(model.slope, entry) : 0;
    const quadratic = model.quadratic ? feasible.perEdge(model.quadratic, entry) : 0;
    const rise = model.radius ? feasible.perEdge(model.radius.slope, entry) : 0;
    for (const sign of [1, -1]) {
      const peak = quadratic < 0 && sign * slope > 0 ? Math.abs(slope / (2 * quadratic)) : size;
      const room = sign * rise > 0 ? model.radius!.headroom / Math.abs(rise) : size;
      const delta = feasible.clamp(entry, sign * Math.min(size, peak, room));
      const gain = delta * (slope + delta * quadratic);
      if (Math.abs(delta) > feasible.negligible && gain > toBeat) best.push({ entry, delta, gain });
    }
    if (best.length < 4 * count) continue;
    trim();
    toBeat = best[count - 1].gain;
  }
  trim();
  return best;
}

/** On the radius limit, ∇f − λ∇ρ, with the Lagrange multiplier λ fitted by least squares. */
function lagrangianGradient(
  evaluator: Evaluator,
  base: Scored,
  gradient: Matrix,
  slope: Matrix,
): Matrix | undefined {
  if (!evaluator.limit.isActive(base.excess)) return undefined;
  let [along, length] = [0, 0];
  for (const entry of base.design.entries.length > 0
    ? base.design.entries
    : evaluator.feasible.entries) {
    along += evaluator.feasible.perEdge(gradient, entry) * evaluator.feasible.perEdge(slope, entry);
    length += evaluator.feasible.perEdge(slope, entry) ** 2;
  }
  return along > 0 ? add(gradient, slope, -along / length) : undefined;
}

/**
 * Changes of about `size` that look worth adding to a design, the likeliest first. No one Taylor
 * model of the gain is reliable at a finite weight, so several take turns to nominate a move.
 */
export function candidateMoves(
  evaluator: Evaluator,
  base: Scored,
  size: number,
  count: number,
): Move[] {
  const { feasible, goal } = evaluator;
  const slope = evaluator.gradient(base.design);
  const quadratic = secondOrderGains(goal, feasible.matrixOf(base.design));
  evaluator.effort.spend(SECOND_ORDER_COST);
  const rise = evaluator.excessGradient(base);
  const net = slope && rise && lagrangianGradient(evaluator, base, slope, rise);
  const models: GainModel[] = [
    ...(rise ? [{ slope, quadratic, radius: { slope: rise, headroom: -base.excess } }] : []),
    { slope, quadratic },
    { slope },
    ...(net ? [{ slope: net, quadratic }, { slope: net }] : []),
  ];
  const used = new Set(base.design.entries);
  return interleave(
    models.map((model) => bestMoves(feasible, size, count + 2 * used.size, model)),
  ).filter(({ entry }) => !used.has(entry));
}

/**
 * For a network that starts on the radius limit, the moves that gain most once the radius that they
 * add is paid for. Each of them alone may be barred, so no search of single edges finds them.
 */
export function movesAlongLimit(evaluator: Evaluator, count: number): Move[] {
  const { feasible, limit } = evaluator;
  if (!limit.isActive(limit.presentExcess)) return [];
  const base = evaluator.best(0);
  const [slope, rise] = [evaluator.gradient(base.design), evaluator.excessGradient(base)];
  const net = slope && rise && lagrangianGradient(evaluator, base, slope, rise);
  return net ? bestMoves(feasible, feasible.largestChange, count, { slope: net }) : [];
}
