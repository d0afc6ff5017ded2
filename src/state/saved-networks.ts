import { promisifyRequest } from 'idb-keyval';
import type { NetworkDocument } from '../network/document';
import { distinctEdges } from '../network/symmetry';
import { inTransaction } from './database';
import type { Revision } from './document';
import { announceChange } from './other-tabs';

// IndexedDB holds two entries for each slot: `document:SLOT`, a document like any saved file, and
// `summary:SLOT`, so that listing the slots reads no network.

export interface Summary {
  slot: string;
  name: string;
  nodes: number;
  edges: number;
  /** This time also identifies the version of a slot. */
  savedAt: number;
  untouched: boolean;
  /** A recovery copy that was kept beside another version of its network. */
  recovered?: boolean;
}

export interface SavedNetwork {
  summary: Summary;
  /**
   * It is not validated, so that a later release's document survives being deleted and put back.
   */
  document: unknown;
}

export function nameOf(document: NetworkDocument): string {
  return document.name || 'Untitled network';
}

export function summaryOf({ document, slot, untouched }: Revision, savedAt: number): Summary {
  const counts = { nodes: document.nodes.length, edges: distinctEdges(document).length };
  return { slot, name: nameOf(document), ...counts, savedAt, untouched };
}

function summaryIn(store: IDBObjectStore, slot: string): Promise<Summary | undefined> {
  return promisifyRequest(store.get(`summary:${slot}`));
}

export function readSummary(slot: string): Promise<Summary | undefined> {
  return inTransaction('readonly', (store) => summaryIn(store, slot));
}

export function readSlot(slot: string): Promise<SavedNetwork | undefined> {
  return inTransaction('readonly', async (store) => {
    const summary = await summaryIn(store, slot);
    return summary && { summary, document: await promisifyRequest(store.get(`document:${slot}`)) };
  });
}

/** Lists the networks, with the most recently saved first. */
export async function listSlots(): Promise<Summary[]> {
  const summaries = await inTransaction('readonly', (store) =>
    promisifyRequest<Summary[]>(store.getAll(IDBKeyRange.bound('summary:', 'summary:\uffff'))),
  );
  return summaries.sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * Compare and swap: changes a slot only if it is empty or holds one of the versions in `replaces`,
 * so that nothing is ever overwritten unseen. Returns whether it did.
 */
async function changeSlot(
  slot: string,
  replaces: number[],
  change: (store: IDBObjectStore) => void,
): Promise<boolean> {
  const changed = await inTransaction('readwrite', async (store) => {
    const stored = await summaryIn(store, slot);
    if (stored && !replaces.includes(stored.savedAt)) return false;
    change(store);
    return true;
  });
  if (changed) announceChange(slot);
  return changed;
}

export function writeSlot(
  { summary, document }: SavedNetwork,
  replaces: number[],
): Promise<boolean> {
  return changeSlot(summary.slot, replaces, (store) => {
    store.put(document, `document:${summary.slot}`);
    store.put(summary, `summary:${summary.slot}`);
  });
}

export function deleteSlot(slot: string, replaces: number[]): Promise<boolean> {
  return changeSlot(slot, replaces, (store) => {
    store.delete(`document:${slot}`);
    store.delete(`summary:${slot}`);
  });
}
