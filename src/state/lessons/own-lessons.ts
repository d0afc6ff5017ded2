// The lessons that are stored in this browser, and their autosave.
import { create } from 'zustand';
import { messageOf } from '../../network/error-message';
import { onDatabaseClosed } from '../database';
import { newSlot } from '../document';
import { OWN, useLesson } from '../lesson';
import { notify } from '../notices';
import { storedForm, validateLesson } from './lesson-format';
import { deleteLesson, forgetCopies, leaveCopies, readLessons } from './lesson-storage';
import { recoveryCopies, writeLesson, type Change } from './lesson-storage';
import { titleOf, type WrittenLesson } from './written-lesson';

/** One that cannot be read, as from a newer release, is listed with the reason and left untouched. */
export type OwnLesson = { savedAt: number } & ({ lesson: WrittenLesson } | { problem: string });

interface OwnLessons {
  /** By id. */
  lessons: ReadonlyMap<string, OwnLesson>;
  /** Storage has answered or failed. */
  isLoaded: boolean;
  saving: boolean;
  failure: string | null;
}

export const useOwnLessons = create<OwnLessons>(() => ({
  lessons: new Map(),
  isLoaded: false,
  saving: false,
  failure: null,
}));

/** A write copies every network of the lesson, so the keystrokes of this long go in one write. */
const GATHER_MS = 500;

/** The latest change to each lesson that IndexedDB is not known to have. */
const queue = new Map<string, Change>();

let channel: BroadcastChannel | undefined;
let loading: Promise<void> | undefined;
let isWorking = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function put(id: string, entry: OwnLesson | undefined): void {
  const lessons = new Map(useOwnLessons.getState().lessons);
  if (entry) lessons.set(id, entry);
  else lessons.delete(id);
  useOwnLessons.setState({ lessons });
}

function entryOf(stored: unknown, savedAt: number): OwnLesson {
  try {
    return { savedAt, lesson: validateLesson(stored) };
  } catch (error) {
    return { savedAt, problem: messageOf(error) };
  }
}

export function ownLesson(id: string): WrittenLesson | undefined {
  const entry = useOwnLessons.getState().lessons.get(id);
  return entry && 'lesson' in entry ? entry.lesson : undefined;
}

export function newestFirst(lessons: OwnLessons['lessons']): [string, OwnLesson][] {
  return [...lessons].sort(([, a], [, b]) => b.savedAt - a.savedAt);
}

/** Takes in what other tabs have saved. The open lesson is saved again if it has gone. */
async function refresh(): Promise<void> {
  const stored = await readLessons().catch(() => undefined);
  if (!stored) return;
  const { lessons } = useOwnLessons.getState();
  for (const [id, { lesson, savedAt }] of stored)
    if (!queue.has(id) && lessons.get(id)?.savedAt !== savedAt) put(id, entryOf(lesson, savedAt));
  for (const id of lessons.keys()) {
    if (stored.has(id) || queue.has(id)) continue;
    const open = id === useLesson.getState().id && ownLesson(id);
    if (open) saveLesson(id, open);
    else put(id, undefined);
  }
}

async function write(change: Change): Promise<void> {
  const keptBoth = await writeLesson(change);
  if (queue.get(change.id) === change) {
    queue.delete(change.id);
    forgetCopies(change);
  }
  channel?.postMessage(keptBoth);
  if (keptBoth) onChangeElsewhere(true);
}

function onChangeElsewhere(keptBoth: boolean): void {
  if (keptBoth)
    notify({
      message: 'A lesson was changed in two tabs at once. Both versions are under Your lessons.',
      stays: true,
    });
  void refresh();
}

export async function saveLessonsNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  if (isWorking) return;
  isWorking = true;
  useOwnLessons.setState({ saving: true });
  // One lesson that does not fit must not keep the others from being saved.
  const failures = new Map<Change, string>();
  let change: Change | undefined;
  while ((change = [...queue.values()].find((each) => !failures.has(each)))) {
    try {
      await write(change);
    } catch (error) {
      failures.set(change, messageOf(error));
    }
  }
  isWorking = false;
  useOwnLessons.setState({ saving: false, failure: failures.get([...queue.values()][0]) ?? null });
}

export function saveLesson(id: string, lesson: WrittenLesson): void {
  const before = useOwnLessons.getState().lessons.get(id)?.savedAt ?? 0;
  const savedAt = Math.max(Date.now(), before + 1);
  // A write can succeed without this tab hearing of it, so every version since the last that is
  // known to be stored may be replaced.
  const replaces = [...(queue.get(id)?.replaces ?? []), before];
  queue.set(id, { id, savedAt, replaces, lesson: storedForm(lesson) });
  put(id, { savedAt, lesson });
  useOwnLessons.setState({ saving: true });
  timer ??= setTimeout(saveLessonsNow, GATHER_MS);
}

/** Stores a lesson and returns its id. One that is stored already is not stored twice. */
export function addLesson(lesson: WrittenLesson): string {
  const textOf = (each: WrittenLesson): string =>
    JSON.stringify(storedForm(validateLesson(storedForm(each))));
  const text = textOf(lesson);
  for (const [id, entry] of useOwnLessons.getState().lessons)
    if ('lesson' in entry && entry.lesson.title === lesson.title && textOf(entry.lesson) === text)
      return id;
  const id = OWN + newSlot();
  saveLesson(id, lesson);
  // Without this, a browser that is short of space may evict the lessons.
  navigator.storage?.persist?.().catch(() => undefined);
  return id;
}

export async function removeLesson(id: string): Promise<void> {
  const { lessons } = useOwnLessons.getState();
  const [lesson, change] = [ownLesson(id)!, queue.get(id)];
  try {
    if (!(await deleteLesson(id, [...(change?.replaces ?? []), lessons.get(id)!.savedAt])))
      throw new Error('Another tab has just changed it.');
  } catch (error) {
    notify({ tone: 'error', message: `The lesson was not deleted. ${messageOf(error)}` });
    return refresh();
  }
  queue.delete(id);
  if (change) forgetCopies(change);
  put(id, undefined);
  channel?.postMessage(false);
  notify({
    message: `“${titleOf(lesson)}” was deleted.`,
    stays: true,
    action: { label: 'Undo', run: () => saveLesson(id, lesson) },
  });
}

async function load(): Promise<void> {
  channel = new BroadcastChannel('ecm-studio:lessons');
  channel.onmessage = ({ data }: MessageEvent<boolean>) => onChangeElsewhere(data);
  onDatabaseClosed(() => void refresh());
  const leave = (): boolean => leaveCopies([...queue.values()]);
  addEventListener('pagehide', leave);
  addEventListener('beforeunload', (event) => {
    if (queue.size > 0 && (!leave() || useOwnLessons.getState().failure)) event.preventDefault();
  });
  // A phone may end a hidden tab without any further event.
  document.addEventListener('visibilitychange', () => (document.hidden ? leave() : refresh()));
  for (const copy of recoveryCopies()) {
    // Two tabs may each have left a copy of one lesson.
    if (queue.has(copy.id)) await saveLessonsNow();
    queue.set(copy.id, copy);
    put(copy.id, entryOf(copy.lesson, copy.savedAt));
  }
  await saveLessonsNow();
  await refresh();
  useOwnLessons.setState({ isLoaded: true });
}

/** Reads the stored lessons, once, and keeps them up to date from then on. */
export function loadOwnLessons(): Promise<void> {
  return (loading ??= load());
}
