import { add, scale } from '../../linalg/entrywise';
import { inverse } from '../../linalg/lu';
import { identity, zeros, type Matrix } from '../../linalg/matrix';
import { evaluate } from '../analysis/evaluate';
import { screenEdges } from '../search/screen-edges';
import type { EdgeIndex } from '../system';
import { mirrorOf, type Move } from './design';
import type { Setting } from './trials';

const SIGNS = [1, -1];

/**
 * The largest weight of each sign that an edge may take. It puts an eigenvalue at z when it is
 * 1 / R(z)[source][target]; z = ±limit is the usual way out, and any other is caught later.
 */
function farthestWeights({ space, limit }: Setting): Matrix[] {
  const size = space.A.rows;
  const resolvents = SIGNS.flatMap(
    (sign) => inverse(add(scale(identity(size), sign * limit.limit), space.A, -1)) ?? [],
  );
  return SIGNS.map((sign) => {
    const weights = zeros(size);
    for (const cell of space.cells) {
      const mirror = mirrorOf(cell, size);
      const loopGain = Math.max(0, ...resolvents.map((R) => sign * space.total(R, mirror)));
      const weight = space.clamp(cell, sign / loopGain);
      weights.data[cell] = weight;
      if (space.symmetric) weights.data[mirror] = weight;
    }
    return weights;
  });
}

/**
 * The best single edges at their largest weight by the all-edges search, which is exact at
 * infinite horizon. Empty for a metric or a network to which that search does not apply.
 */
export function screenedMoves(setting: Setting, count: number): Move[] {
  const { goal, sense, space } = setting;
  if (goal[0].system.time !== 'discrete') return [];
  const size = space.A.rows;
  const weights = farthestWeights(setting);
  const weightOf = weights.map(
    ({ data }) =>
      ({ source, target }: EdgeIndex) =>
        data[target * size + source],
  );
  const gains = SIGNS.map(() => zeros(size));
  for (const { system, objective, factor } of goal) {
    const [screens] = screenEdges(system, [objective], weightOf);
    const base = screens && evaluate({ ...system, horizon: 'infinite' }, objective);
    if (!screens || !base?.ok) return [];
    screens.forEach(({ values }, k) =>
      values.forEach(
        (value, cell) => (gains[k].data[cell] += sense * factor * (value - base.value)),
      ),
    );
  }
  return gains
    .flatMap((gain, k) =>
      space.cells.map((cell) => ({
        cell,
        delta: weights[k].data[cell],
        gain: space.total(gain, cell),
      })),
    )
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, count);
}
