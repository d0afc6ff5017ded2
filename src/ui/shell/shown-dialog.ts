import { create } from 'zustand';
import type { Incoming } from '../dialogs/import/incoming';

type Shown =
  | 'find'
  | 'examples'
  | 'paste'
  | 'inputs'
  | 'export'
  | 'share'
  | 'capture'
  | (Incoming & { serial: number })
  | null;

/** The header's dialog that is open. A button, a menu or Find may each ask for one. */
export const useShownDialog = create<{ shown: Shown }>(() => ({ shown: null }));

export function showDialog(shown: Shown): void {
  useShownDialog.setState({ shown });
}
