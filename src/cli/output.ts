import type { OnProgress } from '../api/model';
import { roundToward, type Direction } from '../network/rounding';

const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CLEAR_LINE = '\r\x1b[K';
/** As many as C's %g prints. --json gives them all. */
export const SHOWN_DIGITS = 6;

let isProgressShown = false;

/** Spells out the characters with which a label could move the cursor or reorder a line. */
export function harmless(text: string): string {
  return text.replace(CONTROLS, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** One line on standard error. */
export function note(message: string): void {
  clearProgress();
  process.stderr.write(`${harmless(message)}\n`);
}

/** Keeps one line of a terminal up to date, once the work has taken a second. */
export function progressLine(): OnProgress {
  let due = performance.now() + 1000;
  return (stage, fraction) => {
    if (!process.stderr.isTTY || performance.now() < due) return;
    due = performance.now() + 200;
    const share = fraction === undefined ? '…' : ` ${Math.floor(100 * fraction)} %`;
    process.stderr.write(CLEAR_LINE + stage + share);
    isProgressShown = true;
  };
}

/** Warnings go to standard error, and the result to standard output, as JSON or for a person. */
export function printResult<T extends object>(
  result: T & { warnings?: readonly string[] },
  json: boolean | undefined,
  toLines: (result: T) => string[],
): void {
  clearProgress();
  for (const warning of result.warnings ?? []) note(`warning: ${warning}`);
  const lines = json ? [JSON.stringify(result)] : toLines(result);
  process.stdout.write(`${lines.map(harmless).join('\n')}\n`);
}

/** No more significant digits than are trusted, and no more than a person wants. */
export function figure(value: number, trusted = SHOWN_DIGITS, most = SHOWN_DIGITS): string {
  const digits = Math.min(most, Math.floor(trusted));
  if (value === 0) return '0';
  if (digits < 1) return '?';
  return Math.abs(value) < 1e-4 ? value.toExponential(digits - 1) : value.toPrecision(digits);
}

/** A limit or a bound, rounded in the direction in which it still holds. */
export function boundFigure(direction: Direction, value: number, digits = SHOWN_DIGITS): string {
  return figure(roundToward(direction, value, digits), digits, digits);
}

/** Lines of aligned columns. The first `textColumns` are set left, and the rest, numbers, right. */
export function table(rows: readonly (readonly string[])[], textColumns = Infinity): string[] {
  const cells = rows.map((row) => row.map(harmless));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, k) => (widths[k] = Math.max(widths[k] ?? 0, cell.length)));
  }
  const pad = (cell: string, k: number): string =>
    k < textColumns ? cell.padEnd(widths[k]) : cell.padStart(widths[k]);
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}
