import { frobenius, scale } from '../../linalg/entrywise';
import { analysisOf } from '../analysis';
import { refusal, type OnProgress, type Outcome } from '../outcome';
import type { System } from '../system';
import { inputFromCostate } from './controllability-matrix';
import { easiestDirection, hardestDirection, type Direction } from './directions';
import { Controller, costOfEnergy, steer, type CostCentrality, type Steering } from './steer';
import { trajectoryOf } from './trajectory';
import { MINIMUM_ENERGY, type Transition } from './transition';

export interface DirectedSteering {
  /** Missing when the direction could not be found. */
  readonly transition?: Transition;
  readonly steering: Steering;
}

function fromRest(
  system: System,
  direction: Direction,
  onProgress?: OnProgress,
): Outcome<{ transition: Transition }> {
  const find = direction === 'easiest' ? easiestDirection : hardestDirection;
  const found = find(system, onProgress);
  if (!found.ok) return found;
  return { ok: true, transition: { start: new Float64Array(system.A.rows), target: found.state } };
}

/**
 * With W v = μ v, the costate is v/μ and the energy is 1/μ. Solving for v as for any other target
 * would fail: rounding v adds a little of the hardest directions, and of the unreachable ones.
 */
function steerToEasiest(system: System, transition: Transition, rho: number): Steering {
  const largest = analysisOf(system).value({ metric: 'eigenvalue:1' });
  if (!largest.ok) return largest;
  const costs = costOfEnergy({ value: 1 / largest.value, digits: largest.digits }, rho);
  if (!costs.ok) return costs;
  const costate = transition.target.map((entry) => entry / largest.value);
  const trajectory = trajectoryOf(system, transition, costs.energy.value, (each) =>
    inputFromCostate(each, costate),
  );
  return { ...costs, trajectory };
}

/** Steers from rest to the unit state that takes the least or the most energy, an eigenvector of W. */
export function steerToDirection(
  system: System,
  direction: Direction,
  weights = MINIMUM_ENERGY,
  onProgress?: OnProgress,
): DirectedSteering {
  const found = fromRest(system, direction, onProgress);
  if (!found.ok) return { steering: found };
  const { transition } = found;
  return {
    transition,
    steering:
      direction === 'easiest' && !weights.penalty
        ? steerToEasiest(system, transition, weights.rho)
        : steer(system, transition, weights, onProgress),
  };
}

/** The ECM of that transition's cost. The easiest costs ρ/μ, so its ECM is −ρ/μ² times that of μ. */
export function directionCentrality(
  system: System,
  direction: Direction,
  weights = MINIMUM_ENERGY,
  onProgress?: OnProgress,
): CostCentrality {
  if (direction === 'hardest' || weights.penalty) {
    const found = fromRest(system, direction, onProgress);
    if (!found.ok) return found;
    return new Controller(system, weights, onProgress).centrality(found.transition);
  }
  const analysis = analysisOf(system, onProgress);
  const largest = analysis.value({ metric: 'eigenvalue:1' });
  if (!largest.ok) return largest;
  const centrality = analysis.centrality({ metric: 'eigenvalue:1' });
  if (!centrality.ok) return centrality;
  const ecm = scale(scale(centrality.ecm, 1 / largest.value), -weights.rho / largest.value);
  // The errors of μ, twice, and of its ECM add up to less than one digit.
  const digits = Math.min(centrality.digits, largest.digits) - 1;
  if (digits >= 1 && frobenius(ecm) < Infinity) return { ok: true, ecm, digits };
  return refusal('ill-conditioned', 'No digit of the easiest target’s ECM can be found.');
}
