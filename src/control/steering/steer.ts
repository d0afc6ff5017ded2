import { dot, largestEntry, norm } from '../../linalg/vector';
import { analysisOf } from '../analysis';
import { controllabilityOf } from '../controllability/controllability';
import { refusal, type Measured, type OnProgress, type Outcome, type Problem } from '../outcome';
import type { System } from '../system';
import { factorK, inputFromCostate } from './controllability-matrix';
import { minimumNormInput, reachablePart } from './controllability-matrix';
import { discretize, freeResponse } from './discretize';
import { ACCEPTED, difference, trajectoryOf, type Journey, type Trajectory } from './trajectory';

/** For an unreachable target: the nearest reachable state, and the nodes at which they differ. */
export interface Nearest {
  readonly state: Float64Array;
  readonly distance: number;
  readonly nodes: number[];
}

export type Steering =
  | { readonly ok: true; readonly energy: Measured; readonly trajectory: Outcome<Trajectory> }
  | { readonly ok: false; readonly problem: Problem; readonly nearest?: Nearest };

/** A choice, by which a reachable target that was typed to ten digits still counts as reachable. */
const REACHED = 1e-9;
/** The energy of a discretized input is given at most these digits. It is an estimate. */
const DISCRETIZED_DIGITS = 7;

const TOO_LARGE = refusal('overflow', 'The state grows too large to represent within the horizon.');
const REACH_UNCLEAR = refusal(
  'ill-conditioned',
  'The network is uncontrollable, and rounding hides whether this target is within reach. Add inputs, or steer to the easiest target.',
);

/**
 * Minimum-energy control from one state to another. The input has to supply the displacement
 * d = target − free response. With K the controllability matrix and W = KKᵀ the Gramian,
 *
 *     u = Kᵀ W⁻¹ d,    energy = dᵀ W⁻¹ d.
 */
export function steer(system: System, journey: Journey, onProgress?: OnProgress): Steering {
  // The trace has a value whenever W exists, so its refusal says why W does not.
  const trace = analysisOf(system).value({ metric: 'trace' });
  if (!trace.ok) return trace;
  const free = freeResponse(system, journey.start);
  const d = difference(journey.target, free);
  if (![d, journey.start, journey.target].map(norm).every(Number.isFinite)) return TOO_LARGE;
  if (!d.some(Boolean)) {
    const trajectory = trajectoryOf(system, journey, 0, (each) => inputFromCostate(each, d));
    return { ok: true, energy: { value: 0, digits: 15 }, trajectory };
  }
  const rank = controllabilityOf(system).rankWithinHorizon;
  if (rank < system.A.rows) return steerUncontrollable(system, journey, free, rank);

  const minimum = analysisOf(system, onProgress).minimumEnergy(d);
  if (!minimum.ok) return minimum;
  const trajectory = trajectoryOf(system, journey, minimum.value, (each) => {
    const K = factorK(each, rank);
    return K ? minimumNormInput(K, each, d) : inputFromCostate(each, minimum.costate);
  });
  const costateSize = minimum.costate.reduce((sum, entry) => sum + Math.abs(entry), 0);
  return withEnergy(trajectory, minimum, costateSize * largestEntry(free));
}

/** W has no inverse, so the input is the minimum-norm solution of Ku = d, if there is one. */
function steerUncontrollable(
  system: System,
  journey: Journey,
  free: Float64Array,
  rank: number,
): Steering {
  const discretized = discretize(system);
  const K = discretized.ok ? factorK(discretized, rank) : undefined;
  if (!discretized.ok || !K) {
    return refusal(
      'uncontrollable',
      'The network is uncontrollable, and too large at this horizon to tell which targets are within reach.',
    );
  }
  if (!K.coordinates.data.every(Number.isFinite)) return TOO_LARGE;
  const d = difference(journey.target, free);
  // Gram–Schmidt errs by about nε, which cancellation amplifies. The factor 8 is a safety margin.
  const error = 8 * system.A.rows * Number.EPSILON * K.cancellation;
  const isCutOff = controllabilityOf(system).unreachable.some((node) => d[node] !== 0);
  if (error > ACCEPTED && !isCutOff) return REACH_UNCLEAR;
  const reachable = reachablePart(K, d);
  const missed = difference(d, reachable);
  const size = Math.max(norm(journey.target), norm(journey.start));
  if (norm(missed) > Math.max(REACHED, Math.min(error, ACCEPTED)) * size) {
    return outOfReach(system, journey, missed);
  }
  if (error > ACCEPTED) return REACH_UNCLEAR;

  const input = minimumNormInput(K, discretized, reachable);
  const value = dot(input.data, 0, input.data, 0, input.data.length);
  if (!Number.isFinite(value)) return TOO_LARGE;
  const isExact = system.time === 'discrete' && system.horizon !== 'infinite';
  const digits = Math.min(Math.floor(-Math.log10(error)), isExact ? 15 : DISCRETIZED_DIGITS);
  const trajectory = trajectoryOf(system, journey, value, () => input, discretized);
  // The energy is λᵀd, which gives the size of λ along d. Cancellation allows for the rest of it.
  const costateSize = (K.cancellation * value) / norm(d);
  return withEnergy(trajectory, { value, digits }, costateSize * largestEntry(free));
}

/**
 * An error δ in the free response moves the energy by 2 λᵀδ, and that limits its digits. δ is taken
 * to be 16 roundings, a safety margin. `sensitivity` is ‖λ‖₁ times the free response's largest entry.
 */
function withEnergy(
  trajectory: Outcome<Trajectory>,
  energy: Measured,
  sensitivity: number,
): Steering {
  const error = 2 * 16 * Number.EPSILON * sensitivity;
  const left = error === 0 ? Infinity : Math.floor(Math.log10(energy.value / error));
  const digits = Math.min(energy.digits, left);
  if (digits > 0) return { ok: true, energy: { value: energy.value, digits }, trajectory };
  return refusal(
    'ill-conditioned',
    'The energy is lost in the rounding of the free response, the motion from the start state with no input. Start from rest, or add inputs.',
  );
}

function outOfReach(system: System, { target }: Journey, missed: Float64Array): Steering {
  const { rank, rankWithinHorizon } = controllabilityOf(system);
  const isShort = rankWithinHorizon < rank;
  const { problem } = refusal(
    isShort ? 'short-horizon' : 'uncontrollable',
    `The target is out of reach: ${isShort ? 'within this horizon ' : ''}the controllability matrix has rank ${rankWithinHorizon} of ${system.A.rows}.`,
  );
  // A node that misses by less than a millionth of the worst is taken to miss only by rounding.
  const threshold = 1e-6 * largestEntry(missed);
  const nodes = [...missed.keys()].filter((node) => Math.abs(missed[node]) > threshold);
  const nearest = { state: difference(target, missed), distance: norm(missed), nodes };
  return { ok: false, problem, nearest };
}
