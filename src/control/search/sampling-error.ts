import { trace } from '../../linalg/entrywise';
import type { Matrix } from '../../linalg/matrix';
import type { ClosedLoops } from './closed-loop';
import { SAMPLING_ERROR } from './formula';

/** ⟨ |c|² ‖row i of RB‖² ‖r‖² ⟩, the energy that the edge adds. `targetPower` holds the samples of ‖r‖². */
export function addedEnergy(
  { c: { data: c } }: ClosedLoops,
  target: number,
  sourcePower: Float64Array,
  targetPower: Float64Array,
): number {
  const points = targetPower.length;
  let added = 0;
  for (let k = 0, at = 2 * points * target; k < points; k++, at += 2) {
    added += (c[at] * c[at] + c[at + 1] * c[at + 1]) * sourcePower[k] * targetPower[k];
  }
  return added;
}

/**
 * The error that sampling leaves in W′, for an edge that adds this energy to all nodes together.
 * An output block shares that error, however small the block is.
 */
export function samplingErrorIn(W: Matrix): (added: number, aliasing: number) => number {
  const total = trace(W);
  return (added, aliasing) => {
    // By Cauchy–Schwarz the cross term is at most √(added · tr W). The factor 8 is a chosen
    // margin on the aliasing, which the tests hold against brute force on resonant networks.
    const termSize = added + Math.sqrt(added * total);
    return 8 * aliasing * termSize + SAMPLING_ERROR * (total + termSize);
  };
}
