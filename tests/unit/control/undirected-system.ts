import { zeros } from '../../../src/linalg/matrix';
import { symmetricEigenvalues } from '../../../src/linalg/symmetric-eigen';
import { seededRandom } from '../../../src/network/random';

/**
 * A random undirected system, with weights of six digits. Its spectral radius is about `radius`, and
 * in continuous time I is then subtracted. B is dense, so that Θ itself is not symmetric.
 */
export function undirectedSystem({
  nodes,
  seed,
  time = 'discrete',
  horizon = nodes,
  inputs = 2,
  radius = 0.8,
  density = 0.6,
  signed = true,
}) {
  const random = seededRandom(seed);
  const A = zeros(nodes);
  for (let i = 0; i < nodes; i++) {
    for (let j = 0; j <= i; j++) {
      if (j !== i - 1 && random() > density) continue;
      A.data[i * nodes + j] = A.data[j * nodes + i] = random() - (signed ? 0.4 : 0);
    }
  }
  const factor = radius / Math.max(...symmetricEigenvalues(A).map(Math.abs));
  A.data.forEach((weight, k) => {
    const decay = time === 'continuous' && k % (nodes + 1) === 0 ? 1 : 0;
    A.data[k] = Number((weight * factor - decay).toFixed(6));
  });
  const B = zeros(nodes, inputs);
  B.data.forEach((_, k) => (B.data[k] = Number((random() - 0.3).toFixed(3))));
  return { A, B, time, horizon, symmetric: true };
}
