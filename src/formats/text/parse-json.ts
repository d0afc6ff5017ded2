import { MAX_NODES } from '../../network/document';
import { InputError } from '../../network/input-error';
import { parseJson } from '../../network/json';
import { checkDepth, tooManyNodes } from '../limits';

/** Beyond any network within the limits; each one costs far more memory than its few bytes. */
const MAX_VALUES = 12_000_000;
/** Down to `elements.nodes`, as Cytoscape has it. */
const NODE_LIST_DEPTH = 3;

/** Checks the limits before anything is built, and quotes the bare NaN and Infinity that Python writes. */
function prepared(text: string): string {
  const pieces: string[] = [];
  /** For each open bracket: how many nodes its list has had, or NaN if it is not one of nodes. */
  const open: number[] = [];
  let [values, copied, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') {
      const nodes = open.pop() ?? 0;
      if (nodes > MAX_NODES) throw tooManyNodes(nodes);
    } else if (character === '[' || character === '{') {
      const mayListNodes = character === '[' && open.length < NODE_LIST_DEPTH;
      const listsNodes =
        mayListNodes && /"nodes"\s*:\s*$/.test(text.slice(Math.max(0, at - 20), at));
      checkDepth(open.push(listsNodes ? 1 : NaN), 'JSON');
      values++;
    } else if (character === ',' && open.length > 0) {
      open[open.length - 1]++;
      values++;
    } else if (character === 'N' || character === 'I' || character === '-') {
      const word = ['NaN', 'Infinity', '-Infinity'].find((each) => text.startsWith(each, at));
      if (!word) continue;
      pieces.push(text.slice(copied, at), `"${word}"`);
      copied = at + word.length;
      at = copied - 1;
    }
    if (values > MAX_VALUES) {
      throw new InputError('The file has more than the limit of 12 million JSON values.');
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
