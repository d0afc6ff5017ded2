// Unchecked answers for the trials on a larger network. The engine proper checks every record.
import { frobenius } from '../../linalg/entrywise';
import { copy, type Matrix } from '../../linalg/matrix';
import { withScratch } from '../../linalg/scratch';
import { glance } from '../analysis/glance';
import { centralityQuestion, valueQuestion } from '../analysis/questions';
import { traitsOf } from '../analysis/traits';
import type { Objective } from '../objective';
import type { System } from '../system';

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
    const reading = glance(system, valueQuestion(objective, system.A.rows), traits);
    return reading && { value: reading.data.data[0], error: reading.floor };
  });
}

export function roughCentrality(system: System, objective: Objective): Matrix | undefined {
  return withScratch(() => {
    const reading = glance(system, centralityQuestion(objective, system.A.rows));
    if (!reading || !(reading.floor < USABLE * frobenius(reading.data))) return undefined;
    return copy(reading.data);
  });
}
