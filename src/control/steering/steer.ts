// The entry point for steering. Without a state penalty, the Gramian gives the energy and the input
// in closed form, at any horizon. A penalty, and the ECM of the cost, need the costate's whole path.
import { zeros, type Matrix } from '../../linalg/matrix';
import { norm } from '../../linalg/vector';
import { memoized } from '../numerical-failure';
import { refusal, type Measured, type OnProgress, type Outcome } from '../outcome';
import { MOST_DIGITS } from '../precision/error-estimate';
import type { System } from '../system';
import { discretize, timeGridOf, type Discretized, type TimeGrid } from './discretize';
import { MinimumEnergy, type NoSteering } from './minimum-energy';
import { OptimalControl, type OptimalSolution } from './optimal-control';
import { trajectoryOf, type Trajectory } from './trajectory';
import { MINIMUM_ENERGY, type CostWeights, type Transition } from './transition';

export interface Costs {
  /** Σ uᵀu, or its integral. */
  readonly energy: Measured;
  /** What the input minimises: ρ times the energy, plus the state penalty. */
  readonly cost: Measured;
}

export type Steering =
  (Costs & { readonly ok: true; readonly trajectory: Outcome<Trajectory> }) | NoSteering;

/** Θ[target][source], half the slope of a transition's cost along that edge's weight. */
export type CostCentrality = Outcome<{ ecm: Matrix; digits: number }>;

interface Solved extends Costs {
  readonly ok: true;
  trajectory(): Outcome<Trajectory>;
}

const NEEDS_FINITE_HORIZON = refusal('not-applicable', 'A state penalty needs a finite horizon.');
const NO_SLOPE = refusal(
  'uncontrollable',
  'Not every target is within reach, so the slightest change of a weight may put this one out of reach, and its cost has no slope.',
);

/** ρ times the energy, which is the whole cost if there is no state penalty. */
export function costOfEnergy(energy: Measured, rho: number): Outcome<Costs> {
  const value = rho * energy.value;
  // Below this, a double has fewer digits than the energy may.
  const isInRange = energy.value === 0 || (value > 1e-300 && value < Infinity);
  if (isInRange) return { ok: true, energy, cost: { value, digits: energy.digits } };
  return refusal('overflow', 'With this ρ, the cost is beyond the range of a number.');
}

/** Optimal control of one system under one cost. What transitions have in common is computed once. */
export class Controller {
  private readonly least: MinimumEnergy;
  private optimal?: OptimalControl;
  private latest?: { transition: Transition; solution: OptimalSolution };

  constructor(
    private readonly system: System,
    private readonly weights = MINIMUM_ENERGY,
    private readonly onProgress?: OnProgress,
  ) {
    this.least = new MinimumEnergy(system, onProgress);
  }

  private readonly grid = memoized<void, Outcome<TimeGrid>>(() =>
    timeGridOf(this.system, this.weights),
  );
  private readonly discretized = memoized<void, Outcome<Discretized>>(() =>
    this.weights.penalty ? discretize(this.system, this.grid()) : this.least.discretized(),
  );

  /** The energy and the cost. The input and its simulation wait until they are asked for. */
  solve(transition: Transition): Solved | NoSteering {
    const { rho, penalty } = this.weights;
    if (!penalty) {
      const least = this.least.solve(transition);
      if (!least.ok) return least;
      const costs = costOfEnergy(least.energy, rho);
      const trajectory = (): Outcome<Trajectory> =>
        trajectoryOf(this.system, transition, least.energy.value, least.input, this.discretized());
      return costs.ok ? { ...costs, trajectory } : costs;
    }
    if (this.system.horizon === 'infinite') return NEEDS_FINITE_HORIZON;
    const found = this.optimum(transition);
    if (!found.ok) return found;
    const energy = measured(found.solution, 'energy');
    if (!energy.ok) return energy;
    const cost = measured(found.solution, 'cost');
    if (!cost.ok) return cost;
    const trajectory = (): Outcome<Trajectory> => {
      const input = found.solution('input');
      if (!input.ok) return input;
      const [discretized, size] = [this.discretized(), norm(penalty.reference)];
      const inputOf = (): Matrix => input.data;
      return trajectoryOf(this.system, transition, energy.value, inputOf, discretized, size);
    };
    return { ok: true, energy, cost, trajectory };
  }

  steer(transition: Transition): Steering {
    const solved = this.solve(transition);
    return solved.ok ? { ...solved, trajectory: solved.trajectory() } : solved;
  }

  /** The ECM of the cost, with the start and the target held fixed. */
  centrality(transition: Transition): CostCentrality {
    const solved = this.solve(transition);
    if (!solved.ok) return { ok: false, problem: solved.problem };
    const { A, horizon } = this.system;
    const isInfinite = horizon === 'infinite';
    if (!this.least.isControllable()) return NO_SLOPE;
    // A cost is never negative, so one of zero is at its minimum.
    if (solved.cost.value === 0) return { ok: true, ecm: zeros(A.rows), digits: MOST_DIGITS };
    // Given unlimited time, any start has died away before the input begins.
    const found = this.optimum(
      isInfinite ? { ...transition, start: new Float64Array(A.rows) } : transition,
    );
    if (!found.ok) return found;
    const ecm = found.solution('ecm');
    if (!ecm.ok) return ecm;
    if (!isInfinite) return { ok: true, ecm: ecm.data, digits: ecm.digits };

    // The path is cut short. The Gramian's energy is not, so the two tell how much is missing.
    const cut = measured(found.solution, 'energy');
    if (!cut.ok) return cut;
    const tail = Math.abs(cut.value / solved.energy.value - 1);
    const known = Math.min(-Math.log10(tail), cut.digits, solved.energy.digits);
    // A sum that is cut after N steps lacks a tail of about ρ(A)²ᴺ, whose slope is 2N times as large.
    const digits = Math.floor(Math.min(ecm.digits, known - Math.log10(2 * found.steps)));
    if (digits >= 1) return { ok: true, ecm: ecm.data, digits };
    return refusal('ill-conditioned', 'No digit of it can be found at an infinite horizon.');
  }

  private optimum(
    transition: Transition,
  ): { ok: true; solution: OptimalSolution; steps: number } | NoSteering {
    const fixed = this.least.independentNodes(transition);
    if (!fixed.ok) return fixed;
    const { system, weights, onProgress } = this;
    const grid = this.grid();
    if (!grid.ok) return grid;
    this.optimal ??= new OptimalControl(system, weights, grid, fixed.nodes, onProgress);
    if (this.latest?.transition !== transition) {
      this.latest = { transition, solution: this.optimal.solve(transition) };
    }
    return { ok: true, solution: this.latest.solution, steps: grid.steps };
  }
}

function measured(solution: OptimalSolution, part: 'energy' | 'cost'): Outcome<Measured> {
  const found = solution(part);
  return found.ok ? { ok: true, value: found.data.data[0], digits: found.digits } : found;
}

/** The input of least cost from one state to another, and the trajectory that it causes. */
export function steer(
  system: System,
  transition: Transition,
  weights?: CostWeights,
  onProgress?: OnProgress,
): Steering {
  return new Controller(system, weights, onProgress).steer(transition);
}
