import type { EdgeEnds, NetworkDocument, NetworkNode } from './document';
import { describe } from './fields';
import { InputError } from './input-error';

/** The position of the one node with this id or label. An exact match wins over another letter case. */
export function findNode({ nodes }: NetworkDocument, name: string): number {
  const byId = nodes.findIndex(({ id }) => id === name);
  if (byId >= 0) return byId;
  const exact = nodes.filter(({ label }) => label === name);
  const labelled = exact.length > 0 ? exact : nodes.filter((node) => isNamed(node, name));
  if (labelled.length === 1) return nodes.indexOf(labelled[0]);
  const ids = (labelled.length > 0 ? labelled : nodes).map(({ id }) => id);
  throw new InputError(
    labelled.length > 0
      ? `Several nodes are labelled ${describe(name)}. Use an id: ${someOf(ids)}.`
      : `No node has the id or label ${describe(name)}. The ids are: ${someOf(ids)}.`,
  );
}

export function sameIgnoringCase(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function isNamed({ id, label = id }: NetworkNode, name: string): boolean {
  return sameIgnoringCase(id, name) || sameIgnoringCase(label, name);
}

export function isNode({ nodes }: NetworkDocument, name: string): boolean {
  return nodes.some(({ id, label }) => id === name || label === name);
}

/** Spaces round a name are dropped, unless they are part of it. */
export function trimmed(document: NetworkDocument, name: string): string {
  return isNode(document, name) ? name : name.trim();
}

/** Splits "from,to". A name may hold commas itself, so the split is where both halves name a node. */
export function splitNodePair(document: NetworkDocument, pair: string): EdgeEnds | undefined {
  const splits = [...pair.matchAll(/,/g)].map(({ index }) => ({
    source: trimmed(document, pair.slice(0, index)),
    target: trimmed(document, pair.slice(index + 1)),
  }));
  if (splits.length === 1) return splits[0];
  const known = splits.filter(
    (ends) => isNode(document, ends.source) && isNode(document, ends.target),
  );
  return known.length === 1 ? known[0] : undefined;
}

/** The start of a list of names, quoted. */
export function someOf(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map(describe).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown || 'none';
}
