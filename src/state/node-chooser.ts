import { create } from 'zustand';

export type NodeRole = 'inputs' | 'outputs';

/**
 * Which of the question bar's choosers is open. It is in a store so that a remedy or a command can
 * open one.
 */
export const useNodeChooser = create<{ role: NodeRole | null }>(() => ({ role: null }));

export function openNodeChooser(role: NodeRole): void {
  useNodeChooser.setState({ role });
}

export function closeNodeChooser(role: NodeRole): void {
  if (useNodeChooser.getState().role === role) useNodeChooser.setState({ role: null });
}
