import type { Matrix } from '../../linalg/matrix';
import { analysisOf } from '../analysis';
import { controllabilityOf } from '../controllability/controllability';
import { refusal, type Measured, type OnProgress, type Outcome, type Problem } from '../outcome';
import type { System } from '../system';
import { factorReach, inputFromCostate, leastInput, reachablePart } from './controllability-matrix';
import { driftOf, stepsOf, type Steps } from './discretize';
import { simulate, type Trajectory } from './trajectory';
import { difference, dot, largestEntry, norm } from './vectors';

export interface Journey {
  readonly start: Float64Array;
  readonly target: Float64Array;
}

/** For a target out of reach: the closest state that is not, and the nodes at which they differ. */
export interface Nearest {
  readonly state: Float64Array;
  readonly distance: number;
  readonly nodes: number[];
}

export type Steering =
  | { readonly ok: true; readonly energy: Measured; readonly trajectory: Outcome<Trajectory> }
  | { readonly ok: false; readonly problem: Problem; readonly nearest?: Nearest };

/** An input is shown only if it ends this close to the target and to the least energy. */
const ACCEPTED = 1e-4;

/** A target typed to the usual number of digits counts as reachable when it is this close. */
const REACHED = 1e-9;

/** The piecewise polynomial input of continuous time has the least energy to about so many digits. */
const SAMPLED_DIGITS = 7;

const TOO_LARGE = refusal('overflow', 'The state grows too large to represent within the horizon.');
const TOO_DELICATE = refusal(
  'ill-conditioned',
  'The input for this target cancels itself so finely that rounding it would miss the target. More inputs would help.',
);
const REACH_UNCLEAR = refusal(
  'ill-conditioned',
  'The network is uncontrollable, and rounding hides whether this target is within reach. Add inputs, or steer to the easiest target.',
);

/** Withholds an input that misses the target or the energy. `size` is the length of the states. */
export function checked(
  trajectory: Trajectory,
  energy: Measured,
  size: number,
): Outcome<Trajectory> {
  const { error, spent } = trajectory;
  const allowed = ACCEPTED * energy.value;
  if (error <= ACCEPTED * size && Math.abs(spent - energy.value) <= allowed) {
    return { ok: true, ...trajectory };
  }
  return TOO_DELICATE;
}

/** The digits left when rounding in the drift moves the gap, and so the energy by 2 λᵀ δ. */
function afterDrift(energy: Measured, costateSize: number, drift: Float64Array): Measured {
  const error = 2 * costateSize * 16 * Number.EPSILON * largestEntry(drift);
  const digits = error === 0 ? Infinity : Math.floor(Math.log10(energy.value / error));
  return { value: energy.value, digits: Math.max(0, Math.min(energy.digits, digits)) };
}

function unreachable(system: System, { target }: Journey, missed: Float64Array): Steering {
  const { rank, rankWithinHorizon } = controllabilityOf(system);
  const reach = `${rankWithinHorizon} of the ${system.A.rows} independent directions`;
  const { problem } =
    rankWithinHorizon < rank
      ? refusal(
          'short-horizon',
          `The target is out of reach: within this horizon the inputs span only ${reach}.`,
        )
      : refusal('uncontrollable', `The target is out of reach: the inputs span only ${reach}.`);
  const threshold = 1e-6 * largestEntry(missed);
  const nodes = [...missed.keys()].filter((node) => Math.abs(missed[node]) > threshold);
  const nearest = { state: difference(target, missed), distance: norm(missed), nodes };
  return { ok: false, problem, nearest };
}

interface Task {
  readonly system: System;
  readonly journey: Journey;
  readonly drift: Float64Array;
  /** What the input has to add to the drift. */
  readonly gap: Float64Array;
  readonly size: number;
}

/** Part of the state is out of the inputs' hands, so W has no inverse and K has to answer. */
function steerWithinReach(task: Task, rank: number): Steering {
  const { system, journey, drift, gap, size } = task;
  const steps = stepsOf(system);
  const reach = steps.ok ? factorReach(steps, rank) : undefined;
  if (!steps.ok || !reach) {
    return refusal(
      'uncontrollable',
      'The network is uncontrollable, and too large at this horizon to tell which targets are within reach.',
    );
  }
  if (!reach.coordinates.data.every(Number.isFinite)) return TOO_LARGE;
  const noise = 8 * system.A.rows * Number.EPSILON * reach.cancellation;
  const cutOff = controllabilityOf(system).unreachable.some((node) => gap[node] !== 0);
  if (noise > ACCEPTED && !cutOff) return REACH_UNCLEAR;
  const within = reachablePart(reach, gap);
  const missed = difference(gap, within);
  if (norm(missed) > Math.max(REACHED, Math.min(noise, ACCEPTED)) * size) {
    return unreachable(system, journey, missed);
  }
  if (noise > ACCEPTED) return REACH_UNCLEAR;

  const input = leastInput(reach, steps, within);
  const value = dot(input.data, input.data);
  if (!Number.isFinite(value)) return TOO_LARGE;
  const exact = system.time === 'discrete' && system.horizon !== 'infinite';
  const digits = Math.min(Math.floor(-Math.log10(noise)), exact ? 15 : SAMPLED_DIGITS);
  const energy = afterDrift({ value, digits }, (reach.cancellation * value) / norm(gap), drift);
  const trajectory = simulate(steps, system.time, input, journey);
  return { ok: true, energy, trajectory: checked(trajectory, energy, size) };
}

function steerAnywhere(task: Task, onProgress?: OnProgress): Steering {
  const { system, journey, drift, gap, size } = task;
  const least = analysisOf(system, onProgress).minimumEnergy(gap);
  if (!least.ok) return least;
  const costateSize = least.costate.reduce((sum, entry) => sum + Math.abs(entry), 0);
  const energy = afterDrift(least, costateSize, drift);
  const steps = stepsOf(system);
  if (!steps.ok) return { ok: true, energy, trajectory: steps };
  const inputOf = (within: Steps): Matrix => {
    const reach = factorReach(within, system.A.rows);
    return reach ? leastInput(reach, within, gap) : inputFromCostate(within, least.costate);
  };
  const trajectory = simulate(steps, system.time, inputOf(steps), journey);
  return { ok: true, energy, trajectory: checked(trajectory, energy, size) };
}

/** The input of least energy that takes the network from one state to another at the horizon. */
export function steer(system: System, journey: Journey, onProgress?: OnProgress): Steering {
  const posed = analysisOf(system).value({ metric: 'trace' });
  if (!posed.ok) return posed;
  const drift = driftOf(system, journey.start);
  const gap = difference(journey.target, drift);
  const size = Math.max(norm(journey.target), norm(journey.start));
  if (!Number.isFinite(size + norm(gap))) return TOO_LARGE;
  const task = { system, journey, drift, gap, size };

  if (!gap.some(Boolean)) {
    const [steps, energy] = [stepsOf(system), { value: 0, digits: 15 }];
    if (!steps.ok) return { ok: true, energy, trajectory: steps };
    const coasting = simulate(steps, system.time, inputFromCostate(steps, gap), journey);
    return { ok: true, energy, trajectory: checked(coasting, energy, size) };
  }
  const rank = controllabilityOf(system).rankWithinHorizon;
  const result =
    rank < system.A.rows ? steerWithinReach(task, rank) : steerAnywhere(task, onProgress);
  if (!result.ok || result.energy.digits > 0) return result;
  return refusal(
    'ill-conditioned',
    'The energy is lost in the rounding of where the start state drifts to. Start from rest, or add inputs.',
  );
}
