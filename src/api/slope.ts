// A metric's rate of change with one edge's weight, which is twice the edge's centrality.
import type { Measured, Outcome } from '../control/outcome';
import type { EdgeIndex } from '../control/system';
import { frobenius } from '../linalg/entrywise';
import type { Matrix } from '../linalg/matrix';
import { entryDigits, sumOf } from './trusted-digits';

export function slopeFromShares(
  found: Outcome<{ shares: Float64Array; digits: number }>,
): Measured | undefined {
  if (!found.ok) return undefined;
  const { value, digits } = sumOf(found.shares, found.digits);
  return { value: 2 * value, digits };
}

export function slopeFromEcm(
  found: Outcome<{ ecm: Matrix; digits: number }>,
  { source, target }: EdgeIndex,
): Measured | undefined {
  if (!found.ok) return undefined;
  const entry = found.ecm.data[target * found.ecm.cols + source];
  return { value: 2 * entry, digits: entryDigits(entry, frobenius(found.ecm), found.digits) };
}
