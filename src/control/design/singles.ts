import { candidateMoves, interleave } from './candidates';
import type { Design, Move } from './design';
import { screenedMoves } from './screened-moves';
import { tournament } from './tournament';
import { byGain, ROUGH, type Trial, type Trials } from './trials';

/** What one weight costs on average, with its share of the work of finding the radius limit. */
const COST_OF_LEVEL = 2.5;
const MOST_LEVELS = 16;

/** Where removing an edge leaves the metric undefined, nearly removing it is the thing to try. */
const NEARLY_ALL = 1 - 1e-5;

/** The best of evenly spaced weights up to the move's own, and of removing the edge. */
function bestWeight(trials: Trials, { cell, delta }: Move, levels: number): Trial {
  const at = (weight: number): Design => ({ cells: [cell], deltas: [weight] });
  const found: Trial[] = [];
  let previous = { design: at(0), excess: trials.setting.limit.presentExcess };
  for (let level = 1; level <= levels; level++) {
    const design = at(delta * (level / levels));
    const current = { design, excess: trials.excess(design) };
    if (current.excess <= 0) found.push(trials.scaledBack(design, current.excess, ROUGH));
    else if (previous.excess <= 0) found.push(trials.crossing(previous, current, ROUGH));
    previous = current;
  }
  const removal = -trials.space.A.data[cell];
  if (removal / delta > 0 && removal / delta <= 1 && (levels > 1 || trials.setting.lowers)) {
    const removed = trials.attempt(at(removal));
    found.push(removed.gain > -Infinity ? removed : trials.attempt(at(removal * NEARLY_ALL)));
  }
  return found.sort(byGain)[0];
}

/** Each edge on its own, in both directions, or as many as the effort allows. Best first. */
export function searchSingles(trials: Trials): Trial[] {
  const { space, effort } = trials;
  const found: Trial[] = [];
  effort.stage(0.65, () => {
    const affordable = Math.ceil(effort.left / COST_OF_LEVEL) + 1;
    const levels = Math.min(MOST_LEVELS, Math.floor(affordable / (2 * space.cells.length)));
    // The all-edges search costs about as much as one evaluation per node.
    const screens = levels === 0 && effort.allowance >= space.A.rows;
    const moves = interleave([
      screens ? effort.aside(() => screenedMoves(trials.setting, affordable)) : [],
      candidateMoves(trials, trials.best(0), space.reach, affordable),
    ]);
    for (const move of moves) {
      const farthest = space.clamp(move.cell, Math.sign(move.delta) * space.reach);
      found.push(bestWeight(trials, levels > 1 ? { ...move, delta: farthest } : move, levels || 1));
      if (effort.exhausted) break;
    }
  });
  return [...tournament(trials, found).slice(0, 1), ...found].sort(byGain);
}
