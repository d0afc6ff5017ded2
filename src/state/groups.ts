import { useMemo } from 'react';
import { groupsOf, type Groups } from '../network/groups';
import { useDocument } from './document';
import type { Model } from './model';
import { useView } from './view';

/** The groups that the view asks for, in a model's order of nodes. Null where there are none. */
export function useGroups({ ids }: Model): Groups | null {
  const nodes = useDocument(({ document }) => document.nodes);
  const attribute = useView((view) => view.groupBy);
  return useMemo(() => {
    if (attribute === null) return null;
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const groups = groupsOf({ nodes: ids.map((id) => byId.get(id) ?? { id }) }, attribute);
    return groups.names.length > 0 ? groups : null;
  }, [attribute, ids, nodes]);
}
