// The undo history of the lesson being written.
import { useOuterHistory } from '../document';
import { useLesson } from '../lesson';
import { ownLesson, saveLesson, useOwnLessons } from './own-lessons';
import type { WrittenLesson } from './written-lesson';

interface Version {
  lesson: WrittenLesson;
  /** The step that was open, so that Undo shows what it changed. */
  step: number;
}

interface History {
  /** What the history leads up to. It is void once another tab has changed the lesson. */
  present: WrittenLesson | undefined;
  past: Version[];
  future: Version[];
  /** What the latest edit changed, if more of the same belongs to the same undo step. */
  subject?: string;
}

/** As for a network. Versions share whatever an edit leaves unchanged. */
const UNDO_DEPTH = 200;

const histories = new Map<string, History>();

function historyOf(id: string): History {
  const [present, history] = [ownLesson(id), histories.get(id)];
  return history && history.present === present ? history : { present, past: [], future: [] };
}

function presentVersion({ present }: History): Version {
  return { lesson: present!, step: useLesson.getState().step };
}

function become(id: string, history: History): void {
  histories.set(id, history);
  saveLesson(id, history.present!);
}

/** Saves an edit. Edits in a row with the same `subject`, such as keystrokes, are one undo step. */
export function editLesson(id: string, lesson: WrittenLesson, subject?: string): void {
  const history = historyOf(id);
  const continues = subject !== undefined && subject === history.subject;
  const past = continues
    ? history.past
    : [...history.past.slice(1 - UNDO_DEPTH), presentVersion(history)];
  become(id, { present: lesson, past, future: [], subject });
}

function travel(id: string, from: 'past' | 'future', to: 'past' | 'future'): void {
  const history = historyOf(id);
  const version = history[from].at(-1);
  if (!version) return;
  become(id, {
    ...history,
    present: version.lesson,
    [from]: history[from].slice(0, -1),
    [to]: [...history[to], presentVersion(history)],
    subject: undefined,
  });
  useLesson.setState({ step: version.step });
}

/** Gives Undo and Redo to this lesson, until the returned function is called. */
export function lendHistory(id: string): () => void {
  const publish = (): void => {
    const { past, future } = historyOf(id);
    useOuterHistory.setState({
      outer: {
        canUndo: past.length > 0,
        canRedo: future.length > 0,
        undo: () => travel(id, 'past', 'future'),
        redo: () => travel(id, 'future', 'past'),
      },
    });
  };
  publish();
  const unsubscribe = useOwnLessons.subscribe(publish);
  return () => {
    unsubscribe();
    useOuterHistory.setState({ outer: undefined });
  };
}
