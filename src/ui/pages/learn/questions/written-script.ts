// Turns a teacher's question into a script, like that of a built-in step.
import type { LessonQuestion, WrittenStep } from '../../../../state/lessons/written-lesson';
import type { Script, Task } from '../lesson';
import { workBestEdge } from './best-edge';
import { workChoice } from './choice';
import { workGoal } from './goal';
import { subjectOf, type Worked } from './subject';
import { workValue } from './value';

export type AskingStep = Pick<WrittenStep, 'screen' | 'locked'> & { question: LessonQuestion };

/** Throws an InputError that says why, if the question cannot be marked. */
export function workOut({ screen, locked, question }: AskingStep): Worked {
  switch (question.kind) {
    case 'edge':
      return workBestEdge(subjectOf(screen));
    case 'value':
      return workValue(subjectOf(screen), question);
    case 'goal':
      return workGoal(subjectOf(screen), question, locked);
    case 'choice':
      return workChoice(question);
  }
}

/** The teacher's hint replaces the app's, except that it follows a fault that the engine found. */
function withHint(task: Task, hint: string): Task {
  if (hint === '') return task;
  switch (task.kind) {
    case 'number':
      return { ...task, hint };
    case 'choice':
      return { ...task, choices: task.choices.map((choice) => ({ ...choice, hint })) };
    case 'action':
      return {
        ...task,
        fault(work) {
          const fault = task.fault(work);
          return fault && `${fault} ${hint}`;
        },
      };
  }
}

/** It has no text, since the player shows that without waiting for the engine. */
export function scriptOf(step: AskingStep): Script {
  const { ask, task, conclusion, outcome } = workOut(step);
  const { question } = step;
  return {
    text: '',
    ask: question.ask.trim() || ask,
    task: withHint(task, question.hint.trim()),
    conclusion: `${conclusion} ${question.explanation}`.trim(),
    outcome,
  };
}
