import { create } from 'zustand';

/** Whether the question bar's chooser of outputs is open. A remedy opens it from elsewhere. */
export const useOutputChooser = create<{ isOpen: boolean }>(() => ({ isOpen: false }));

export function showOutputChooser(isOpen: boolean): void {
  useOutputChooser.setState({ isOpen });
}
