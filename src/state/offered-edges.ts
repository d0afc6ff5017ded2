import { useEffect } from 'react';
import { create } from 'zustand';
import type { Edge } from '../network/document';

const NONE: readonly Edge[] = [];

/** Absent edges that a panel suggests. The graph draws each as a ghost that one click adds. */
export const useOfferedEdges = create<{ edges: readonly Edge[] }>(() => ({ edges: NONE }));

/** Offers a memoised list of edges, each with the weight to give it, while the caller is mounted. */
export function useOfferEdges(edges: readonly Edge[] | undefined): void {
  useEffect(() => {
    if (!edges) return;
    useOfferedEdges.setState({ edges });
    return () => useOfferedEdges.setState({ edges: NONE });
  }, [edges]);
}
