import { useEffect } from 'react';
import { create } from 'zustand';
import type { Overlay } from '../../panels/graph/overlay';

export const useOverlay = create<{ overlay?: Overlay }>(() => ({}));

/** Lays a memoised overlay on the Design view's graph for as long as the caller is mounted. */
export function useGraphOverlay(overlay: Overlay | undefined): void {
  useEffect(() => {
    useOverlay.setState({ overlay });
    return () => useOverlay.setState({ overlay: undefined });
  }, [overlay]);
}
