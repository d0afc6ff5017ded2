import { InputError } from './input-error';

/** JSON.parse that allows a byte-order mark and names the line and column of any damage. */
export function parseJson(text: string): unknown {
  const json = text.replace(/^\uFEFF/, '');
  if (json.trim() === '') throw new InputError('The document is empty.');
  try {
    return JSON.parse(json);
  } catch {
    // Engines word this error differently, and several give no position.
    const offset = firstFault(json);
    const lines = json.slice(0, offset).split(/\r\n|\r|\n/);
    const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    const found = json.slice(offset, offset + 20).split(/[\r\n]/)[0];
    const cause =
      offset >= json.length
        ? 'it ends too early, so it may have been cut off'
        : `did not expect ${JSON.stringify(found)}`;
    throw new InputError(`The document is not valid JSON at ${place}: ${cause}.`);
  }
}

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The offset at which the text stops being JSON. No recursion, so any depth is safe. */
function firstFault(text: string): number {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const takeMark = (mark: string): boolean => take(SPACE) && text[at] === mark && ++at > 0;
  const takeString = (): boolean => {
    if (!takeMark('"')) return false;
    while (text[at] !== '"') {
      if (at >= text.length || text[at] < ' ') return false;
      if (text[at] !== '\\') at++;
      else if (!take(ESCAPE)) return false;
    }
    return takeMark('"');
  };

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !(takeString() && takeMark(':'))) return at;
    const closer = takeMark('{') ? '}' : takeMark('[') ? ']' : undefined;
    if (closer !== undefined && !takeMark(closer)) {
      closers.push(closer);
      continue;
    }
    if (closer === undefined && !(text[at] === '"' ? takeString() : take(LITERAL))) return at;
    while (closers.length > 0 && takeMark(closers[closers.length - 1])) closers.pop();
    take(SPACE);
    if (closers.length === 0 || !takeMark(',')) return at;
  }
}
