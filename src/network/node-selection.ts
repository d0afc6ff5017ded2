import { attributeOf, labelOf, type NetworkDocument, type NetworkNode } from './document';
import { describe } from './fields';
import { findNode, isNamed, isNode, sameIgnoringCase, someOf, trimmed } from './find-node';
import { attributeNames, groupsOf } from './groups';
import { InputError } from './input-error';

/**
 * The ids that a selection names, in its order. A selection is a comma-separated list of ids,
 * labels, patterns (`AVA*`) and attribute tests (`system=visual`), or `all`. An exact id or label
 * wins; otherwise letter case is ignored. A part that matches no node is an error.
 */
export function selectNodes(document: NetworkDocument, selection: string): string[] {
  if (selection === 'all') return document.nodes.map(({ id }) => id);
  const parts = isNode(document, selection) ? [selection] : selection.split(',');
  const names = parts.map((part) => trimmed(document, part)).filter((name) => name !== '');
  if (names.length === 0) throw new InputError('The selection names no node.');
  return [...new Set(names.flatMap((name) => nodesMatching(document, name)).map(({ id }) => id))];
}

function nodesMatching(document: NetworkDocument, part: string): NetworkNode[] {
  const { nodes } = document;
  if (!nodes.some((node) => isNamed(node, part))) {
    if (sameIgnoringCase(part, 'all')) return nodes;
    if (part.includes('=')) return passingTest(document, part);
    if (part.includes('*')) return matchingPattern(document, part);
  }
  return [nodes[findNode(document, part)]];
}

function matchingPattern({ nodes }: NetworkDocument, pattern: string): NetworkNode[] {
  const found = nodes.filter((node) => fits(pattern, labelOf(node)) || fits(pattern, node.id));
  if (found.length > 0) return found;
  throw new InputError(
    `No node matches ${describe(pattern)}. The names are: ${someOf(nodes.map(labelOf))}.`,
  );
}

function passingTest(document: NetworkDocument, test: string): NetworkNode[] {
  const sign = test.indexOf('=');
  const [given, wanted] = [test.slice(0, sign).trim(), test.slice(sign + 1).trim()];
  const name = findAttribute(document, given);
  const passing = (passes: (value: string) => boolean): NetworkNode[] =>
    document.nodes.filter((node) => {
      const value = attributeOf(node, name);
      return value !== undefined && passes(String(value));
    });
  const exact = passing((value) => value === wanted);
  const found = exact.length > 0 ? exact : passing((value) => fits(wanted, value));
  if (found.length > 0) return found;
  const values = someOf(groupsOf(document, name).names);
  throw new InputError(
    `No node's ${describe(name)} is ${describe(wanted)}. The values are: ${values}.`,
  );
}

/** An attribute's name as the document spells it. */
export function findAttribute(document: NetworkDocument, given: string): string {
  const names = attributeNames(document);
  const name = names.includes(given) ? given : names.find((each) => sameIgnoringCase(each, given));
  if (name !== undefined) return name;
  throw new InputError(
    `No node has the attribute ${describe(given)}. The attributes are: ${someOf(names)}.`,
  );
}

/** Whether the text fits a pattern in which `*` stands for any characters. Letter case is ignored. */
function fits(pattern: string, text: string): boolean {
  const [first, ...pieces] = pattern.toLowerCase().split('*');
  const lower = text.toLowerCase();
  const last = pieces.pop();
  if (last === undefined) return lower === first;
  let end = first.length;
  for (const piece of pieces) {
    const start = lower.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return lower.startsWith(first) && lower.slice(end).endsWith(last);
}
