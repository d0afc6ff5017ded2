import type { NetworkDocument } from '../network/document';
import { InputError } from '../network/input-error';
import type { Opened } from './open-file';
import type { ReadOptions } from './read-options';
import type { Choice } from './reading';

/** A workbook may have hundreds of sheets, and a message should stay a line or two long. */
const MAX_SHOWN_ANSWERS = 12;

/** The options that only some formats take, so that giving one in vain deserves a note. */
const FORMAT_OPTIONS = [
  'rows',
  'weightField',
  'variable',
  'sheet',
  'member',
  'direction',
  'sourceField',
  'targetField',
  'signField',
  'keep',
  'firstRow',
] as const;

/** These change what a readable file means, but never make an unreadable one readable. */
const NO_WAY_OUT: readonly string[] = ['rows', 'direction', 'time', 'signField', 'keep'];

/**
 * Settles a file for a caller who cannot be asked. An assumption becomes a note, and a mere guess
 * is refused. `nameOf` says how that caller spells an option, such as `--weight-field`.
 */
export function withoutAsking(
  opened: Opened<NetworkDocument>,
  options: ReadOptions,
  nameOf: (option: keyof ReadOptions) => string,
): { document: NetworkDocument; notes: string[] } {
  const doubts = opened.choices.filter(({ doubt }) => doubt);
  // One doubt may take two options to settle, as that about an edge's two ends does.
  const sentenceFor = ({ doubt }: Choice): string => {
    const ways = doubts.filter((choice) => choice.doubt === doubt);
    const flags = ways.map(({ option, answers }) => `${nameOf(option)} ${alternatives(answers)}`);
    return `${doubt} Choose with ${flags.join(' and ')}.`;
  };
  const guess = doubts.find(({ guessed }) => guessed);
  if (guess) throw new InputError(sentenceFor(guess));
  if (!opened.ok) {
    const wayOut = doubts.findLast(({ option }) => !NO_WAY_OUT.includes(option));
    // A table that fails as one kind may well be the other.
    const kind = doubts.find(({ option }) => option === 'table');
    const ways = [...new Set([wayOut, kind])].flatMap((way) => (way ? sentenceFor(way) : []));
    throw new InputError([opened.message, ...ways].join(' '));
  }
  const unused = FORMAT_OPTIONS.filter(
    (option) => options[option] !== undefined && !opened.choices.some((c) => c.option === option),
  ).map((option) => capitalized(`${nameOf(option)} has no effect on this file.`));
  return {
    document: opened.value,
    notes: [...new Set(doubts.map(sentenceFor)), ...opened.notes, ...unused],
  };
}

function alternatives(answers: Choice['answers']): string {
  const values = answers.map(({ value }) => (/^[\w.-]+$/.test(value) ? value : `"${value}"`));
  const shown = values.slice(0, MAX_SHOWN_ANSWERS).join('|');
  return values.length > MAX_SHOWN_ANSWERS ? `${shown}|…` : shown;
}

const capitalized = (sentence: string): string => sentence[0].toUpperCase() + sentence.slice(1);
