import { useMemo, useState } from 'react';
import type { EdgeIndex } from '../../../api/model';
import type { EdgeEnds } from '../../../network/document';
import { reversed, sameEdge } from '../../../network/edits';
import { edgeEndsIn, edgeIndexIn, type Model } from '../../../state/model';
import { selectEdge, useSelectedEdge } from '../../../state/selection';

/**
 * The selected edge, for two lists that each choose one end. The selection holds an undirected edge
 * from its earlier node, but the lists keep the order in which the user chose the ends.
 */
export function useEdgeChoice(
  model: Model,
): [edge: EdgeIndex | null, choose: (end: keyof EdgeIndex, node: number) => void] {
  const selected = useSelectedEdge();
  const [chosen, setChosen] = useState<EdgeEnds>();
  const isTurned = model.system.symmetric && chosen && sameEdge(reversed(chosen), selected);
  const ends = isTurned ? chosen : selected;
  const edge = useMemo(() => edgeIndexIn(model, ends), [model, ends]);
  function choose(end: keyof EdgeIndex, node: number): void {
    const other = (node + 1) % model.ids.length;
    const next = edgeEndsIn(model, { source: other, target: other, ...edge, [end]: node });
    setChosen(next);
    selectEdge(next);
  }
  return [edge, choose];
}
