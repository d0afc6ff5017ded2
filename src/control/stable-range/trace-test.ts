import { trace } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Time } from '../../network/document';
import type { EdgeIndex } from '../system';

/** Far more than the n · 2⁻⁵³ of its terms' sizes that rounding can add to a sum. */
const SLACK = 1e-9;

/**
 * True if traces alone show that no weight on the edge gives stability, as for most raw
 * connectomes. A stable network has tr A < 0 in continuous time, and |tr Aᵏ| < n in discrete time.
 * Up to k = 3, adding w to i → j with i ≠ j adds k w Aᵏ⁻¹[i][j] to tr Aᵏ. So each k confines w to an
 * interval, and the test is whether those have nothing in common.
 */
export function tracesRuleOutStability(
  A: Matrix,
  time: Time,
  { source, target }: EdgeIndex,
): boolean {
  const n = A.rows;
  const sizes = { ...A, data: A.data.map(Math.abs) };
  if (time === 'continuous') return source !== target && trace(A) >= SLACK * trace(sizes);

  const [powers, powerSizes] = [A, sizes].map((M) => {
    const square = multiply(M, M);
    return [M, square, multiply(square, M)];
  });
  const back = source * n + target;
  const room = (k: number): number => n + SLACK * trace(powerSizes[k - 1]);
  // A self-loop a adds a² to tr A², whatever it becomes.
  if (source === target) return trace(powers[1]) - A.data[back] ** 2 > room(2);
  let [low, high] = [-Infinity, Infinity];
  for (const k of [1, 2, 3]) {
    const now = trace(powers[k - 1]);
    const [slope, slopeSize] = [powers, powerSizes].map((M) =>
      k === 1 ? 0 : k * M[k - 2].data[back],
    );
    if (slopeSize === 0 && Math.abs(now) > room(k)) return true;
    // A slope that has lost three digits or more to cancellation is not used, which is always safe.
    if (!(Math.abs(slope) > 1e-3 * slopeSize)) continue;
    low = Math.max(low, -now / slope - room(k) / Math.abs(slope));
    high = Math.min(high, -now / slope + room(k) / Math.abs(slope));
  }
  return low > high;
}
