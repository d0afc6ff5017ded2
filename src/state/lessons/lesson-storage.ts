// IndexedDB holds each lesson under `lesson:ID`, beside the networks. A page that closes cannot wait
// for IndexedDB, so it leaves its unsaved changes in localStorage.
import { promisifyRequest } from 'idb-keyval';
import { inTransaction } from '../database';
import { newSlot } from '../document';
import { OWN } from '../lesson';
import { recall, remember } from '../web-storage';
import { MAX_TEXT_LENGTH, titleOf } from './written-lesson';

interface StoredLesson {
  id: string;
  /** Also tells the versions of a lesson apart. */
  savedAt: number;
  /** As in a file. It is not validated here, so that a later release's lesson survives. */
  lesson: object;
}

export interface Change extends StoredLesson {
  /** The `savedAt` of each version that this one descends from, and so may replace. */
  replaces: number[];
}

const keyOf = (id: string): string => `lesson:${id}`;

function storedIn(store: IDBObjectStore, id: string): Promise<StoredLesson | undefined> {
  return promisifyRequest(store.get(keyOf(id)));
}

export async function readLessons(): Promise<Map<string, StoredLesson>> {
  const all = await inTransaction('readonly', (store) =>
    promisifyRequest<StoredLesson[]>(store.getAll(IDBKeyRange.bound(keyOf(''), keyOf('\uffff')))),
  );
  return new Map(all.map((stored) => [stored.id, stored]));
}

function asOtherVersion({ savedAt, lesson }: StoredLesson): StoredLesson {
  const { title = '' } = lesson as { title?: string };
  const marked = `${titleOf({ title })} (other version)`.slice(-MAX_TEXT_LENGTH);
  return { id: OWN + newSlot(), savedAt, lesson: { ...lesson, title: marked } };
}

/**
 * A stored version that the change does not descend from is never overwritten: the same transaction
 * keeps it as a lesson of its own. Returns whether that happened.
 */
export function writeLesson({ replaces, ...next }: Change): Promise<boolean> {
  return inTransaction('readwrite', async (store) => {
    const stored = await storedIn(store, next.id);
    const isUnseen =
      stored !== undefined &&
      !replaces.includes(stored.savedAt) &&
      JSON.stringify(stored.lesson) !== JSON.stringify(next.lesson);
    for (const each of isUnseen ? [asOtherVersion(stored), next] : [next])
      store.put(each, keyOf(each.id));
    return isUnseen;
  });
}

/** Deletes a lesson unless it has changed unseen, and returns whether it did. */
export function deleteLesson(id: string, replaces: number[]): Promise<boolean> {
  return inTransaction('readwrite', async (store) => {
    const stored = await storedIn(store, id);
    if (stored && !replaces.includes(stored.savedAt)) return false;
    store.delete(keyOf(id));
    return true;
  });
}

export function recoveryCopies(): Change[] {
  const copies = recall('localStorage', 'unsaved-lessons');
  const isChange = (copy: Partial<Change> | null): boolean =>
    typeof copy?.id === 'string' && Array.isArray(copy.replaces);
  return Array.isArray(copies) ? copies.filter(isChange) : [];
}

/** Drops the copies that `changes` include, and adds `added`. Returns whether it worked. */
function replaceCopies(changes: Change[], added: Change[]): boolean {
  const isIncluded = (copy: Change): boolean =>
    changes.some(
      ({ id, savedAt, replaces }) =>
        id === copy.id && [savedAt, ...replaces].includes(copy.savedAt),
    );
  const all = [...recoveryCopies().filter((copy) => !isIncluded(copy)), ...added];
  return remember('localStorage', 'unsaved-lessons', all.length > 0 ? all : null);
}

/** Returns false if localStorage has no room for them. */
export function leaveCopies(changes: Change[]): boolean {
  return changes.length === 0 || replaceCopies(changes, changes);
}

export function forgetCopies(saved: Change): void {
  replaceCopies([saved], []);
}
