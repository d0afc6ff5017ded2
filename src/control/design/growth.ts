import { ascend } from './ascent';
import { candidateMoves } from './candidates';
import { costOf, scaled, withMove, withoutEdge, withoutZeros } from './design';
import type { Design, Move } from './design';
import { byGain, ROUGH, type Trial, type Trials } from './trials';

/** How many designs of one size are each given a further edge, when there is effort to spare. */
const BEAM = 6;
const EFFORT_PER_BEAM = 1500;
const MOST_REFINED = 24;
const ASCENT_STEPS = 12;

/** The design with these moves added, and its own edges scaled to make room for them. */
function joined(trials: Trials, base: Design, moves: readonly Move[], fill: boolean): Trial {
  const room = trials.space.budget - costOf(moves.map(({ delta }) => delta));
  const factor = Math.max(0, room) / (costOf(base.deltas) || 1);
  return trials.attempt(moves.reduce(withMove, scaled(base, fill ? factor : Math.min(1, factor))));
}

/** Designs made of `base` and `count` more edges, refined and best first. */
function extend(trials: Trials, base: Trial, count: number): Trial[] {
  const { space, effort } = trials;
  const spare = (space.budget - costOf(base.design.deltas)) / count;
  const size = Math.max(spare, space.budget / (base.design.cells.length + count));
  // A new edge may ease the radius, and so let the old ones take up budget that they could not use.
  const heldBack = trials.setting.limit.isBinding(base.excess) && spare > 1e-3 * size;
  const tried: (Trial & { move: Move })[] = [];
  effort.stage(0.6, () => {
    const moves = candidateMoves(trials, base, size, Math.ceil(effort.left) + 2 * count);
    const thorough = effort.left > 6 * moves.length;
    for (const move of moves) {
      const small = { ...move, delta: move.delta / 4 };
      const variants = [joined(trials, base.design, [move], false)];
      if (heldBack || thorough) variants.push(joined(trials, base.design, [small], heldBack));
      tried.push({ ...variants.sort(byGain)[0], move });
      if (effort.exhausted && tried.length >= count) break;
    }
  });
  tried.sort(byGain);

  const starts: Trial[] = tried.slice(0, MOST_REFINED);
  if (count > 1 && tried.length > 0) {
    const byCell = new Map(tried.toReversed().map(({ move }) => [move.cell, move]));
    const moves = tried.map(({ move }) => move).filter((move) => byCell.get(move.cell) === move);
    starts.unshift(joined(trials, base.design, moves.slice(0, count), false));
  }
  return starts
    .filter(({ gain }) => gain > -Infinity)
    .map((start) => ascend(trials, start, ASCENT_STEPS, ROUGH))
    .map((trial) => ({ ...trial, design: withoutZeros(trial.design) }))
    .sort(byGain);
}

function withDistinctEdges(field: readonly Trial[]): Trial[] {
  const seen = new Set<string>();
  return field.filter(({ design }) => {
    const key = design.cells.toSorted().join();
    return !seen.has(key) && seen.add(key);
  });
}

/** From designs of fewer edges, best first, to designs of `edges` edges, best first. */
export function grow(trials: Trials, field: readonly Trial[], edges: number): Trial[] {
  const { effort } = trials;
  const width = Math.min(BEAM, Math.ceil(effort.left / EFFORT_PER_BEAM) || 1);
  const bases = withDistinctEdges(field).slice(0, width);
  const most = Math.max(...bases.map(({ design }) => design.cells.length));
  return bases
    .flatMap((base, k) =>
      effort.stage(1 / (bases.length - k), () =>
        extend(trials, base, Math.max(1, Math.min(edges - most, Math.ceil(edges / 8)))),
      ),
    )
    .sort(byGain);
}

/** Replaces one edge of the best design at a time, the smallest change first, while that helps. */
export function swapEdges(trials: Trials, edges: number): void {
  const { effort } = trials;
  const settled = new Set<number>();
  while (!effort.exhausted) {
    const { design, gain } = trials.best(edges);
    const open = design.cells
      .map((cell, position) => ({ cell, position, size: Math.abs(design.deltas[position]) }))
      .filter(({ cell }) => !settled.has(cell))
      .sort((a, b) => a.size - b.size);
    if (open.length === 0) return;
    effort.stage(1 / Math.min(4, open.length + 1), () => {
      const rest = trials.attempt(withoutEdge(design, open[0].position));
      if (rest.gain > -Infinity) extend(trials, rest, 1);
    });
    if (trials.best(edges).gain > gain * (1 + ROUGH)) settled.clear();
    settled.add(open[0].cell);
  }
}
