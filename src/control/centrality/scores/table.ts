import { InputError } from '../../../network/input-error';
import type { ScoreDefinition } from './definition';
import { ecm } from './ecm';
import { fixedRadius } from './fixed-radius';
import { removal } from './removal';
import { weighted } from './weighted';

/** Every edge score by its name, in the order of the menu. A new score is its file and a line here. */
export const SCORES = {
  ecm,
  weighted,
  removal,
  'fixed-radius': fixedRadius,
} satisfies Record<string, ScoreDefinition>;

export type Score = keyof typeof SCORES;

export function isScore(value: unknown): value is Score {
  return typeof value === 'string' && Object.hasOwn(SCORES, value);
}

export const SCORE_NAMES = Object.keys(SCORES).filter(isScore);

export function parseScore(text: string): Score {
  if (isScore(text)) return text;
  throw new InputError(`"${text}" is not an edge score. Use one of ${SCORE_NAMES.join(', ')}.`);
}
