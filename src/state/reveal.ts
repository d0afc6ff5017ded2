import { create } from 'zustand';

/**
 * Counts the requests to bring the selection into view. The graph and the heatmap each pan and zoom
 * to the selected nodes or edge when the count changes.
 */
export const useReveal = create<{ requests: number }>(() => ({ requests: 0 }));

export function revealSelection(): void {
  useReveal.setState(({ requests }) => ({ requests: requests + 1 }));
}
