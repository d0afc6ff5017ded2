import type { NetworkDocument } from './document';
import { attributeNames, groupsOf } from './groups';

/** The nodes that share one value of an attribute. */
export interface NamedGroup {
  readonly attribute: string;
  readonly name: string;
  readonly ids: string[];
}

/**
 * Every group that is worth offering. An attribute with under two nodes to a value, on average, is
 * a name or a measurement, and does not group the nodes.
 */
export function namedGroups(document: Pick<NetworkDocument, 'nodes'>): NamedGroup[] {
  return attributeNames(document).flatMap((attribute) => {
    const { names, groupOfNode } = groupsOf(document, attribute);
    if (2 * names.length > document.nodes.length) return [];
    const groups = names.map((name): NamedGroup => ({ attribute, name, ids: [] }));
    document.nodes.forEach(({ id }, k) => groups[groupOfNode[k]]?.ids.push(id));
    return groups;
  });
}
