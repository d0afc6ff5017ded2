import { withoutZeros, type Move } from './design';
import { multistart } from './multistart';
import { byGain, COARSE, type Evaluator, type Located, type Scored } from './evaluator';

const QUADRANTS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** One split costs a score and a radius, 1.7 evaluations, and about as much to find the limit. */
const COST_OF_SPLIT = 3.5;

/** Whether the effort that is left comes near to two splits of every pair, in every quadrant. */
export function canTryAllPairs({ feasible, effort }: Evaluator): boolean {
  const { length } = feasible.entries;
  return 2 * length * (length - 1) * 2 * COST_OF_SPLIT < 2 * effort.left;
}

/** The best of some splits of the whole budget between two edges, with these signs. */
function bestSplit(
  evaluator: Evaluator,
  entries: number[],
  signs: number[],
  splits: number,
): Scored {
  const { feasible } = evaluator;
  const found: Scored[] = [];
  let previous: Located | undefined;
  for (let split = 0; split < splits; split++) {
    const share = (split + 0.5) / splits;
    const deltas = [signs[0] * share * feasible.budget, signs[1] * (1 - share) * feasible.budget];
    const current = evaluator.locate(feasible.fit({ entries, deltas }));
    found.push(evaluator.scaledBack(current, COARSE));
    if (previous && previous.excess > 0 !== current.excess > 0) {
      // Where the budget and the radius limit meet is the commonest place for an optimum.
      const [inside, outside] = current.excess > 0 ? [previous, current] : [current, previous];
      found.push(evaluator.crossing(inside, outside, 5 * COARSE));
    }
    previous = current;
  }
  return found.sort(byGain)[0];
}

function startsOf(evaluator: Evaluator, first: Move, second: Move, splits: number): Scored[] {
  const entries = [first.entry, second.entry];
  const allows = (signs: number[]): boolean =>
    entries.every((entry, k) => evaluator.feasible.clamp(entry, signs[k]) !== 0);
  return [
    ...QUADRANTS.filter(allows).map((signs) => bestSplit(evaluator, entries, signs, splits)),
    // This is the only start that leaves budget unspent, as lowering a metric often does.
    evaluator.attempt({ entries, deltas: [first.delta, second.delta] }),
  ];
}

/**
 * A grid search on pairs of edges, which may be worth more than their parts. It tries every pair if
 * the effort allows, and otherwise pairs of the best single edges. Returns designs, best first.
 */
export function searchEdgePairs(
  evaluator: Evaluator,
  singles: readonly Scored[],
  known: Scored[],
): Scored[] {
  const { effort } = evaluator;
  const byEntry = new Map<number, Move>();
  for (const { design } of singles) {
    const [entry, delta] = [design.entries[0], design.deltas[0]];
    if (!byEntry.has(entry)) byEntry.set(entry, { entry, delta });
  }
  const moves = [...byEntry.values()];
  const starts = [...known];
  effort.stage(0.7, () => {
    const quadrants = 2 * moves.length * (moves.length - 1);
    const splits = Math.max(2, Math.min(6, Math.floor(effort.left / quadrants / COST_OF_SPLIT)));
    for (let second = 1; second < moves.length; second++) {
      for (let first = 0; first < second; first++) {
        if (effort.exhausted) return;
        starts.push(...startsOf(evaluator, moves[first], moves[second], splits));
      }
    }
  });
  return multistart(evaluator, starts).map((each) => ({
    ...each,
    design: withoutZeros(each.design),
  }));
}
