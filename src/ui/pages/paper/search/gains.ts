import { median } from 'd3-array';
import type { Measured, Outcome } from '../../../../api/model';
import type { ValueMap } from '../../../../api/paper';
import { formatSigned } from '../../../kit/text/numbers';

export function errorOf({ value, digits }: Measured): number {
  return Math.abs(value) * 10 ** -digits;
}

/** A difference, to the digits that its absolute error leaves. */
export function formatGain(gain: number, error: number, most?: number): string {
  const trusted = Math.log10(Math.abs(gain) / error);
  return gain !== 0 && trusted < 1 ? '≈ 0' : formatSigned(gain, trusted, most);
}

/** Each edge's true gain, by entry; NaN where it has none. */
export interface Gains {
  readonly values: Float64Array;
  readonly unstable: Uint8Array;
  /** The median of the gains' absolute errors. */
  readonly typicalError: number;
  text(entry: number): string;
}

/** Where the unchanged network has no value to gain on, these are the values themselves. */
export function gainsOf(map: ValueMap, initial: Outcome<Measured>): Gains {
  const { values, errors, unstable, pending } = map;
  const [base, baseError] = initial.ok ? [initial.value, errorOf(initial)] : [0, 0];
  const gains = values.data.map((value) => value - base);
  return {
    values: gains,
    unstable,
    typicalError: baseError + (median(errors.filter(Number.isFinite)) ?? 0),
    text(entry) {
      if (pending[entry]) return 'not computed yet';
      const gain = gains[entry];
      const words = [Number.isNaN(gain) ? 'no value' : formatGain(gain, errors[entry] + baseError)];
      return [...words, ...(unstable[entry] ? ['unstable'] : [])].join(', ');
    },
  };
}
