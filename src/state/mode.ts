import { createPaced } from './paced-store';

export const EMBED_PANELS = ['metrics', 'graph', 'matrix', 'edge'] as const;

export type EmbedPanel = (typeof EMBED_PANELS)[number];

export interface Embed {
  panels: readonly EmbedPanel[];
  /** Weights may change, but no node, edge or input may come or go. */
  locked: boolean;
}

export const LOCKS = ['structure', 'weights', 'metric'] as const;

export type Lock = (typeof LOCKS)[number];

export type Theme = 'system' | 'light' | 'dark';

/** How the app is shown on this screen. None of it travels with a network. */
interface Mode {
  theme: Theme;
  presenting: boolean;
  /** The sheet of gestures and keys is open. */
  helping: boolean;
  /** The tour of the screen is running. */
  touring: boolean;
  /** The network's caption is being edited. */
  writingNotes: boolean;
  embed: Embed | null;
  /** What the lesson's step on screen has locked. */
  locks: readonly Lock[];
}

export const useMode = createPaced<Mode>(() => ({
  theme: 'system',
  presenting: false,
  helping: false,
  touring: false,
  writingNotes: false,
  embed: null,
  locks: [],
}));

export function useLocked(): boolean {
  return useMode(({ embed, locks }) => embed?.locked || locks.includes('structure'));
}
