import { InputError } from '../../../../network/input-error';
import type { ChoiceQuestion } from '../../../../state/lessons/written-lesson';
import type { Worked } from './subject';

/** Answers that were left empty are not offered. */
export function workChoice({ choices: written, right }: ChoiceQuestion): Worked {
  const choices = written
    .map((label, k) => ({ label: label.trim(), right: k === right, hint: 'Try another answer.' }))
    .filter(({ label }) => label !== '');
  if (choices.length < 2) throw new InputError('It needs at least two answers.');
  if (!choices.some((choice) => choice.right)) throw new InputError('The right answer is empty.');
  if (new Set(choices.map(({ label }) => label)).size < choices.length)
    throw new InputError('Two of the answers are the same.');
  return {
    ask: 'Which of these is right?',
    task: { kind: 'choice', choices },
    conclusion: '',
    solution: `The right answer is “${written[right].trim()}”.`,
  };
}
