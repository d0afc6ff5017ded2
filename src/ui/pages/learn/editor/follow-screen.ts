// In the editor, the screen is the step: a change to either one is carried to the other.
import { useDocument } from '../../../../state/document';
import { useFocus } from '../../../../state/focus';
import { useLesson } from '../../../../state/lesson';
import { captureScreen } from '../../../../state/lessons/capture';
import { editStep } from '../../../../state/lessons/step-edits';
import { ownLesson, useOwnLessons } from '../../../../state/lessons/own-lessons';
import type { Screen } from '../../../../state/lessons/written-lesson';
import { useSelection } from '../../../../state/selection';
import { useView } from '../../../../state/view';
import { leaveSandbox } from '../../../../state/workspace';
import { show } from '../sandbox';
import { screenSetup } from '../written-setup';

interface Shown {
  step: number;
  slot: string;
  /** As the lesson holds it. */
  stored: Screen;
  /** As the app had it when the two last agreed. */
  captured: Screen;
}

const looksOf = (screen: Screen): string => JSON.stringify({ ...screen, network: null });

/** Keeps the screen and the lesson's open step the same, until the returned function is called. */
export function followScreen(id: string): () => void {
  let shown: Shown | undefined;
  let [isScheduled, isStopped] = [false, false];

  function reconcile(): void {
    isScheduled = false;
    const steps = ownLesson(id)?.steps;
    const open = useLesson.getState();
    if (isStopped || !steps || open.id !== id) return;
    // Opening a file or an example takes the screen away before the editor has closed.
    if (shown && shown.slot !== useDocument.getState().slot) return;
    const step = Math.min(open.step, steps.length);
    const stored = steps[step - 1].screen;
    if (shown?.step !== step || shown.stored !== stored) {
      show(screenSetup(stored));
      shown = { step, stored, captured: captureScreen(), slot: useDocument.getState().slot };
      return;
    }
    const screen = captureScreen();
    const isEdited = screen.network !== shown.captured.network;
    if (!isEdited && looksOf(screen) === looksOf(shown.captured)) return;
    shown = { ...shown, stored: screen, captured: screen };
    editStep(id, step, { screen }, isEdited ? undefined : 'looks');
  }

  // One gesture may change several stores, and is one edit.
  function schedule(): void {
    if (!isScheduled) queueMicrotask(reconcile);
    isScheduled = true;
  }

  reconcile();
  const stores = [useDocument, useView, useSelection, useFocus, useLesson, useOwnLessons];
  const subscriptions = stores.map((store) => store.subscribe(schedule));
  return () => {
    isStopped = true;
    for (const unsubscribe of subscriptions) unsubscribe();
    leaveSandbox();
  };
}
