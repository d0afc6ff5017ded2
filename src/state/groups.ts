import { useMemo } from 'react';
import { groupsOf, type Groups } from '../network/groups';
import { useDocument } from './document';
import type { Model } from './model';
import { useView } from './view';

export interface ShownGroups extends Groups {
  /** Each group's place among all the document's groups, which decides its colour. */
  readonly colors: readonly number[];
}

/** The groups that the view asks for, in a model's order of nodes. Null where there are none. */
export function useGroups({ ids }: Model): ShownGroups | null {
  const nodes = useDocument(({ document }) => document.nodes);
  const attribute = useView((view) => view.groupBy);
  return useMemo(() => {
    if (attribute === null) return null;
    // The model may have only some of the nodes. Its groups keep their order and their colours.
    const all = groupsOf({ nodes }, attribute);
    const groupOfId = new Map(nodes.map(({ id }, k) => [id, all.groupOfNode[k]]));
    const found = ids.map((id) => groupOfId.get(id) ?? -1);
    const colors = [...new Set(found)].filter((group) => group >= 0).sort((a, b) => a - b);
    if (colors.length === 0) return null;
    const names = colors.map((group) => all.names[group]);
    return { names, colors, groupOfNode: found.map((group) => colors.indexOf(group)) };
  }, [attribute, ids, nodes]);
}
