import { InputError } from '../network/input-error';
import { listed, quoted } from './phrases';
import type { ReadOptions } from './read-options';
import type { Grid } from './table/grid';

export interface Answer {
  readonly value: string;
  readonly label: string;
}

/** Something that the file leaves open, and the answer that this reading used. */
export interface Choice {
  readonly option: keyof ReadOptions;
  readonly title: string;
  readonly answers: readonly Answer[];
  readonly chosen: string;
  /** Why the user should look at it. Absent once they have answered. */
  readonly doubt?: string;
  /** The answer is a mere guess, which the command line does not act on. */
  readonly guessed?: boolean;
  /** Its one answer is a way out of a refusal, to take or leave. */
  readonly isOffer?: boolean;
}

export interface Question extends Omit<Choice, 'chosen'> {
  readonly preferred: string;
  /** The file leaves no room for doubt, so only an answer given unasked is recorded. */
  readonly settled?: boolean;
}

/** One attempt at a file: the user's answers so far, and what there is to tell and ask them. */
export class Reading {
  readonly notes: string[] = [];
  readonly choices: Choice[] = [];
  grid?: Grid;
  /** What the contents turn out to be, where that says more than the kind of file. */
  format?: string;

  constructor(readonly options: ReadOptions) {}

  note(sentence: string): void {
    if (!this.notes.includes(sentence)) this.notes.push(sentence);
  }

  /** For an answer that the caller has worked out itself. It replaces an earlier one to the same option. */
  record(choice: Choice): void {
    const earlier = this.choices.findIndex(({ option }) => option === choice.option);
    if (earlier >= 0) this.choices.splice(earlier, 1);
    this.choices.push(choice);
  }

  /** Whether the user has taken this way out of a refusal. It is never taken for them. */
  offer(option: keyof ReadOptions, title: string, answer: Answer, doubt: string): boolean {
    const isTaken = this.options[option] === answer.value;
    const state = isTaken ? { chosen: answer.value } : { chosen: '', doubt };
    this.record({ option, title, answers: [answer], isOffer: true, ...state });
    return isTaken;
  }

  choose({ preferred, settled, doubt, guessed, ...question }: Question): string {
    const given = this.options[question.option];
    if (given === undefined) {
      if (!settled) this.choices.push({ ...question, chosen: preferred, doubt, guessed });
      return preferred;
    }
    const values = question.answers.map(({ value }) => value);
    const chosen = values.includes(given)
      ? given
      : values.find((value) => value.toLowerCase() === given.trim().toLowerCase());
    this.choices.push({ ...question, chosen: chosen ?? preferred });
    if (chosen !== undefined) return chosen;
    throw new InputError(
      `${question.title}: the file has no ${quoted(given)}. It offers ${listed(values, 20)}.`,
    );
  }
}
