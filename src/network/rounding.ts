import { decimalOf } from './decimal';

/** An upper bound, or the lower end of a safe range, is rounded up; the reverse, down. */
export type Direction = 'up' | 'down';

/** Later digits are the arithmetic's own rounding, which must not turn 0.75 into 0.7499. */
const MEANINGFUL_DIGITS = 14;

/** To this many significant digits, in one direction only. */
export function roundToward(direction: Direction, value: number, digits: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const { significand, exponent } = decimalOf(
    Number(Math.abs(value).toPrecision(MEANINGFUL_DIGITS)),
  );
  const dropped = Math.max(0, String(significand).length - digits);
  const unit = 10n ** BigInt(dropped);
  const isAwayFromZero = (direction === 'up') === value > 0;
  const kept = (significand + (isAwayFromZero ? unit - 1n : 0n)) / unit;
  return Math.sign(value) * Number(`${kept}e${exponent + dropped}`);
}

/** At least `digits`, and as many more as keep a narrow range open when it is rounded inward. Null if none do. */
export function digitsToSeparate(
  [low, high]: readonly [number, number],
  digits: number,
): number | null {
  for (; digits <= MEANINGFUL_DIGITS; digits++) {
    if (roundToward('up', low, digits) < roundToward('down', high, digits)) return digits;
  }
  return null;
}
