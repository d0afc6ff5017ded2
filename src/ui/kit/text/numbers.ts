import {
  digitsOf,
  entryDigits,
  exponentialDigits,
  type Uncertain,
} from '../../../api/trusted-digits';
import { digitsToSeparate, roundToward, type Direction } from '../../../network/rounding';

const SHOWN_DIGITS = 4;

function withMinus(text: string): string {
  return text.replace('e+', 'e').replaceAll('-', '−');
}

/** Writes at most `most` significant digits, and never more than the `trusted` ones. */
export function formatNumber(value: number, trusted = Infinity, most = SHOWN_DIGITS): string {
  if (!Number.isFinite(value)) return '—';
  if (value === 0) return '0';
  const digits = Math.min(most, Math.floor(trusted));
  if (digits < 1) return '?';
  const size = Math.abs(value);
  return withMinus(size < 1e-3 ? value.toExponential(digits - 1) : value.toPrecision(digits));
}

export function formatSigned(value: number, trusted = Infinity, most = SHOWN_DIGITS): string {
  const text = formatNumber(value, trusted, most);
  return value > 0 && /\d/.test(text) ? `+${text}` : text;
}

/** A difference with its sign, to the digits that its error leaves. */
export function formatDifference(difference: Uncertain, most?: number): string {
  const { value } = difference;
  const trusted = digitsOf(difference);
  return value !== 0 && trusted < 1 ? '≈ 0' : formatSigned(value, trusted, most);
}

/** A limit or a bound, rounded in the direction in which it still holds. */
export function formatBound(direction: Direction, value: number, most = SHOWN_DIGITS): string {
  return formatNumber(roundToward(direction, value, most), Infinity, most);
}

/** An open range of added weight in words, with both ends rounded inward. */
export function formatRange([low, high]: readonly [number, number]): string {
  const digits = digitsToSeparate([low, high], SHOWN_DIGITS);
  if (digits === null) return 'too narrow to show';
  const from = formatSigned(roundToward('up', low, digits), Infinity, digits);
  const to = formatSigned(roundToward('down', high, digits), Infinity, digits);
  if (low === -Infinity) return high === Infinity ? 'any weight' : `below ${to}`;
  return high === Infinity ? `above ${from}` : `${from} to ${to}`;
}

/** A number that is exact, such as a weight, without trailing zeros. */
export function formatPlain(value: number, most = SHOWN_DIGITS): string {
  if (!Number.isFinite(value)) return '—';
  const rounded = Number(value.toPrecision(most));
  const size = Math.abs(rounded);
  return withMinus(
    size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded),
  );
}

/** An exact number in at most this many characters where it can be, with "≈" if that rounds it. */
export function formatBrief(value: number, room: number): string {
  let text = '';
  for (let digits = room; digits >= 1; digits--) {
    const rounded = Number(value.toPrecision(digits));
    for (const form of [formatPlain(rounded, digits), withMinus(rounded.toExponential())]) {
      text = rounded === value ? form : `≈${form}`;
      if (text.length <= room) return text;
    }
  }
  return text;
}

/** An entry of a matrix that has `digits` trusted digits relative to its norm. */
export function formatEntry(
  value: number,
  norm: number,
  digits: number,
  most = SHOWN_DIGITS,
): string {
  const trusted = entryDigits(value, norm, digits);
  return trusted < 1 ? '≈ 0' : formatNumber(value, trusted, most);
}

/** eˣ, which may be far outside a double's range, given the trusted digits of x. */
export function formatExponential(x: number, digits: number): string {
  const trusted = Math.min(SHOWN_DIGITS, Math.floor(exponentialDigits({ value: x, digits })));
  if (Math.abs(x) < 700) return formatNumber(Math.exp(x), trusted);
  const power = Math.floor(x / Math.LN10);
  if (trusted < 1) return '?';
  const [mantissa, carry] = (10 ** (x / Math.LN10 - power)).toExponential(trusted - 1).split('e');
  return withMinus(`${mantissa}e${power + Number(carry)}`);
}

const GROUPED = new Intl.NumberFormat('en');

export function countOf(count: number, noun: string): string {
  return `${GROUPED.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Writes a list such as "4", "4 and 5" or "4, 5, 6 and 12 more". */
export function listOf(names: readonly string[], most = 5): string {
  const shown =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** A round number in few characters. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  return size >= 1e4 || (size < 1e-2 && size > 0)
    ? withMinus(Number(value.toPrecision(3)).toExponential())
    : formatPlain(value);
}
