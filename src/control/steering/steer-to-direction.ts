import { analysisOf } from '../analysis';
import type { OnProgress } from '../outcome';
import type { System } from '../system';
import { easiestDirection, hardestDirection, type Direction } from './directions';
import { inputFromCostate } from './controllability-matrix';
import { checked, steer, type Journey, type Steering } from './steer';
import { stepsOf } from './discretize';
import { simulate } from './trajectory';

export interface DirectedSteering {
  /** Missing when the direction could not be found. */
  readonly journey?: Journey;
  readonly steering: Steering;
}

function fromRestTo(target: Float64Array): Journey {
  return { start: new Float64Array(target.length), target };
}

/**
 * W v = λ v, so the costate is v/λ and the energy is 1/λ. Solving for v as for any other target
 * would fail: rounding v adds a trace of the hardest directions, and of those out of reach.
 */
function steerToEasiest(system: System, onProgress?: OnProgress): DirectedSteering {
  const analysis = analysisOf(system, onProgress);
  const easiest = easiestDirection(analysis);
  if (!easiest.ok) return { steering: easiest };
  const journey = fromRestTo(easiest.state);
  const largest = analysis.value({ metric: 'eigenvalue:1' });
  if (!largest.ok) return { journey, steering: largest };
  const energy = { value: 1 / largest.value, digits: largest.digits };
  const steps = stepsOf(system);
  if (!steps.ok) return { journey, steering: { ok: true, energy, trajectory: steps } };
  const costate = easiest.state.map((entry) => entry / largest.value);
  const trajectory = simulate(steps, system.time, inputFromCostate(steps, costate), journey);
  return { journey, steering: { ok: true, energy, trajectory: checked(trajectory, energy, 1) } };
}

/** Steers from rest to the state of length 1 that costs least, or most: an end of W's spectrum. */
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
