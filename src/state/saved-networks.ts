import { createStore, delMany, get, getMany, keys, setMany, type UseStore } from 'idb-keyval';
import type { NetworkDocument } from '../network/document';
import { validateDocument } from '../network/validate';
import type { Revision } from './document';

// IndexedDB holds two entries for each slot: `document:SLOT`, a document like any saved file, and
// `summary:SLOT`, so that listing the slots reads no network.

export interface Summary {
  slot: string;
  name: string;
  nodes: number;
  edges: number;
  savedAt: number;
  untouched: boolean;
}

let opened: UseStore | undefined;

function store(): UseStore {
  return (opened ??= createStore('ecm-studio', 'networks'));
}

export function nameOf(document: NetworkDocument): string {
  return document.name || 'Untitled network';
}

export async function writeSlot({ document, slot, untouched }: Revision): Promise<void> {
  const counts = { nodes: document.nodes.length, edges: document.edges.length };
  const summary: Summary = {
    slot,
    name: nameOf(document),
    ...counts,
    savedAt: Date.now(),
    untouched,
  };
  await setMany(
    [
      [`document:${slot}`, document],
      [`summary:${slot}`, summary],
    ],
    store(),
  );
}

export async function readSlot(slot: string): Promise<NetworkDocument> {
  return validateDocument(await get(`document:${slot}`, store()));
}

export async function deleteSlot(slot: string): Promise<void> {
  await delMany([`document:${slot}`, `summary:${slot}`], store());
}

/** The most recently saved first. */
export async function listSlots(): Promise<Summary[]> {
  const names = (await keys<string>(store())).filter((key) => key.startsWith('summary:'));
  const summaries = await getMany<Summary | undefined>(names, store());
  return summaries.filter((summary) => summary !== undefined).sort((a, b) => b.savedAt - a.savedAt);
}
