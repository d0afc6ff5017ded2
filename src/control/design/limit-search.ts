import { interleave, movesAlongLimit } from './candidate-moves';
import { cycleStarts } from './cycle-starts';
import { costOf, withoutZeros, type Move } from './design';
import { COARSE, distinctSupports, type Evaluator, type Scored } from './evaluator';
import { signed, withEntering } from './linear-constraints';
import { attemptRestored, restore } from './restoration';
import { MOST_SQP_EDGES, Sqp } from './sqp';

/**
 * Successive halving: each round takes so many `steps` on the `kept` best ascents, on a share of the effort
 * that is left. The figures are choices.
 */
const ROUNDS = [
  { kept: 160, steps: 4, share: 0.4 },
  { kept: 48, steps: 8, share: 0.5 },
  { kept: 16, steps: 40, share: 1 },
];

/** The share of the budget that a strengthened edge takes, when others are to pay for its radius. */
const PAID_SHARE = 0.6;
const MOST_PAYING_EDGES = 2;

/** A single edge past the limit, and the edges that bring the radius back at the least cost. */
function paidFor(
  evaluator: Evaluator,
  { entry, delta: wanted }: Move,
  edges: number,
): Scored | undefined {
  const { feasible, limit } = evaluator;
  const delta = feasible.clamp(entry, Math.sign(wanted) * PAID_SHARE * feasible.budget);
  let design = signed({ entries: [entry], deltas: [delta] });
  const [mode] = evaluator.modes(design);
  if (!(mode?.value > limit.enforced)) return undefined;
  const spare = feasible.budget - Math.abs(delta);
  for (let k = 0; k < Math.min(MOST_PAYING_EDGES, edges - 1); k++) {
    let [best, mostRelief] = [-1, 0];
    for (const other of feasible.entries) {
      const slope = feasible.sumOver(mode.slope, other);
      if (Math.abs(slope) * spare <= mostRelief || design.entries.includes(other)) continue;
      const relief = -slope * feasible.clamp(other, -Math.sign(slope) * spare);
      if (relief > mostRelief) [best, mostRelief] = [other, relief];
    }
    if (best >= 0)
      design = withEntering(design, best, -Math.sign(feasible.sumOver(mode.slope, best)));
  }
  return restore(evaluator, design, limit.margin)?.scored;
}

const distinct = (ascents: readonly Sqp[]): Sqp[] =>
  distinctSupports(ascents, ({ current }) => current);

/** Multistart SQP, from cycles, from single edges and from the designs known so far. Best first. */
export function searchAlongLimit(
  evaluator: Evaluator,
  singles: readonly Scored[],
  known: readonly Scored[],
  edges: number,
): Scored[] {
  const { effort } = evaluator;
  const starts = [...known.slice(0, 12), ...singles.slice(0, 12)];
  effort.stage(0.2, () => {
    const count = Math.min(ROUNDS[0].kept, Math.ceil(effort.left / 4) + 1);
    const [positive, negative] = cycleStarts(evaluator, count);
    const moves = interleave([
      movesAlongLimit(evaluator, count),
      singles
        .map(({ design }) => ({ entry: design.entries[0], delta: design.deltas[0] }))
        .filter(({ delta }) => delta !== 0),
    ]);
    for (let rank = 0; rank < count && !effort.exhausted; rank++) {
      for (const cycle of [positive[rank], negative[rank]]) {
        if (cycle) starts.push(attemptRestored(evaluator, cycle));
      }
      const paid = moves[rank] && paidFor(evaluator, moves[rank], edges);
      if (paid) starts.push(paid);
    }
  });
  let ascents = starts
    .filter(({ design }) => costOf(design.deltas) > 0)
    .map((start) => new Sqp(evaluator, start, Math.min(edges, MOST_SQP_EDGES), COARSE / 2));
  for (const { kept, steps, share } of ROUNDS) {
    ascents = distinct(ascents).slice(0, kept);
    effort.stage(share, () => ascents.forEach((ascent) => ascent.ascend(steps)));
  }
  return distinct(ascents).map(({ current }) => ({
    ...current,
    design: withoutZeros(current.design),
  }));
}
