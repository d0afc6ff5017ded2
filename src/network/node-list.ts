import { labelOf, type NetworkDocument } from './document';
import { InputError } from './input-error';
import { selectNodes } from './node-selection';

export interface NodeList {
  readonly ids: string[];
  /** The parts of the text that name no node, or no single one. */
  readonly unmatched: { readonly name: string; readonly reason: string }[];
}

const SEPARATORS = /[,;\t]/;
/** What surrounds a name that was copied from a sentence or from a program's list. */
const PUNCTUATION = /^(?:and\s+|(?:in|out)puts?:\s*)?[[('"“‘]*|[\])'"”’.]*$/gi;

/** The names that mean one node exactly. An id wins over a label. */
function exactNames({ nodes }: NetworkDocument): Map<string, string | null> {
  const names = new Map<string, string | null>();
  for (const { id, label } of nodes) if (label) names.set(label, names.has(label) ? null : id);
  for (const { id } of nodes) names.set(id, id);
  return names;
}

/** The names, in lower case, that only one node has. */
function caselessNames({ nodes }: NetworkDocument): Map<string, string | null> {
  const names = new Map<string, string | null>();
  for (const { id, label = id } of nodes) {
    for (const name of new Set([id.toLowerCase(), label.toLowerCase()]))
      names.set(name, names.has(name) ? null : id);
  }
  return names;
}

/**
 * Reads a selection (see `selectNodes`) as people type and paste it: its parts may also be
 * separated by lines, tabs, semicolons or spaces, and be quoted. Every faulty part is reported.
 */
export function readNodeList(document: NetworkDocument, text: string): NodeList {
  if (text.trim() === 'all') return { ids: selectNodes(document, 'all'), unmatched: [] };
  const [exact, caseless] = [exactNames(document), caselessNames(document)];

  function readName(name: string): NodeList {
    // The two tables spare a long list a search through every node for each name.
    const id = exact.get(name) ?? (name === 'all' ? null : caseless.get(name.toLowerCase()));
    try {
      return { ids: id ? [id] : selectNodes(document, name), unmatched: [] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ids: [], unmatched: [{ name, reason: error.message }] };
    }
  }

  function readPart(part: string): NodeList[] {
    if (part === '') return [];
    const asWritten = readName(part);
    if (asWritten.ids.length > 0) return [asWritten];
    const bare = part.replace(PUNCTUATION, '');
    if (bare !== part) return readPart(bare.trim());
    // A name may hold spaces, so they separate names only where some word is a name by itself.
    const words = /\s/.test(part) && !part.includes('=') ? part.split(/\s+/).flatMap(readPart) : [];
    return words.some(({ ids }) => ids.length > 0) ? words : [asWritten];
  }

  const lists = text
    .split(/\r?\n/)
    .flatMap((line) =>
      exact.get(line)
        ? [readName(line)]
        : line.split(SEPARATORS).flatMap((part) => readPart(part.trim())),
    );
  return {
    ids: [...new Set(lists.flatMap(({ ids }) => ids))],
    unmatched: lists.flatMap(({ unmatched }) => unmatched),
  };
}

/** A text that `readNodeList` reads as these nodes. It uses labels where they are unambiguous. */
export function writeNodeList(document: NetworkDocument, ids: readonly string[]): string {
  const exact = exactNames(document);
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const names = ids.map((id) => (exact.get(labels.get(id)!) === id ? labels.get(id)! : id));
  const needsLines = names.some((name) => SEPARATORS.test(name) || name !== name.trim());
  const text = names.join(needsLines ? '\n' : ', ');
  // Alone, this word would mean every node.
  return text === 'all' ? 'all,' : text;
}
