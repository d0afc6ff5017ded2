import { useMemo } from 'react';
import type { ChangedEdge } from '../../../network/comparison';
import type { NetworkDocument } from '../../../network/document';
import { comparisonOf, useBaseline } from '../../../state/baseline';

/** More marks than this would hide the network. */
const MOST_MARKED = 10;

/** The edges whose weights differ from the baseline's. */
export interface ChangedEdges {
  /** Those that differ most. */
  marked: readonly ChangedEdge[];
  total: number;
}

export function useChangedEdges(document: NetworkDocument): ChangedEdges | undefined {
  const baseline = useBaseline();
  return useMemo(() => {
    const edges = baseline ? comparisonOf(document, baseline).edges : [];
    return edges.length > 0
      ? { marked: edges.slice(0, MOST_MARKED), total: edges.length }
      : undefined;
  }, [document, baseline]);
}
