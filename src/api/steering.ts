// Steering a network from one state to another, as the app asks for it.
import type { OnProgress, Outcome } from '../control/outcome';
import { costWeightsOf } from '../control/steering/cost-weights';
import type { Direction } from '../control/steering/directions';
import { groupEnergies, type GroupEnergies } from '../control/steering/group-energies';
import { Controller, steer, type CostCentrality } from '../control/steering/steer';
import { directionCentrality, steerToDirection } from '../control/steering/steer-to-direction';
import type { DirectedSteering } from '../control/steering/steer-to-direction';
import type { CostWeights, Transition } from '../control/steering/transition';
import type { System } from '../control/system';
import type { Matrix } from '../linalg/matrix';
import type { Groups } from '../network/groups';

export { diagonalMatrix } from '../control/steering/cost-weights';
export { reachableEllipse, type Ellipse } from '../control/steering/ellipse';
export { groupState } from '../control/steering/group-energies';
export type { Nearest } from '../control/steering/minimum-energy';
export type { Costs, Steering } from '../control/steering/steer';
export type { Trajectory } from '../control/steering/trajectory';
export { rowOf } from '../linalg/matrix';
export { largestEntry } from '../linalg/vector';
export type { DirectedSteering, Direction, GroupEnergies, Transition };

/** The weights of the cost as they were given, before S is checked. */
export interface GivenCost {
  readonly rho: number;
  readonly stateWeight?: Matrix;
  readonly reference: Float64Array;
}

function weightsOf({ rho, stateWeight, reference }: GivenCost): Outcome<CostWeights> {
  return costWeightsOf(rho, stateWeight, reference);
}

/** The input of least cost for a transition, or from rest in the easiest or the hardest direction. */
export function optimalSteering(
  system: System,
  ends: Transition | Direction,
  cost: GivenCost,
  onProgress?: OnProgress,
): DirectedSteering {
  const weights = weightsOf(cost);
  if (!weights.ok) return { steering: weights };
  if (typeof ends === 'string') return steerToDirection(system, ends, weights, onProgress);
  return { transition: ends, steering: steer(system, ends, weights, onProgress) };
}

/** The ECM of that least cost. */
export function costCentrality(
  system: System,
  ends: Transition | Direction,
  cost: GivenCost,
  onProgress?: OnProgress,
): CostCentrality {
  const weights = weightsOf(cost);
  if (!weights.ok) return weights;
  if (typeof ends === 'string') return directionCentrality(system, ends, weights, onProgress);
  return new Controller(system, weights, onProgress).centrality(ends);
}

export function energiesBetweenGroups(
  system: System,
  groups: Groups,
  cost: GivenCost,
  onProgress?: OnProgress,
): Outcome<GroupEnergies> {
  const weights = weightsOf(cost);
  return weights.ok ? groupEnergies(system, groups, weights, onProgress) : weights;
}
