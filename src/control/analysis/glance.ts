import type { System } from '../system';
import type { Question, Reading } from './ladder/question';
import { Rung } from './ladder/rung';
import { Setback } from './setback';
import { traitsOf, type Traits } from './traits';

/**
 * The first rung's answer without its twin, at a third of the cost where terms cancel. Nothing
 * vouches for it: it may steer a search, but is never shown. Undefined where doubles fail.
 */
export function glance(
  system: System,
  question: Question,
  traits: Traits = traitsOf(system),
): Reading | undefined {
  const reading = new Rung(system, traits, 'cholesky').read(question);
  return reading instanceof Setback ? undefined : reading;
}
