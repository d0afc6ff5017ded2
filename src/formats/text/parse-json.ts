import { InputError } from '../../network/input-error';
import { parseJson } from '../../network/json';
import { checkDepth } from '../limits';

/** Beyond any network within the limits; each one costs far more memory than its two bytes. */
const MAX_CONTAINERS = 5_000_000;

/** Checks the nesting, and quotes the bare NaN and Infinity that Python writes. */
function prepared(text: string): string {
  const pieces: string[] = [];
  let [depth, containers, copied, inString] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      checkDepth(++depth, 'JSON');
      if (++containers > MAX_CONTAINERS) {
        throw new InputError('The file has more than the limit of five million JSON objects.');
      }
    } else if (character === 'N' || character === 'I' || character === '-') {
      const word = ['NaN', 'Infinity', '-Infinity'].find((each) => text.startsWith(each, at));
      if (!word) continue;
      pieces.push(text.slice(copied, at), `"${word}"`);
      copied = at + word.length;
      at = copied - 1;
    }
  }
  return pieces.join('') + text.slice(copied);
}

export function parseJsonFile(text: string): unknown {
  return parseJson(prepared(text));
}

export type JsonObject = Record<string, unknown>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
