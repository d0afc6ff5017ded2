import type { System } from '../system';
import type { Question, Reading } from '../precision/quantity';
import { Rung } from '../precision/precision-level';
import { Setback } from '../numerical-failure';
import { traitsOf, type Traits } from './traits';

/**
 * The first rung's answers without its twin, at a third of the cost where terms cancel. Nothing
 * vouches for them: they may steer a search, but are never shown. Undefined where doubles fail.
 */
export function glanceAt(
  system: System,
  traits: Traits = traitsOf(system),
): (question: Question) => Reading | undefined {
  const rung = new Rung(system, traits, 'cholesky');
  return (question) => {
    const reading = rung.read(question);
    return reading instanceof Setback ? undefined : reading;
  };
}
