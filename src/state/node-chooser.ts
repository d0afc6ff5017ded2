import { create } from 'zustand';

export type NodeRole = 'inputs' | 'outputs';

/** Which of the question bar's choosers is open. A remedy or a command may open one from afar. */
export const useNodeChooser = create<{ role: NodeRole | null }>(() => ({ role: null }));

export function openNodeChooser(role: NodeRole): void {
  useNodeChooser.setState({ role });
}

export function closeNodeChooser(role: NodeRole): void {
  if (useNodeChooser.getState().role === role) useNodeChooser.setState({ role: null });
}
