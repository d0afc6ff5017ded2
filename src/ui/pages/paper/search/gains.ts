import { median } from 'd3-array';
import type { Measured, Outcome } from '../../../../api/model';
import type { ValueMap } from '../../../../api/paper';
import { absoluteError, differences } from '../../../../api/trusted-digits';
import { formatDifference } from '../../../kit/text/numbers';

/** Each edge's true gain, in the order of the matrix's entries. It is NaN where there is none. */
export interface Gains {
  readonly values: Float64Array;
  readonly unstable: Uint8Array;
  /** The median of the gains' absolute errors. */
  readonly typicalError: number;
  text(entry: number): string;
}

/** If the unchanged network has no value to compare with, the gains are the values themselves. */
export function gainsOf(map: ValueMap, initial: Outcome<Measured>): Gains {
  const { unstable, pending } = map;
  const base = initial.ok ? initial : { value: 0, digits: Infinity };
  const { values, errors } = differences(map.values.data, map.errors, base);
  return {
    values,
    unstable,
    typicalError: median(errors.filter(Number.isFinite)) ?? absoluteError(base),
    text(entry) {
      if (pending[entry]) return 'not computed yet';
      const gain = values[entry];
      const words = [
        Number.isNaN(gain) ? 'no value' : formatDifference({ value: gain, error: errors[entry] }),
      ];
      return [...words, ...(unstable[entry] ? ['unstable'] : [])].join(', ');
    },
  };
}
