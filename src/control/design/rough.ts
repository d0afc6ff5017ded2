// Unchecked answers for the trials on a larger network. The engine proper checks every record.
import { frobenius } from '../../linalg/entrywise';
import { copy, type Matrix } from '../../linalg/matrix';
import { withScratch } from '../../linalg/scratch';
import { glanceAt } from '../analysis/glance';
import { centralityQuestion, valueQuestion } from '../analysis/questions';
import { traitsOf } from '../analysis/traits';
import type { Objective } from '../metrics/objective';
import type { System } from '../system';

/** Past this size the engine's SIMD products win back what it spends around them. */
export const SMALL = 14;

/** The relative error at which a gradient still points the way. */
const USABLE = 1e-6;

export interface QuickScore {
  readonly value: number;
  /** An estimate, not a bound. */
  readonly error: number;
}

/** Undefined too where nothing cancels, since the checked value then costs no more. */
export function roughValue(system: System, objective: Objective): QuickScore | undefined {
  const traits = traitsOf(system);
  if (!traits.cancels) return undefined;
  return withScratch(() => {
    const reading = glanceAt(system, traits)(valueQuestion(objective));
    return reading && { value: reading.data.data[0], error: reading.floor };
  });
}

/** Undefined too on a small network, where checking costs little. */
export function roughCentrality(
  system: System,
  objective: Objective,
): { value: number; ecm: Matrix } | undefined {
  const size = system.A.rows;
  if (size <= SMALL) return undefined;
  return withScratch(() => {
    const read = glanceAt(system);
    const value = read(valueQuestion(objective));
    const ecm = read(centralityQuestion(objective));
    if (!value || !ecm || !(ecm.floor < USABLE * frobenius(ecm.data))) return undefined;
    return { value: value.data.data[0], ecm: copy(ecm.data) };
  });
}
