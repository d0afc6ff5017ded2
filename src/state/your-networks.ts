// Listing, opening and deleting the networks that this browser keeps.
import { placeMissing } from '../network/layouts';
import { validateDocument } from '../network/validate';
import { saveNow, shownSlot, unsavedRevisions } from './autosave';
import { destinationOf, destinations } from './destinations';
import { newSlot, type Revision } from './document';
import { isOpenElsewhere } from './other-tabs';
import {
  deleteSlot,
  listSlots,
  readSlot,
  summaryOf,
  writeSlot,
  type SavedNetwork,
  type Summary,
} from './saved-networks';
import type { View } from './view';
import { openDocument } from './workspace';

export type Listed = Summary &
  ({ state: 'saved' | 'open' | 'deleted' } | { state: 'unsaved'; revision: Revision });

/**
 * Deleted networks can be restored until the tab closes. They are kept in memory, because deleting
 * must free storage.
 */
const deleted = new Map<string, SavedNetwork>();

/** The unsaved edits that follow on from a saved network. */
export function editsOf({ slot, savedAt }: Summary): Revision | undefined {
  return unsavedRevisions().find((revision) => {
    const destination = destinationOf(revision);
    return destination.slot === slot && destination.replaces.includes(savedAt);
  });
}

/** Lists the networks, latest first, without the unedited examples. */
export async function listNetworks(): Promise<Listed[]> {
  const saved = await listSlots();
  for (const { slot } of saved) deleted.delete(slot);
  const listed = [
    ...unsavedRevisions().map((revision): Listed => ({
      ...summaryOf(revision, Date.now()),
      state: 'unsaved',
      revision,
    })),
    ...saved
      .filter((summary) => !editsOf(summary))
      .map((summary): Listed => ({
        ...summary,
        state: summary.slot === shownSlot() ? 'open' : 'saved',
      })),
    ...[...deleted.values()].map(({ summary }): Listed => ({ ...summary, state: 'deleted' })),
  ];
  return listed.filter(({ untouched }) => !untouched).sort((a, b) => b.savedAt - a.savedAt);
}

/** A saved network as a revision of this tab. */
export async function readRevision(slot: string): Promise<Revision> {
  const stored = await readSlot(slot);
  if (!stored) throw new Error('That network has been deleted in another tab.');
  const { savedAt, untouched } = stored.summary;
  const document = placeMissing(validateDocument(stored.document));
  const [id, known] = [...destinations].find(
    ([, destination]) => destination.slot === slot && destination.replaces.includes(savedAt),
  ) ?? [newSlot()];
  destinations.set(
    id,
    Object.assign(known ?? { slot, replaces: [savedAt], owned: false }, { document }),
  );
  return { document, slot: id, untouched };
}

export function openRevision({ document, slot, untouched }: Revision, view?: View): void {
  openDocument(document, { slot, untouched, view });
}

export async function readListed(listed: Listed): Promise<Revision> {
  return listed.state === 'unsaved' ? listed.revision : readRevision(listed.slot);
}

export async function openNetwork(listed: Listed): Promise<void> {
  openRevision(await readListed(listed));
}

export async function deleteNetwork({ slot, name, savedAt }: Summary): Promise<void> {
  if (await isOpenElsewhere(slot))
    throw new Error(`“${name}” is open in another tab. Close it there to delete it.`);
  const network = await readSlot(slot);
  if (!(await deleteSlot(slot, [savedAt])))
    throw new Error(`“${name}” was not deleted, because another tab has just changed it.`);
  if (network) deleted.set(slot, network);
  // A save that failed for lack of space may succeed now.
  await saveNow();
}

export async function undoDelete({ slot }: Summary): Promise<void> {
  const network = deleted.get(slot);
  if (network) await writeSlot(network, []);
  deleted.delete(slot);
}
