import { MAX_NODES } from '../network/document';
import { InputError } from '../network/input-error';

const MAX_BYTES = 100_000_000;
const MAX_LINES = 10_000_000;
const MAX_DEPTH = 64;
/** A narrow array is a list, such as the branches of a grid, and may be longer than the nodes. */
const MAX_LIST = { length: 100_000, width: 40 };

export function checkSize(bytes: number, unpacked = false): void {
  if (bytes <= MAX_BYTES) return;
  const when = unpacked ? ' once unpacked' : '';
  throw new InputError(`The file is larger than the limit of ${MAX_BYTES / 1e6} MB${when}.`);
}

/** Line by line, a file of nothing but line ends would take minutes and gigabytes. */
export function checkLineCount(text: string): void {
  if (text.length <= MAX_LINES) return;
  for (const end of '\n\r') {
    for (let at = 0, lines = 0; (at = text.indexOf(end, at) + 1);) {
      if (++lines > MAX_LINES) {
        throw new InputError(
          `The file has more than the limit of ${MAX_LINES / 1e6} million lines.`,
        );
      }
    }
  }
}

export function checkDepth(depth: number, place: string): void {
  if (depth > MAX_DEPTH) {
    throw new InputError(`${place}: the file is nested deeper than the limit of ${MAX_DEPTH}.`);
  }
}

export function isWithinShape(rows: number, cols: number): boolean {
  const [length, width] = rows > cols ? [rows, cols] : [cols, rows];
  return length <= MAX_NODES || (length <= MAX_LIST.length && width <= MAX_LIST.width);
}

/** Without a count where finding it would take long. */
export function tooManyNodes(count?: number): InputError {
  const limit = MAX_NODES.toLocaleString('en');
  const excess =
    count === undefined
      ? `more than ${limit} nodes, which is the limit`
      : `${count.toLocaleString('en')} nodes, and the limit is ${limit}`;
  return new InputError(`The network has ${excess}. Open a part of it, or merge nodes first.`);
}
