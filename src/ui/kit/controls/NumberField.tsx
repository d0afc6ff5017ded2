import type { ReactElement } from 'react';
import { readTypedNumber } from '../../../network/typed-number';
import { formatBrief, formatPlain } from '../text/numbers';
import { TextField, type TextFieldProps } from './TextField';

interface NumberFieldProps extends Omit<
  TextFieldProps,
  'value' | 'brief' | 'onCommit' | 'min' | 'max'
> {
  value: number | undefined;
  onChange(value: number): void;
  min?: number;
  max?: number;
  positive?: boolean;
  integer?: boolean;
  /** Any further reason not to take a number. */
  refuse?(value: number): string | undefined;
}

/**
 * How many characters fit in the narrowest field. A longer number is shortened, because an ellipsis
 * would hide its exponent.
 */
const ROOM = 7;

export function NumberField({
  value,
  onChange,
  min,
  max,
  positive,
  integer,
  refuse,
  className = '',
  ...rest
}: NumberFieldProps): ReactElement {
  function commit(text: string): string | void {
    const number = readTypedNumber(text);
    if (number === undefined)
      return `“${text.slice(0, 20)}” is not a number. Try ${integer ? '12' : '0.5, 1e-3 or 1/3'}.`;
    if (integer && !Number.isInteger(number)) return 'It must be a whole number.';
    if (positive && number <= 0) return 'It must be more than 0.';
    if (min !== undefined && number < min)
      return `It must be at least ${min.toLocaleString('en')}.`;
    if (max !== undefined && number > max) return `It can be at most ${max.toLocaleString('en')}.`;
    const refusal = refuse?.(number);
    if (refusal) return refusal;
    onChange(number);
  }
  const text = value === undefined ? '' : formatPlain(value, 15);
  const brief = text.length >= ROOM ? formatBrief(value!, ROOM) : undefined;
  return (
    <TextField
      className={`number-field ${className}`}
      value={text}
      brief={brief}
      onCommit={commit}
      {...rest}
    />
  );
}
