// Changes to the steps of one of the user's lessons. Steps count from 1.
import { openLesson, useLesson } from '../lesson';
import { notify } from '../notices';
import { editLesson } from './editing';
import { ownLesson } from './own-lessons';
import { MAX_STEPS, type WrittenStep } from './written-lesson';

function editSteps(id: string, edit: (steps: WrittenStep[]) => void, subject?: string): void {
  const lesson = ownLesson(id)!;
  const steps = [...lesson.steps];
  edit(steps);
  editLesson(id, { ...lesson, steps }, subject);
}

/** Changes in a row to the same `part` of a step, such as keystrokes, are one undo step. */
export function editStep(
  id: string,
  step: number,
  change: Partial<WrittenStep>,
  part?: string,
): void {
  const subject = part && `${part} ${step}`;
  editSteps(id, (steps) => (steps[step - 1] = { ...steps[step - 1], ...change }), subject);
}

/** Adds a step after the step `after`, or else at the end, and opens it in the editor. */
export function addStep(id: string, added: WrittenStep, after?: number): void {
  const count = ownLesson(id)!.steps.length;
  if (count >= MAX_STEPS)
    return notify({ message: `A lesson can have ${MAX_STEPS} steps. Start another for more.` });
  const place = after ?? count;
  editSteps(id, (steps) => steps.splice(place, 0, added));
  openLesson(id, { step: place + 1, editing: true });
}

export function moveStep(id: string, from: number, to: number): void {
  if (from === to) return;
  editSteps(id, (steps) => steps.splice(to - 1, 0, ...steps.splice(from - 1, 1)));
  useLesson.setState({ step: to });
}

export function removeStep(id: string, step: number): void {
  editSteps(id, (steps) => steps.splice(step - 1, 1));
  useLesson.setState({ step: Math.max(1, step - 1) });
  notify({ message: `Step ${step} was deleted. Undo brings it back.` });
}
