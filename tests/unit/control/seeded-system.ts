import { scale } from '../../../src/linalg/entrywise';
import { zeros } from '../../../src/linalg/matrix';
import { seededRandom } from '../../../src/network/random';
import { stabilityOf } from '../../../src/control/stability/stability';

/** A non-symmetric system with dense input gains. `absolute` sets ρ(|A|) instead of ρ(A). */
export function seededSystem(
  seed,
  {
    n,
    m = Math.ceil(n / 2),
    density = 0.5,
    radius = 0.7,
    signed = true,
    absolute = false,
    horizon,
  },
) {
  const random = seededRandom(seed);
  const draw = () => (signed ? 2 * random() - 1 : random());
  const [A, B] = [zeros(n), zeros(n, m)];
  A.data.forEach((_, at) => (A.data[at] = random() < density ? draw() : 0));
  // A cycle through every node keeps the radius above zero.
  for (let k = 0; k < n; k++) A.data[((k + 1) % n) * n + k] = 0.3 + 0.5 * random();
  B.data.forEach((_, at) => (B.data[at] = random() < 0.2 ? draw() : 0));
  for (let k = 0; k < m; k++) B.data[k * m + k] = 1;
  const measured = absolute ? { ...A, data: A.data.map(Math.abs) } : A;
  const factor = radius / stabilityOf(measured, 'discrete').spectralRadius;
  return { A: scale(A, factor), B, time: 'discrete', horizon };
}
