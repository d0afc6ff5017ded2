import { InputError } from '../../../network/input-error';
import { readTypedNumber } from '../../../network/typed-number';
import { USUAL_TOLERANCE } from '../../../state/lessons/written-lesson';
import { changedEdges, changedParts } from './differences';
import type { Script, Step, Task, Work } from './lesson';
import { measure } from './measure';

/** A step's script without its task, which cannot leave the worker. */
export interface Prompt extends Omit<Script, 'task'> {
  kind: Task['kind'];
  choices: string[];
  rightChoice?: string;
}

export interface Attempt extends Omit<Work, 'changes'> {
  /** The choice's label or the number as typed. An action has none. */
  answer: string;
}

export function pose(step: Step): Prompt {
  const { task, ...script } = step.script(measure);
  const choices = task.kind === 'choice' ? task.choices : [];
  return {
    ...script,
    kind: task.kind,
    choices: choices.map(({ label }) => label),
    rightChoice: choices.find(({ right }) => right)?.label,
  };
}

function numberFault(task: Task & { kind: 'number' }, typed: string): string | undefined {
  const given = readTypedNumber(typed);
  if (given === undefined) return 'Type one number, as a decimal or a fraction.';
  const { tolerance = USUAL_TOLERANCE } = task;
  const near = (value: number): boolean => Math.abs(given - value) <= tolerance * Math.abs(value);
  if (near(task.answer)) return undefined;
  return task.mistakes.find(([value]) => near(value))?.[1] ?? task.hint;
}

/** What is wrong with an attempt, or nothing if it is right. */
export function findFault({ setup, script }: Step, attempt: Attempt): string | undefined {
  const { task } = script(measure);
  if (task.kind === 'number') return numberFault(task, attempt.answer);
  if (task.kind === 'choice') {
    const { right, hint } = task.choices.find(({ label }) => label === attempt.answer)!;
    return right ? undefined : hint;
  }
  const stray = changedParts(setup.network, attempt.network).find(
    (part) => part !== task.mayChange,
  );
  if (stray) return `Leave the ${stray} alone in this step. Start over and try again.`;
  try {
    return task.fault({ ...attempt, changes: changedEdges(setup.network, attempt.network) });
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
