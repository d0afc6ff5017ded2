import { withScratch } from '../../linalg/scratch';
import type { Objective } from '../metrics/objective';
import type { Measured, Outcome } from '../outcome';
import type { System } from '../system';
import { analysisOf } from './analysis';

/** The value alone, through the same ladder: for curves, search and design. */
export function evaluate(system: System, objective: Objective): Outcome<Measured> {
  return withScratch(() => analysisOf(system).valueAlone(objective));
}
