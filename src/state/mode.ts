import { createPaced } from './paced-store';

export const EMBED_PANELS = ['metrics', 'graph', 'matrix', 'edge'] as const;

export type EmbedPanel = (typeof EMBED_PANELS)[number];

export interface Embed {
  panels: readonly EmbedPanel[];
  /** Weights may change, but no node, edge or input may come or go. */
  locked: boolean;
}

export type Theme = 'system' | 'light' | 'dark';

/** How the app is shown on this screen. None of it travels with a network. */
interface Mode {
  theme: Theme;
  presenting: boolean;
  /** The sheet of gestures and keys is open. */
  helping: boolean;
  embed: Embed | null;
}

export const useMode = createPaced<Mode>(() => ({
  theme: 'system',
  presenting: false,
  helping: false,
  embed: null,
}));

export function useLocked(): boolean {
  return useMode(({ embed }) => embed?.locked ?? false);
}
