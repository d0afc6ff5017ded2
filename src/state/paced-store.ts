// A small network's answer comes within a frame. Drawing the edit first, with every result marked
// as out of date, would make it miss that frame, so the screen waits a moment and shows both at once.
import { createStore, useStore, type StoreApi, type UseBoundStore } from 'zustand';

/** Just under one frame at 60 Hz, which is 16.7 ms. */
export const LONGEST_HOLD_MS = 14;

const waiting = new Set<() => void>();
let hold: ReturnType<typeof setTimeout> | undefined;

function show(): void {
  if (hold !== undefined) return;
  const actions = [...waiting];
  waiting.clear();
  for (const action of actions) action();
}

/** Runs this when the latest changes to the paced stores go to the screen. */
export function withScreen(action: () => void): void {
  // This waits two microtasks, so that code which reacts in the first can still hold the screen.
  if (waiting.size === 0) queueMicrotask(() => queueMicrotask(show));
  waiting.add(action);
}

export function holdScreen(): void {
  hold ??= setTimeout(releaseScreen, LONGEST_HOLD_MS);
}

export function releaseScreen(): void {
  clearTimeout(hold);
  hold = undefined;
  show();
}

/** Like zustand's `create`, but components see a change only once the screen is not held. */
export function createPaced<T>(initial: () => T): UseBoundStore<StoreApi<T>> {
  const store = createStore<T>(initial);
  const shown = createStore<T>(store.getState);
  const publish = (): void => shown.setState(store.getState(), true);
  store.subscribe(() => withScreen(publish));
  const useShown = (selector: (state: T) => unknown = (state) => state): unknown =>
    useStore(shown, selector);
  return Object.assign(useShown, store) as UseBoundStore<StoreApi<T>>;
}
