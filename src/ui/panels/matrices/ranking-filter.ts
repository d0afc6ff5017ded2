import { labelOf, type NetworkDocument } from '../../../network/document';
import { sameIgnoringCase } from '../../../network/find-node';
import { groupsOf } from '../../../network/groups';
import { InputError } from '../../../network/input-error';
import { selectNodes } from '../../../network/node-selection';

/** The ids that a filter's text stands for: a group, else a selection, else a part of a name. */
export function nodesFiltered(
  document: NetworkDocument,
  groupBy: string | null,
  text: string,
): string[] {
  const { nodes } = document;
  if (groupBy !== null) {
    const { names, groupOfNode } = groupsOf(document, groupBy);
    const group = names.findIndex((name) => sameIgnoringCase(name, text));
    if (group >= 0) return nodes.filter((_, k) => groupOfNode[k] === group).map(({ id }) => id);
  }
  try {
    return selectNodes(document, text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const part = text.toLowerCase();
    return nodes.filter((node) => labelOf(node).toLowerCase().includes(part)).map(({ id }) => id);
  }
}
