import { InputError } from '../../network/input-error';

/** Ample for 2,000 numbers or names, and it bounds the work of splitting a line. */
const MAX_LINE = 1_000_000;

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** One at a time, so that a refusal need not wait for the whole file to be split. */
export function* linesOf(text: string): Generator<Line, void> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end - start > MAX_LINE) {
      throw new InputError(`Line ${number} is longer than the limit of a million characters.`);
    }
    yield { number, text: text.slice(start, end) };
    start = end + 1;
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Split at white space, except within double quotes. */
export function wordsOf(text: string): string[] {
  if (!text.includes('"')) return text.match(/\S+/g) ?? [];
  return Array.from(text.matchAll(/"((?:[^"\\]|\\.|"")*)"(?!\S)|\S+/g), ([word, inner]) =>
    inner === undefined ? word : inner.replace(/["\\]"/g, '"'),
  );
}
