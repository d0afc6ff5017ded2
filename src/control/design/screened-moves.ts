import { add, scale } from '../../linalg/entrywise';
import { inverse } from '../../linalg/lu';
import { identity, zeros, type Matrix } from '../../linalg/matrix';
import { screenEdges } from '../search/screen-edges';
import type { EdgeIndex } from '../system';
import { reverseOf, type Move } from './design';
import type { Evaluator } from './evaluator';

const SIGNS = [1, -1];

/**
 * The largest weight of each sign that an edge i → j may take. The weight 1 / R(z)[i][j] puts an
 * eigenvalue at z. Eigenvalues usually pass the limit at z = ±limit, and any other is caught later.
 */
function largestWeights({ feasible, limit }: Evaluator): Matrix[] {
  const n = feasible.A.rows;
  const resolvents = SIGNS.flatMap(
    (sign) => inverse(add(scale(identity(n), sign * limit.value), feasible.A, -1)) ?? [],
  );
  return SIGNS.map((sign) => {
    const weights = zeros(n);
    for (const edge of feasible.entries) {
      const loopGains = resolvents.map((R) => sign * feasible.perEdge(R, reverseOf(edge, n)));
      const weight = feasible.clamp(edge, sign / Math.max(0, ...loopGains));
      for (const entry of feasible.directionsOf(edge)) weights.data[entry] = weight;
    }
    return weights;
  });
}

/**
 * The best single edges at their largest weights, by the all-edges formulas at infinite horizon.
 * Empty for a metric or a network to which no formula applies.
 */
export function screenedMoves(evaluator: Evaluator, count: number): Move[] {
  const { goal, feasible } = evaluator;
  if (goal[0].system.time !== 'discrete') return [];
  const n = feasible.A.rows;
  const weights = largestWeights(evaluator);
  const weightOf = weights.map((w) => (edge: EdgeIndex) => w.data[edge.target * n + edge.source]);
  const gains = SIGNS.map(() => zeros(n));
  for (const { system, objective, factor } of goal) {
    const [screens] = screenEdges(system, [objective], weightOf);
    if (!screens) return [];
    screens.forEach(({ values, unchanged }, k) =>
      values.forEach(
        (value, entry) => (gains[k].data[entry] += factor * (value - unchanged.value)),
      ),
    );
  }
  const movesOf = ({ data }: Matrix, k: number): (Move & { gain: number })[] =>
    feasible.entries.map((entry) => ({
      entry,
      delta: data[entry],
      gain: feasible.perEdge(gains[k], entry),
    }));
  return weights
    .flatMap(movesOf)
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, count);
}
