// Settings that come back from storage or a link may be from another release, or damaged.

export type Check = (value: unknown) => boolean;

/** A check for every field, so that the compiler finds a setting which would not be restored. */
export type Checks<T> = Record<keyof T, Check>;

export const isBoolean: Check = (value) => typeof value === 'boolean';
export const isString: Check = (value) => typeof value === 'string';
export const isNumber: Check = Number.isFinite;
export const isPositive: Check = (value) => isNumber(value) && (value as number) > 0;
export const isNonZero: Check = (value) => isNumber(value) && value !== 0;

export function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

export function between(least: number, most: number): Check {
  return (value) => isNumber(value) && (value as number) >= least && (value as number) <= most;
}

export function wholeBetween(least: number, most: number): Check {
  return (value) => Number.isInteger(value) && between(least, most)(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function recordOf(checks: Record<string, Check>): Check {
  return (value) =>
    Object.keys(soundFields<object>(value, checks)).length === Object.keys(checks).length;
}

/** Leaves out each field that is unknown or makes no sense. */
export function soundFields<T>(stored: unknown, checks: Checks<T>): Partial<T> {
  const entries = Object.entries(stored ?? {}).filter(
    ([field, value]) => Object.hasOwn(checks, field) && checks[field as keyof T](value),
  );
  return Object.fromEntries(entries) as Partial<T>;
}
