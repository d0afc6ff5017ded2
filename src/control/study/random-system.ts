import { scale } from '../../linalg/entrywise';
import { zeros } from '../../linalg/matrix';
import { InputError } from '../../network/input-error';
import { seededRandom } from '../../network/random';
import { randomLinks } from '../../network/topologies';
import { radiusOrAbscissa } from '../stability/spectral-radius';
import type { System } from '../system';
import type { StudySettings } from './settings';

/** A draw with no cycle is repeated. This choice bounds the time spent at a hopeless density. */
const MOST_DRAWS = 200;

/**
 * Network number `index` of a study: Erdős–Rényi, with weights uniform on (0, 1), scaled to its
 * spectral radius. Each has a random stream of its own, so any worker can draw any of them.
 */
export function randomSystem(
  { seed, nodes, inputs, density, radius: [low, high] }: StudySettings,
  index: number,
): { system: System; radius: number } {
  const random = seededRandom(seed * 2 ** 32 + index);
  const radius = low + (high - low) * random();
  const B = zeros(nodes, inputs);
  for (let k = 0; k < inputs; k++) B.data[k * inputs + k] = 1;
  for (let draw = 0; draw < MOST_DRAWS; draw++) {
    const A = zeros(nodes);
    for (const [source, target] of randomLinks(nodes, density, random)) {
      A.data[(target - 1) * nodes + source - 1] = random();
    }
    const spectralRadius = radiusOrAbscissa(A, 'discrete');
    if (spectralRadius === 0) continue;
    const scaled = scale(A, radius / spectralRadius);
    return { system: { A: scaled, B, time: 'discrete', horizon: nodes }, radius };
  }
  throw new InputError(
    `At a density of ${density} the networks have no cycle, so they cannot be scaled to a spectral radius. Raise the density.`,
  );
}
