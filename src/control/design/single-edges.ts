import { candidateMoves, interleave } from './candidate-moves';
import type { Design, Move } from './design';
import { screenedMoves } from './screened-moves';
import { multistart } from './multistart';
import { byGain, COARSE, type Scored, type Evaluator } from './evaluator';

/** One weight costs a score and a radius, 1.7 evaluations, and a share of finding the limit. */
const COST_OF_LEVEL = 2.5;
/** A choice of grid. Nelder–Mead refines between its points. */
const MOST_LEVELS = 16;

/** Where removing an edge leaves the metric undefined, nearly removing it is the thing to try. */
const NEARLY_ALL = 1 - 1e-5;

/** The best of evenly spaced weights up to the move's own, and of removing the edge. */
function bestWeight(evaluator: Evaluator, { entry, delta }: Move, levels: number): Scored {
  const at = (weight: number): Design => ({ entries: [entry], deltas: [weight] });
  const found: Scored[] = [];
  let previous = { design: at(0), excess: evaluator.limit.presentExcess };
  for (let level = 1; level <= levels; level++) {
    const current = evaluator.locate(at(delta * (level / levels)));
    if (current.excess <= 0) found.push(evaluator.scaledBack(current, COARSE));
    else if (previous.excess <= 0) found.push(evaluator.crossing(previous, current, COARSE));
    previous = current;
  }
  const removal = -evaluator.feasible.A.data[entry];
  const lowersAMetric = evaluator.goal.some(({ factor }) => factor < 0);
  if (removal / delta > 0 && removal / delta <= 1 && (levels > 1 || lowersAMetric)) {
    const removed = evaluator.attempt(at(removal));
    found.push(removed.gain > -Infinity ? removed : evaluator.attempt(at(removal * NEARLY_ALL)));
  }
  return found.sort(byGain)[0];
}

/** A grid search on each edge alone, with both signs, as far as the effort allows. Best first. */
export function searchSingleEdges(evaluator: Evaluator): Scored[] {
  const { feasible, effort } = evaluator;
  const found: Scored[] = [];
  effort.stage(0.65, () => {
    const affordable = Math.ceil(effort.left / COST_OF_LEVEL) + 1;
    const levels = Math.min(MOST_LEVELS, Math.floor(affordable / (2 * feasible.entries.length)));
    // The all-edges search costs about as much as one evaluation per node.
    const screens = levels === 0 && effort.allowance >= feasible.A.rows;
    const moves = interleave([
      screens ? effort.aside(() => screenedMoves(evaluator, affordable)) : [],
      candidateMoves(evaluator, evaluator.best(0), feasible.largestChange, affordable),
    ]);
    for (const move of moves) {
      const farthest = feasible.clamp(move.entry, Math.sign(move.delta) * feasible.largestChange);
      found.push(
        bestWeight(evaluator, levels > 1 ? { ...move, delta: farthest } : move, levels || 1),
      );
      if (effort.exhausted) break;
    }
  });
  return [...multistart(evaluator, found).slice(0, 1), ...found].sort(byGain);
}
