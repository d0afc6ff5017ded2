import { analysisOf } from '../analysis';
import type { OnProgress } from '../outcome';
import type { System } from '../system';
import { easiestDirection, hardestDirection, type Direction } from './directions';
import { inputFromCostate } from './controllability-matrix';
import { steer, type Steering } from './steer';
import { trajectoryOf, type Journey } from './trajectory';

export interface DirectedSteering {
  /** Missing when the direction could not be found. */
  readonly journey?: Journey;
  readonly steering: Steering;
}

function fromRestTo(target: Float64Array): Journey {
  return { start: new Float64Array(target.length), target };
}

/**
 * With W v = μ v, the costate is v/μ and the energy is 1/μ. Solving for v as for any other target
 * would fail: rounding v adds a little of the hardest directions, and of the unreachable ones.
 */
function steerToEasiest(system: System, onProgress?: OnProgress): DirectedSteering {
  const analysis = analysisOf(system, onProgress);
  const easiest = easiestDirection(analysis);
  if (!easiest.ok) return { steering: easiest };
  const journey = fromRestTo(easiest.state);
  const largest = analysis.value({ metric: 'eigenvalue:1' });
  if (!largest.ok) return { journey, steering: largest };
  const energy = { value: 1 / largest.value, digits: largest.digits };
  const costate = easiest.state.map((entry) => entry / largest.value);
  const trajectory = trajectoryOf(system, journey, energy.value, (each) =>
    inputFromCostate(each, costate),
  );
  return { journey, steering: { ok: true, energy, trajectory } };
}

/** Steers from rest to the unit state that takes the least or the most energy, an eigenvector of W. */
export function steerToDirection(
  system: System,
  direction: Direction,
  onProgress?: OnProgress,
): DirectedSteering {
  if (direction === 'easiest') return steerToEasiest(system, onProgress);
  const hardest = hardestDirection(system, onProgress);
  if (!hardest.ok) return { steering: hardest };
  const journey = fromRestTo(hardest.state);
  return { journey, steering: steer(system, journey, onProgress) };
}
