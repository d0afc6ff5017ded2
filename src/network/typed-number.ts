const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const MINUS_SIGNS = /[−‒–—﹣－]/g;

function readDecimal(text: string): number {
  const trimmed = text.trim().replace(/^([+-])\s+/, '$1');
  if (!DECIMAL.test(trimmed)) return NaN;
  const value = Number(trimmed.replace(',', '.'));
  const underflowed = value === 0 && /^[^e]*[1-9]/i.test(trimmed);
  return underflowed ? NaN : value;
}

/** A number as people type one: `0,5`, `1e-3`, `−0.2`, `1/3`. Undefined if it is none. */
export function readTypedNumber(text: string): number | undefined {
  const parts = text.replace(MINUS_SIGNS, '-').split('/').map(readDecimal);
  if (parts.length > 2 || !parts.every(Number.isFinite)) return undefined;
  const value = parts[0] / (parts[1] ?? 1);
  return Number.isFinite(value) ? value : undefined;
}
