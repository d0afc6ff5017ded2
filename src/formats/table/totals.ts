import type { Matrix } from '../../linalg/matrix';
import { quoted } from '../phrases';
import type { Reading } from '../reading';

export const TOTAL = /^((grand|row|column) )?(total|sum)s?:?$/i;
/** What pandas calls its margins, and the line that Ecopath writes under its sums. */
const MARGIN = /^all$/i;
const REMAINDER = /^\(?1 ?[-−] ?sum\)?$/i;

/** Ecologists end a matrix with a row and a column of how common each species is. */
const ABUNDANCE = /^(abundance|frequency of occurr?ences?)$/i;

/** Whether line `last` is the sum of those before it, to the digits a sheet shows. */
function holdsSums(last: number, length: number, at: (line: number, k: number) => number): boolean {
  return Array.from({ length }).every((_, k) => {
    let [sum, size] = [0, 0];
    for (let line = 0; line < last; line++) {
      sum += at(line, k);
      size += Math.abs(at(line, k));
    }
    return Math.abs(sum - at(last, k)) <= 0.02 * size;
  });
}

/** How many rows and columns are left without the totals at the end. */
export function sizeWithoutTotals(
  { rows, cols, data }: Matrix,
  down: readonly string[],
  across: readonly string[],
  reading: Reading,
): [number, number] {
  const without = (
    side: string,
    names: readonly string[],
    length: number,
    at: (line: number, k: number) => number,
  ): number => {
    const last = names.length - (REMAINDER.test(names.at(-1) ?? '') ? 2 : 1);
    const name = names[last] ?? '';
    if (ABUNDANCE.test(name) && last > 0) {
      reading.note(`The last ${side}, ${quoted(name)}, describes the nodes and is skipped.`);
      return last;
    }
    const isUnnamed = name === '' && last > 2;
    if (!(TOTAL.test(name) || MARGIN.test(name) || isUnnamed) || !holdsSums(last, length, at))
      return names.length;
    reading.note(`The last ${side}${name && `, ${quoted(name)},`} holds sums and is skipped.`);
    return last;
  };
  return [
    without('row', down, cols, (r, c) => data[r * cols + c]),
    without('column', across, rows, (c, r) => data[r * cols + c]),
  ];
}
