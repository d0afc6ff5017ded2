import { projectedGradientAscent } from './projected-gradient';
import { candidateMoves } from './candidate-moves';
import { costOf, scaled, withMove, withoutEdge, withoutZeros } from './design';
import type { Design, Move } from './design';
import { byGain, COARSE, type Scored, type Evaluator } from './evaluator';
import { attemptRestored } from './restoration';
import { MOST_SQP_EDGES, Sqp } from './sqp';

// These are choices that trade breadth against time. The beam is the designs of one size that each
// get a further edge, and it widens by one for every EFFORT_PER_BEAM evaluations that are left.
const WIDEST_BEAM = 6;
const EFFORT_PER_BEAM = 1500;
const MOST_REFINED = 24;
const ASCENT_STEPS = 12;

/** The design with these moves added, and its own edges scaled to make room for them. */
function joined(evaluator: Evaluator, base: Design, moves: readonly Move[], fill: boolean): Scored {
  const room = evaluator.feasible.budget - costOf(moves.map(({ delta }) => delta));
  const factor = Math.max(0, room) / (costOf(base.deltas) || 1);
  const design = moves.reduce(withMove, scaled(base, fill ? factor : Math.min(1, factor)));
  return design.entries.length <= MOST_SQP_EDGES
    ? attemptRestored(evaluator, design)
    : evaluator.attempt(design);
}

/** Adjusts the weights. A design that the radius limit holds back may also exchange edges. */
function refined(evaluator: Evaluator, start: Scored): Scored {
  const edges = start.design.entries.length;
  return edges <= MOST_SQP_EDGES && evaluator.limit.isActive(start.excess)
    ? new Sqp(evaluator, start, edges, COARSE / 2).ascend(ASCENT_STEPS)
    : projectedGradientAscent(evaluator, start, ASCENT_STEPS, COARSE);
}

/** Designs made of `base` and `count` more edges, refined and best first. */
function extend(evaluator: Evaluator, base: Scored, count: number): Scored[] {
  const { feasible, effort } = evaluator;
  const spare = (feasible.budget - costOf(base.design.deltas)) / count;
  const size = Math.max(spare, feasible.budget / (base.design.entries.length + count));
  // A new edge may ease the radius, and so let the old ones take up budget that they could not use.
  const heldBack = evaluator.limit.isActive(base.excess) && spare > 1e-3 * size;
  const tried: (Scored & { move: Move })[] = [];
  effort.stage(0.6, () => {
    const moves = candidateMoves(evaluator, base, size, Math.ceil(effort.left) + 2 * count);
    const thorough = effort.left > 6 * moves.length;
    for (const move of moves) {
      const small = { ...move, delta: move.delta / 4 };
      const variants = [joined(evaluator, base.design, [move], false)];
      if (heldBack || thorough) variants.push(joined(evaluator, base.design, [small], heldBack));
      tried.push({ ...variants.sort(byGain)[0], move });
      if (effort.exhausted && tried.length >= count) break;
    }
  });
  tried.sort(byGain);

  const starts: Scored[] = tried.slice(0, MOST_REFINED);
  if (count > 1 && tried.length > 0) {
    const byEntry = new Map(tried.toReversed().map(({ move }) => [move.entry, move]));
    const moves = tried.map(({ move }) => move).filter((move) => byEntry.get(move.entry) === move);
    starts.unshift(joined(evaluator, base.design, moves.slice(0, count), false));
  }
  return starts
    .filter(({ gain }) => gain > -Infinity)
    .map((start) => refined(evaluator, start))
    .map((scored) => ({ ...scored, design: withoutZeros(scored.design) }))
    .sort(byGain);
}

function withDistinctEdges(designs: readonly Scored[]): Scored[] {
  const seen = new Set<string>();
  return designs.filter(({ design }) => {
    const key = design.entries.toSorted().join();
    return !seen.has(key) && seen.add(key);
  });
}

/** One step of a beam search, from designs of fewer edges to designs of `edges`. Both best first. */
export function addEdges(
  evaluator: Evaluator,
  designs: readonly Scored[],
  edges: number,
): Scored[] {
  const { effort } = evaluator;
  const width = Math.min(WIDEST_BEAM, Math.ceil(effort.left / EFFORT_PER_BEAM) || 1);
  const bases = withDistinctEdges(designs).slice(0, width);
  const most = Math.max(...bases.map(({ design }) => design.entries.length));
  return bases
    .flatMap((base, k) =>
      effort.stage(1 / (bases.length - k), () =>
        extend(evaluator, base, Math.max(1, Math.min(edges - most, Math.ceil(edges / 8)))),
      ),
    )
    .sort(byGain);
}

/** Local search: replaces one edge of the best design at a time, smallest first, while that helps. */
export function swapEdges(evaluator: Evaluator, edges: number): void {
  const { effort } = evaluator;
  const settled = new Set<number>();
  while (!effort.exhausted) {
    const { design, gain } = evaluator.best(edges);
    const open = design.entries
      .map((entry, position) => ({ entry, position, size: Math.abs(design.deltas[position]) }))
      .filter(({ entry }) => !settled.has(entry))
      .sort((a, b) => a.size - b.size);
    if (open.length === 0) return;
    effort.stage(1 / Math.min(4, open.length + 1), () => {
      const rest = attemptRestored(evaluator, withoutEdge(design, open[0].position));
      if (rest.gain > -Infinity) extend(evaluator, rest, 1);
    });
    if (evaluator.best(edges).gain > gain * (1 + COARSE)) settled.clear();
    settled.add(open[0].entry);
  }
}
