import { create } from 'zustand';
import { useDocument } from './document';

/** The nodes whose neighbourhood the graph shows alone. With none, it shows the whole network. */
export const useFocus = create<{ nodes: readonly string[] }>(() => ({ nodes: [] }));

export function focusOn(nodes: readonly string[]): void {
  useFocus.setState({ nodes });
}

export function leaveFocus(): void {
  if (useFocus.getState().nodes.length > 0) focusOn([]);
}

// The focus does not outlast its nodes, or pass to another network that has the same ids.
// A new node ends it too, since that node would be hidden.
useDocument.subscribe(({ document, slot }, before) => {
  if (slot !== before.slot || document.nodes.length > before.document.nodes.length)
    return leaveFocus();
  const { nodes } = useFocus.getState();
  const kept = nodes.filter((id) => document.nodes.some((node) => node.id === id));
  if (kept.length < nodes.length) focusOn(kept);
});
