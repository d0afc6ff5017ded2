import { createContext, useContext } from 'react';

export interface KitNotice {
  message: string;
  tone?: 'info' | 'error';
  action?: { label: string; run(): void };
}

/** What the kit needs from the app around it. The shell supplies it, so the kit reads no store. */
export interface KitEnvironment {
  theme: 'system' | 'light' | 'dark';
  /** Whether type and lines are enlarged for a projector. */
  presenting: boolean;
  /** Whether the panels stand one above the other, on a page that scrolls. */
  stacked: boolean;
  /** Whether the wheel and a swipe scroll this page or its host, instead of moving a picture. */
  scrollsPage: boolean;
  notify(notice: KitNotice): void;
  /** Runs an action when the latest edits reach the screen, which may be a moment from now. */
  withScreen(action: () => void): void;
}

export const KitContext = createContext<KitEnvironment | null>(null);

export function useKitEnvironment(): KitEnvironment {
  const environment = useContext(KitContext);
  if (!environment) throw new Error('A component of the kit must be inside a KitContext.');
  return environment;
}

export function useStacked(): boolean {
  return useKitEnvironment().stacked;
}
