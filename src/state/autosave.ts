import { messageOf } from '../network/error-message';
import { onDatabaseClosed } from './database';
import { destinationOf, discardRevision, isEdited, saveRevision } from './destinations';
import { useDocument, type Revision } from './document';
import { useMode } from './mode';
import { announceOpen, listenToOtherTabs } from './other-tabs';
import { createPaced, withScreen } from './paced-store';
import { adoptRecoveryCopies, forgetRecoveryCopy, leaveRecoveryCopies } from './recovery-copies';
import { useView } from './view';
import { recall, remember, rememberForTabAndBrowser } from './web-storage';
import { inSandbox } from './workspace';

interface AutosaveState {
  saving: boolean;
  failure: string | null;
  /** Another tab has since saved a newer version of the network on the screen. */
  outdated: boolean;
}

export const useAutosave = createPaced<AutosaveState>(() => ({
  saving: false,
  failure: null,
  outdated: false,
}));

/** The latest revision of each network that IndexedDB is not known to have. */
const queue = new Map<string, Revision>();

let showing: Revision | undefined;
let isWorking = false;
let hasAskedToPersist = false;

/** The example that opens when no saved network does. A reload tries the last network again. */
let fallback: string | undefined;

export function unsavedRevisions(): Revision[] {
  return [...queue.values()].filter(isEdited);
}

export function shownSlot(): string | undefined {
  return showing && destinationOf(showing).slot;
}

function noteShownSlot(): void {
  if (!showing) return;
  const { slot } = destinationOf(showing);
  announceOpen(slot);
  if (!showing.untouched || showing.slot !== fallback) rememberForTabAndBrowser('slot', slot);
}

/** Without this, a browser that is short of space may evict the networks. Firefox asks the user. */
function askToPersist(): void {
  if (!hasAskedToPersist) navigator.storage?.persist?.().catch(() => undefined);
  hasAskedToPersist = true;
}

async function save(revision: Revision): Promise<void> {
  if (!revision.untouched && isEdited(revision)) askToPersist();
  if (revision.untouched && revision.slot !== showing?.slot) await discardRevision(revision);
  else {
    const { slot } = destinationOf(revision);
    const outcome = await saveRevision(revision).finally(() => {
      if (destinationOf(revision).slot !== slot) noteShownSlot();
    });
    if (revision.slot === showing?.slot) useAutosave.setState({ outdated: outcome === 'outdated' });
  }
  if (queue.get(revision.slot) !== revision) return;
  queue.delete(revision.slot);
  forgetRecoveryCopy(revision);
}

export async function saveNow(): Promise<void> {
  if (unsavedRevisions().length > 0) useAutosave.setState({ saving: true });
  if (isWorking) return;
  isWorking = true;
  // One network that does not fit must not keep the others from being saved.
  const failures = new Map<Revision, string>();
  const waiting = (): Revision[] => [...queue.values()];
  let revision: Revision | undefined;
  while ((revision = waiting().find((each) => !failures.has(each)))) {
    try {
      await save(revision);
    } catch (error) {
      failures.set(revision, messageOf(error));
      useAutosave.setState({ failure: messageOf(error) });
    }
  }
  isWorking = false;
  useAutosave.setState({ saving: false, failure: failures.get(waiting()[0]) ?? null });
}

/** Saves the network on the screen again if its slot has gone, and notes if it has changed. */
function checkShown(): void {
  if (!showing) return;
  queue.set(showing.slot, { ...showing });
  void saveNow();
}

/** Saves an outdated network as a copy, so that the newer version is kept too. */
export function keepAsCopy(): void {
  if (showing) destinationOf(showing).document = undefined;
  checkShown();
}

function onRevision({ document, slot, untouched }: Revision): void {
  if (inSandbox() || (showing?.document === document && showing.slot === slot)) return;
  if (showing?.untouched && showing.slot !== slot) queue.set(showing.slot, { ...showing });
  fallback ??= slot;
  showing = { document, slot, untouched };
  queue.set(slot, showing);
  noteShownSlot();
  withScreen(saveNow);
}

function beforeClosing(event: BeforeUnloadEvent): void {
  const work = unsavedRevisions().filter(({ untouched }) => !untouched);
  if (work.length > 0 && (!leaveRecoveryCopies(work) || useAutosave.getState().failure))
    event.preventDefault();
}

export function startAutosave(): void {
  const theme = recall('localStorage', 'theme');
  if (theme === 'light' || theme === 'dark') useMode.setState({ theme });
  useMode.subscribe((mode) => remember('localStorage', 'theme', mode.theme));
  useView.subscribe((view) => {
    if (!inSandbox() && view.page !== 'learn') rememberForTabAndBrowser('view', view);
  });
  for (const revision of adoptRecoveryCopies()) queue.set(revision.slot, revision);
  useDocument.subscribe(onRevision);
  listenToOtherTabs(checkShown);
  onDatabaseClosed(checkShown);
  addEventListener('beforeunload', beforeClosing);
  addEventListener('pagehide', () => leaveRecoveryCopies(unsavedRevisions()));
  // A phone may end a hidden tab without any further event.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) leaveRecoveryCopies(unsavedRevisions());
    else checkShown();
  });
}
