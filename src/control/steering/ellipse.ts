import { analysisOf } from '../analysis';
import type { Measured, Outcome } from '../outcome';
import type { System } from '../system';

export interface Ellipse {
  /** The semi-axes. `minor` has no digits where the ellipse cannot be told from a line. */
  readonly major: Measured;
  readonly minor: Measured;
  /** Of the major axis, from the first node's axis toward the second's, in radians. */
  readonly angle: number;
}

/**
 * The values that two nodes can be given from rest with one unit of energy, whatever the other
 * nodes do. It is the projection of the ellipsoid xᵀW⁻¹x ≤ 1, and its shape is their block of W.
 */
export function reachableEllipse(system: System, nodes: readonly number[]): Outcome<Ellipse> {
  const result = analysisOf(system).gramian();
  if (!result.ok) return result;
  const { data, cols } = result.gramian;
  const [first, second] = nodes;
  const entry = (row: number, col: number): number => data[row * cols + col];
  const [a, b, c] = [entry(first, first), entry(first, second), entry(second, second)];
  const larger = (a + c) / 2 + Math.hypot((a - c) / 2, b);
  // The eigenvalues' product is ac (1 − correlation²). That last factor
  // keeps its digits however different the two nodes' scales are.
  const independence = a > 0 && c > 0 ? Math.max(0, 1 - (b / a) * (b / c)) : 0;
  const smaller = independence === 0 ? 0 : (a / larger) * c * independence;
  const minorDigits = Math.max(0, Math.floor(result.digits + Math.log10(independence)));
  return {
    ok: true,
    major: { value: Math.sqrt(larger), digits: result.digits },
    minor: { value: minorDigits > 0 ? Math.sqrt(smaller) : 0, digits: minorDigits },
    angle: Math.atan2(2 * b, a - c) / 2,
  };
}
