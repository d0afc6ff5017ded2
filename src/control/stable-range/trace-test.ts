import type { Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Time } from '../../network/document';
import type { EdgeIndex } from '../system';

/** Far more than the n · 2⁻⁵³ of its terms' sizes that rounding can add to a sum. */
const SLACK = 1e-9;

/**
 * True if traces alone show that no weight on the edge gives stability, as for most raw
 * connectomes. A stable network has tr A < 0 in continuous time, and |tr Aᵏ| < n in discrete time.
 * Up to k = 3, adding w to i → j with i ≠ j adds k w Aᵏ⁻¹[i][j] to tr Aᵏ.
 */
export function tracesRuleOutStability(
  A: Matrix,
  time: Time,
  { source, target }: EdgeIndex,
): boolean {
  const n = A.rows;
  const traceOf = ({ data }: Matrix): number => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += data[k * n + k];
    return sum;
  };
  const sizes = { ...A, data: A.data.map(Math.abs) };
  if (time === 'continuous') return source !== target && traceOf(A) >= SLACK * traceOf(sizes);

  const [powers, powerSizes] = [A, sizes].map((M) => {
    const square = multiply(M, M);
    return [M, square, multiply(square, M)];
  });
  const back = source * n + target;
  const room = (k: number): number => n + SLACK * traceOf(powerSizes[k - 1]);
  // A self-loop a adds a² to tr A², whatever it becomes.
  if (source === target) return traceOf(powers[1]) - A.data[back] ** 2 > room(2);
  let [low, high] = [-Infinity, Infinity];
  for (const k of [1, 2, 3]) {
    const trace = traceOf(powers[k - 1]);
    const [slope, slopeSize] = [powers, powerSizes].map((M) =>
      k === 1 ? 0 : k * M[k - 2].data[back],
    );
    if (slopeSize === 0 && Math.abs(trace) > room(k)) return true;
    // A slope that is left over from cancellation has too few digits to use.
    if (!(Math.abs(slope) > 1e-3 * slopeSize)) continue;
    low = Math.max(low, -trace / slope - room(k) / Math.abs(slope));
    high = Math.min(high, -trace / slope + room(k) / Math.abs(slope));
  }
  return low > high;
}
