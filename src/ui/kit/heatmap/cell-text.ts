import { formatEntry } from '../text/numbers';

/** An entry for a cell: two digits, or up to four where that spares an exponent, as in 873. */
export function formatCell(value: number, norm: number, digits: number): string {
  const whole = String(Math.round(Math.abs(value))).length;
  return formatEntry(value, norm, digits, whole === 3 || whole === 4 ? whole : 2);
}
