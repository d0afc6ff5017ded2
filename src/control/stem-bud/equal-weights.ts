import type { StemBud } from '../../network/stem-bud';
import { refusal, type Outcome } from '../outcome';

export interface EqualWeightFormulas {
  /** a, the weight of every edge. */
  readonly weight: number;
  /** The weight that may be added to an edge of the bud; null for a line, which has none. */
  readonly budLimit: number | null;
  /** An upper bound on tr W for one input, of gain 1, at node 1. */
  readonly traceBound: number;
}

/** The closed forms for a stem-bud whose edges all weigh the same. */
export function equalWeightFormulas(shape: StemBud): Outcome<EqualWeightFormulas> {
  const { size, junction, weights, closingWeight } = shape;
  const all = [weights, junction > 0 ? [closingWeight] : []].flat();
  const weight = all[0];
  if (all.some((other) => other !== weight)) {
    return refusal(
      'not-applicable',
      'The closed forms for safe weight and trace need equal weights.',
    );
  }
  if (!(weight > 0 && weight < 1)) {
    return refusal(
      'not-applicable',
      'The closed forms for safe weight and trace need a weight between 0 and 1.',
    );
  }
  const budLength = junction > 0 ? size - junction + 1 : Infinity;
  // One turn of the bud multiplies a signal by a^L_b, so all its turns sum to 1 over this.
  const returnDifference = 1 - weight ** budLength;
  let traceBound = 0;
  for (let k = 0; k < size; k++) {
    traceBound += weight ** (2 * k) / (k >= junction - 1 ? returnDifference ** 2 : 1);
  }
  const budLimit = returnDifference / weight ** (budLength - 1);
  return { ok: true, weight, budLimit: Number.isFinite(budLimit) ? budLimit : null, traceBound };
}
