// Where each network of this tab is saved, and how one revision gets there.
import type { NetworkDocument } from '../network/document';
import { validateDocument } from '../network/validate';
import { newSlot, type Revision } from './document';
import { isOpenElsewhere } from './other-tabs';
import { deleteSlot, readSlot, readSummary, summaryOf, writeSlot } from './saved-networks';

export interface Destination {
  /** The slot in IndexedDB. It changes when the network has to be saved as a copy. */
  slot: string;
  /** The `savedAt` of each version that this tab's revision descends from, and so may replace. */
  replaces: number[];
  /** What this tab last read from the slot or wrote to it. */
  document?: NetworkDocument;
  /** This tab made the slot or has written it. A tab that opens it later saves a copy. */
  owned: boolean;
  /** The recovery copy to delete after the next save. */
  recoveryId?: string;
}

/** The key is a revision's `slot`, which stays the same throughout the undo history. */
export const destinations = new Map<string, Destination>();

export function destinationOf({ slot }: Revision): Destination {
  if (!destinations.has(slot)) destinations.set(slot, { slot, replaces: [], owned: true });
  return destinations.get(slot)!;
}

export function isEdited(revision: Revision): boolean {
  return destinationOf(revision).document !== revision.document;
}

export function isSameDocument(a: unknown, b: unknown): boolean {
  try {
    return JSON.stringify(validateDocument(a)) === JSON.stringify(validateDocument(b));
  } catch {
    return false;
  }
}

async function write(revision: Revision, recovered = false): Promise<boolean> {
  const destination = destinationOf(revision);
  const { slot, replaces } = destination;
  const savedAt = Math.max(Date.now(), ...replaces.map((earlier) => earlier + 1));
  const summary = { ...summaryOf({ ...revision, slot }, savedAt), ...(recovered && { recovered }) };
  // A write can succeed without this tab hearing of it, if the page closes or storage stalls.
  destination.replaces = [...replaces, savedAt];
  if (!(await writeSlot({ summary, document: revision.document }, replaces))) return false;
  Object.assign(destination, { replaces: [savedAt], document: revision.document, owned: true });
  return true;
}

/**
 * Saves a revision, as a copy if its slot is another tab's or has changed unseen. A revision that
 * was not edited is not worth a copy, and is `outdated` when its slot has changed.
 */
export async function saveRevision(revision: Revision): Promise<'saved' | 'outdated'> {
  const destination = destinationOf(revision);
  if (!isEdited(revision)) {
    const stored = await readSummary(destination.slot);
    if (stored) return destination.replaces.includes(stored.savedAt) ? 'saved' : 'outdated';
  }
  const mayWrite = destination.owned || !(await isOpenElsewhere(destination.slot));
  if (mayWrite && (await write(revision))) return 'saved';

  const stored = await readSlot(destination.slot);
  if (stored && isSameDocument(stored.document, revision.document)) {
    const replaces = [stored.summary.savedAt];
    Object.assign(destination, { replaces, document: revision.document, owned: false });
  } else {
    Object.assign(destination, { slot: newSlot(), replaces: [], document: undefined, owned: true });
    await write(revision, destination.recoveryId !== undefined);
  }
  return 'saved';
}

/** Removes an example or empty canvas that was never edited, unless another tab shows it. */
export async function discardRevision(revision: Revision): Promise<void> {
  const destination = destinationOf(revision);
  destination.document = undefined;
  if (!(await isOpenElsewhere(destination.slot)))
    await deleteSlot(destination.slot, destination.replaces);
}
