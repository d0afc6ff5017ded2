import { seededRandom } from '../../network/random';
import {
  costOf,
  NO_CHANGE,
  scaled,
  withMove,
  withoutZeros,
  type Design,
  type Move,
} from './design';
import { COARSE, distinctSupports, type Evaluator, type Scored } from './evaluator';
import { attemptRestored } from './restoration';
import { Sqp } from './sqp';

// These are choices, made on random networks of 10 to 40 nodes.
const POOL_SIZE = 16;
/** The mean rank of the design that is perturbed, counted from the best. */
const MEAN_RANK = 4;
/** An ascent takes so many steps at a time, and goes on while each lot raises its gain by this share. */
const STEPS = 5;
const WORTH_GOING_ON = 0.05;
/** The search ends after this many perturbations in a row have found nothing better. */
const PATIENCE = 60;

const designOf = (moves: readonly Move[]): Design => moves.reduce(withMove, NO_CHANGE);

function largestFirst({ entries, deltas }: Design): Move[] {
  return entries
    .map((entry, k) => ({ entry, delta: deltas[k] }))
    .sort((a, b) => Math.abs(b.delta) - Math.abs(a.delta));
}

/**
 * A design at the limit typically has two large changes that make a new mode, and small ones that
 * move the network's own modes. So it may lose a change, or have its largest cut down as a cap would,
 * or take the small changes of another design.
 */
function perturbed(design: Design, other: Design, budget: number, random: () => number): Design {
  const moves = largestFirst(design);
  const main = moves.slice(0, 2);
  const borrowed = largestFirst(other)
    .slice(2)
    .filter(({ entry }) => main.every((move) => move.entry !== entry));
  const choice = random();
  if (choice < 0.4 && borrowed.length > 0) {
    const kept = designOf(main);
    const room = budget - costOf(designOf(borrowed).deltas);
    return borrowed.reduce(withMove, scaled(kept, Math.min(1, room / costOf(kept.deltas))));
  }
  if (choice < 0.7 && moves.length > 1) {
    return designOf(moves.toSpliced(1 + Math.floor(random() * (moves.length - 1)), 1));
  }
  // The second change grows as the first shrinks, which keeps the gain of a cycle that they form.
  const factor = 0.5 + 0.4 * random();
  return designOf(
    main.map(({ entry, delta }, k) => ({ entry, delta: delta * factor ** (1 - 2 * k) })),
  );
}

/** The best design for each pair of largest changes, so that variants of one do not fill the pool. */
function poolOf(designs: readonly Scored[]): Scored[] {
  const mainPart = (scored: Scored): Scored => ({
    ...scored,
    design: designOf(largestFirst(scored.design).slice(0, 2)),
  });
  return distinctSupports(designs, mainPart).slice(0, POOL_SIZE);
}

/** Iterated local search: perturbs one of the best designs at random, and ascends again from there. */
export function iterateSearch(evaluator: Evaluator, known: readonly Scored[], edges: number): void {
  const { effort, feasible } = evaluator;
  const random = seededRandom(1);
  let pool = poolOf([evaluator.best(edges), ...known]);
  const draw = (): Design =>
    withoutZeros(pool[Math.floor(-MEAN_RANK * Math.log(1 - random())) % pool.length].design);
  for (let failures = 0; failures < PATIENCE && !effort.exhausted; failures++) {
    const start = attemptRestored(evaluator, perturbed(draw(), draw(), feasible.budget, random));
    const ascent = new Sqp(evaluator, start, edges, COARSE / 2);
    for (let before = 0; ascent.current.gain > before * (1 + WORTH_GOING_ON);) {
      before = ascent.current.gain;
      ascent.ascend(STEPS);
    }
    if (ascent.current.gain > pool[0].gain * (1 + COARSE)) failures = 0;
    pool = poolOf([...pool, ascent.current]);
  }
}
