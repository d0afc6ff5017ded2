import { withoutZeros, type Design, type Move } from './design';
import { tournament } from './tournament';
import { byGain, ROUGH, type Trial, type Trials } from './trials';

const QUADRANTS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

/** What a split costs on average, with its share of the work of finding the radius limit. */
const COST_OF_SPLIT = 3.5;

/** The best of some splits of the whole budget between two edges, with these signs. */
function bestSplit(trials: Trials, cells: number[], signs: number[], splits: number): Trial {
  const { space } = trials;
  const found: Trial[] = [];
  let previous: { design: Design; excess: number } | undefined;
  for (let split = 0; split < splits; split++) {
    const share = (split + 0.5) / splits;
    const deltas = [signs[0] * share * space.budget, signs[1] * (1 - share) * space.budget];
    const design = space.fit({ cells, deltas });
    const current = { design, excess: trials.excess(design) };
    found.push(trials.scaledBack(design, current.excess, ROUGH));
    if (previous && previous.excess > 0 !== current.excess > 0) {
      // Where the budget and the radius limit meet is the commonest place for an optimum.
      const [inside, outside] = current.excess > 0 ? [previous, current] : [current, previous];
      found.push(trials.crossing(inside, outside, 5 * ROUGH));
    }
    previous = current;
  }
  return found.sort(byGain)[0];
}

function startsOf(trials: Trials, first: Move, second: Move, splits: number): Trial[] {
  const cells = [first.cell, second.cell];
  const allows = (signs: number[]): boolean =>
    cells.every((cell, k) => trials.space.clamp(cell, signs[k]) !== 0);
  return [
    ...QUADRANTS.filter(allows).map((signs) => bestSplit(trials, cells, signs, splits)),
    // The only start that leaves budget unspent, as lowering a metric often does.
    trials.attempt({ cells, deltas: [first.delta, second.delta] }),
  ];
}

/**
 * Tries edges two at a time, for pairs that are worth more than their parts: every pair if the
 * effort allows, otherwise those among the best single edges. Returns designs, best first.
 */
export function searchPairs(trials: Trials, singles: readonly Trial[], known: Trial[]): Trial[] {
  const { effort } = trials;
  const byCell = new Map<number, Move>();
  for (const { design } of singles) {
    const [cell, delta] = [design.cells[0], design.deltas[0]];
    if (!byCell.has(cell)) byCell.set(cell, { cell, delta });
  }
  const moves = [...byCell.values()];
  const starts = [...known];
  effort.stage(0.7, () => {
    const quadrants = 2 * moves.length * (moves.length - 1);
    const splits = Math.max(2, Math.min(6, Math.floor(effort.left / quadrants / COST_OF_SPLIT)));
    for (let second = 1; second < moves.length; second++) {
      for (let first = 0; first < second; first++) {
        if (effort.exhausted) return;
        starts.push(...startsOf(trials, moves[first], moves[second], splits));
      }
    }
  });
  return tournament(trials, starts).map((trial) => ({
    ...trial,
    design: withoutZeros(trial.design),
  }));
}
