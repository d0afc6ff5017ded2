import { InputError } from './input-error';

// Readers for values that come from outside. `place` is how a message names the value.

export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function wrongValue(place: string, wanted: string, value: unknown): InputError {
  return new InputError(
    value === undefined
      ? `${place} is missing: it must be ${wanted}.`
      : `${place} must be ${wanted}, but it is ${describe(value)}.`,
  );
}

export function readObject(value: unknown, place: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    return value as Record<string, unknown>;
  }
  throw wrongValue(place, 'an object', value);
}

export function readList(value: unknown, place: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw wrongValue(place, 'a list', value);
}

export function readNumber(value: unknown, place: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw wrongValue(place, 'a finite number', value);
}

/** Scripts often write ids and labels as numbers; they are read as the same text. */
export function readText(value: unknown, place: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return String(value);
  throw wrongValue(place, 'text', value);
}

export function readChoice<const T extends string>(value: unknown, place: string, choices: T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw wrongValue(place, choices.map(describe).join(' or '), value);
}
