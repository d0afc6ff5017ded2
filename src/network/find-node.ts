import type { NetworkDocument } from './document';
import { describe } from './fields';
import { InputError } from './input-error';

/** The position of the node with this id, or else of the only node with this label. */
export function findNode({ nodes }: NetworkDocument, name: string): number {
  const byId = nodes.findIndex(({ id }) => id === name);
  if (byId >= 0) return byId;
  const labelled = nodes.filter(({ label }) => label === name);
  if (labelled.length === 1) return nodes.indexOf(labelled[0]);
  const ids = (labelled.length > 0 ? labelled : nodes).map(({ id }) => id);
  throw new InputError(
    labelled.length > 0
      ? `Several nodes are labelled ${describe(name)}. Use an id: ${someOf(ids)}.`
      : `No node has the id or label ${describe(name)}. The ids are: ${someOf(ids)}.`,
  );
}

/** The start of a list of names, quoted. */
export function someOf(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map(describe).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown || 'none';
}
