import type { Objective } from '../metrics/objective';
import type { UncheckedValue } from '../precision/unchecked';
import type { System } from '../system';

/** A choice: with more multiplications than this, forming the Gramian is as quick. */
const MOST_MULTIPLICATIONS = 10_000;

/**
 * The trace as the energy of the impulse responses, tr W = Σₜ ‖AᵗB‖², in double precision. On a
 * network of a few nodes this is several times quicker than forming W, whose time goes into
 * allocating matrices. Undefined where it does not apply or would be slower.
 */
export function impulseEnergy(
  { A, B, time, horizon, outputs }: System,
  { metric, epsilon }: Objective,
): UncheckedValue | undefined {
  if (metric !== 'trace' || epsilon || outputs || time !== 'discrete') return undefined;
  const n = A.rows;
  if (horizon === 'infinite' || horizon * B.cols * n * n > MOST_MULTIPLICATIONS) return undefined;
  let value = 0;
  let [x, next] = [Array<number>(n).fill(0), Array<number>(n).fill(0)];
  for (let input = 0; input < B.cols; input++) {
    for (let node = 0; node < n; node++) x[node] = B.data[node * B.cols + input];
    for (let t = 0; t < horizon; t++) {
      for (let target = 0; target < n; target++) {
        value += x[target] * x[target];
        let sum = 0;
        for (let source = 0; source < n; source++) sum += A.data[target * n + source] * x[source];
        next[target] = sum;
      }
      [x, next] = [next, x];
    }
  }
  return Number.isFinite(value)
    ? { value, error: value * horizon * n * Number.EPSILON }
    : undefined;
}
