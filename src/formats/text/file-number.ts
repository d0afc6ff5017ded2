import { InputError } from '../../network/input-error';
import { readTypedNumber } from '../../network/typed-number';
import { quoted } from '../phrases';

const PLAIN = /^-?\d+(\.\d+)?(e[+-]?\d\d?)?$/;
const LONGEST = 400;

/** A finite number as programs write one, Fortran's 1.5D+00 included. */
export function numberIn(text: string): number | undefined {
  if (text.length > LONGEST) return undefined;
  if (text.length < 100 && PLAIN.test(text)) return Number(text);
  return readTypedNumber(text.normalize('NFKC').replace(/(?<=[\d.])d(?=[+-]\d)/i, 'e'));
}

export function notANumber(text: string, place: string): InputError {
  return new InputError(`${place}: ${quoted(text)} is not a finite number.`);
}

export function requireNumber(text: string, place: string): number {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new InputError(
      `${place}: the comma in ${quoted(text)} may mark decimals or thousands. Write it without.`,
    );
  }
  const value = numberIn(text);
  if (value === undefined) throw notANumber(text, place);
  return value;
}
