import { validateDocument } from '../network/validate';
import { newSlot, useDocument, type Revision } from './document';
import { useMode } from './mode';
import { messageOf, notify } from './notices';
import { createPaced, withScreen } from './paced-store';
import { deleteSlot, listSlots, readSlot, writeSlot, type Summary } from './saved-networks';
import { claimSlot } from './slot-locks';
import { restoreView, useView, type View } from './view';
import { recall, remember } from './web-storage';
import { inSandbox, openDocument } from './workspace';

export const useAutosave = createPaced<{ saving: boolean; failure: string | null }>(() => ({
  saving: false,
  failure: null,
}));

/** The latest revision of each slot that IndexedDB does not have yet. */
const unsaved = new Map<string, Revision>();

/** New slots that so far only mirror a slot of another tab. */
const copies = new Set<string>();

let showing: Revision | undefined;

export async function saveNow(): Promise<void> {
  if (useAutosave.getState().saving || unsaved.size === 0) return;
  useAutosave.setState({ saving: true });
  try {
    for (const [slot, revision] of unsaved) {
      await claimSlot(slot);
      const leftBehind = revision.untouched && slot !== showing?.slot;
      await (leftBehind ? deleteSlot(slot) : writeSlot(revision));
      if (unsaved.get(slot) === revision) unsaved.delete(slot);
    }
    useAutosave.setState({ saving: false, failure: null });
    await saveNow();
  } catch (error) {
    const full = error instanceof DOMException && error.name === 'QuotaExceededError';
    useAutosave.setState({
      saving: false,
      failure: full ? 'The browser’s storage is full.' : messageOf(error),
    });
  }
}

function onRevision({ document, slot, untouched }: Revision): void {
  if (inSandbox() || (showing?.document === document && showing.slot === slot)) return;
  if (showing?.untouched && showing.slot !== slot) unsaved.set(showing.slot, { ...showing });
  showing = { document, slot, untouched };
  // A copy of another tab's network is saved only once it differs.
  if (copies.delete(slot)) return;
  unsaved.set(slot, showing);
  remember('sessionStorage', 'slot', slot);
  withScreen(saveNow);
}

/** Opens a saved network; as a copy if another tab has it, so that neither overwrites the other. */
export async function openSlot({ slot, untouched }: Summary, view?: View): Promise<void> {
  const document = unsaved.get(slot)?.document ?? (await readSlot(slot));
  const own = (await claimSlot(slot)) ? slot : newSlot();
  if (own !== slot) {
    copies.add(own);
    remember('sessionStorage', 'slot', slot);
  }
  openDocument(document, { slot: own, untouched, view });
}

/** A page that closes cannot wait for IndexedDB, but can write to localStorage. */
function leaveUnsavedBehind(): void {
  if (unsaved.size === 0) return;
  remember('localStorage', 'unsaved', [
    ...leftUnsaved().filter(({ slot }) => !unsaved.has(slot)),
    ...unsaved.values(),
  ]);
}

function leftUnsaved(): Revision[] {
  const revisions = recall('localStorage', 'unsaved');
  return Array.isArray(revisions) ? revisions : [];
}

/** Opens this tab's network, or else the latest. False if there is none to open. */
export async function restoreLastNetwork(): Promise<boolean> {
  const view = restoreView(recall('sessionStorage', 'view') ?? recall('localStorage', 'view'));
  try {
    for (const revision of leftUnsaved())
      await writeSlot({ ...revision, document: validateDocument(revision.document) });
    remember('localStorage', 'unsaved', null);
    const saved = await listSlots();
    const last = saved.find(({ slot }) => slot === recall('sessionStorage', 'slot')) ?? saved[0];
    if (last) await openSlot(last, view);
    return last !== undefined;
  } catch (error) {
    notify({
      tone: 'error',
      message: `Your last network could not be opened, and is left as it was. ${messageOf(error)}`,
    });
    return false;
  }
}

export function startAutosave(): void {
  const theme = recall('localStorage', 'theme');
  if (theme === 'light' || theme === 'dark') useMode.setState({ theme });
  useMode.subscribe((mode) => remember('localStorage', 'theme', mode.theme));
  useView.subscribe((view) => {
    if (inSandbox() || view.page === 'learn') return;
    for (const area of ['sessionStorage', 'localStorage'] as const) remember(area, 'view', view);
  });
  useDocument.subscribe(onRevision);
  addEventListener('pagehide', leaveUnsavedBehind);
  addEventListener('beforeunload', (event) => {
    if (useAutosave.getState().failure) event.preventDefault();
  });
}
