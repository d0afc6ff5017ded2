import type { RowBasis } from '../../linalg/gram-schmidt';
import type { Matrix } from '../../linalg/matrix';
import { dot, largestEntry, norm } from '../../linalg/vector';
import { analysisOf, type Analysis } from '../analysis';
import { controllabilityOf, type Controllability } from '../controllability/controllability';
import { memoized } from '../numerical-failure';
import { refusal, type Measured, type OnProgress, type Outcome, type Problem } from '../outcome';
import { outputNodes, type System } from '../system';
import { factorK, inputFromCostate } from './controllability-matrix';
import { minimumNormInput, reachablePart } from './controllability-matrix';
import { discretize, freeResponse, type Discretized } from './discretize';
import { ACCEPTED, difference } from './trajectory';
import { onOutputs, type Transition } from './transition';

/** For an unreachable target: the nearest reachable state, and the nodes at which they differ. */
export interface Nearest {
  readonly state: Float64Array;
  readonly distance: number;
  readonly nodes: number[];
}

export interface NoSteering {
  readonly ok: false;
  readonly problem: Problem;
  readonly nearest?: Nearest;
}

interface LeastEnergyInput {
  readonly ok: true;
  readonly energy: Measured;
  input(discretized: Discretized): Matrix;
}

/** A choice, by which a reachable target that was typed to ten digits still counts as reachable. */
const REACHED = 1e-9;
/** The energy of a discretized input is given at most these digits. It is an estimate. */
const DISCRETIZED_DIGITS = 7;

const TOO_LARGE = refusal('overflow', 'The state grows too large to represent within the horizon.');
const REACH_UNCLEAR = refusal(
  'ill-conditioned',
  'The network is uncontrollable, and rounding hides whether this target is within reach. Choose outputs, add inputs, or steer to the easiest target.',
);
const TOO_LARGE_TO_TELL = refusal(
  'uncontrollable',
  'The network is uncontrollable, and too large at this horizon to tell which targets are within reach.',
);

/**
 * Minimum-energy control from one state to another. The input has to supply the displacement
 * d = target − free response. With K the controllability matrix and W = KKᵀ the Gramian,
 *
 *     u = Kᵀ W⁻¹ d,    energy = dᵀ W⁻¹ d.
 *
 * With outputs, d and K have only their rows. One object serves any number of transitions.
 */
export class MinimumEnergy {
  private readonly analysis: Analysis;

  constructor(
    private readonly system: System,
    onProgress?: OnProgress,
  ) {
    this.analysis = analysisOf(system, onProgress);
  }

  readonly discretized = memoized<void, Outcome<Discretized>>(() => discretize(this.system));
  readonly controllability = memoized<void, Controllability>(() => controllabilityOf(this.system));
  private readonly free = memoized((start: Float64Array) =>
    onOutputs(this.system, freeResponse(this.system, start)),
  );
  private readonly K = memoized<void, RowBasis | undefined>(() => {
    const discretized = this.discretized();
    if (!discretized.ok) return undefined;
    return factorK(discretized, this.controllability().rankWithinHorizon, this.system.outputs);
  });

  isControllable(): boolean {
    const { rankWithinHorizon, fullRank } = this.controllability();
    return rankWithinHorizon === fullRank;
  }

  /**
   * Nodes that the inputs control independently. If they reach a reachable target, so do the other
   * outputs. A target that is out of reach is refused.
   */
  independentNodes(transition: Transition): { ok: true; nodes: readonly number[] } | NoSteering {
    const refused = this.refusal(transition);
    if (refused) return refused;
    if (this.isControllable()) return { ok: true, nodes: outputNodes(this.system) };
    const least = this.solveUncontrollable(transition);
    return least.ok ? { ok: true, nodes: this.K()!.pivots } : least;
  }

  solve(transition: Transition): LeastEnergyInput | NoSteering {
    const refused = this.refusal(transition);
    if (refused) return refused;
    const d = this.displacement(transition);
    if (!d.some(Boolean)) {
      const energy = { value: 0, digits: 15 };
      return { ok: true, energy, input: (each) => inputFromCostate(each, d) };
    }
    if (!this.isControllable()) return this.solveUncontrollable(transition);

    const minimum = this.analysis.minimumEnergy(d);
    if (!minimum.ok) return minimum;
    const input = (each: Discretized): Matrix => {
      const K = this.K();
      return K ? minimumNormInput(K, each, d) : inputFromCostate(each, minimum.costate);
    };
    const costateSize = minimum.costate.reduce((sum, entry) => sum + Math.abs(entry), 0);
    return withEnergy(input, minimum, costateSize * largestEntry(this.free(transition.start)));
  }

  private displacement({ start, target }: Transition): Float64Array {
    return difference(onOutputs(this.system, target), this.free(start));
  }

  private refusal(transition: Transition): NoSteering | undefined {
    // The trace has a value whenever W exists, so its refusal says why W does not.
    const trace = this.analysis.value({ metric: 'trace' });
    if (!trace.ok) return trace;
    const states = [this.displacement(transition), transition.start, transition.target];
    return states.map(norm).every(Number.isFinite) ? undefined : TOO_LARGE;
  }

  /** W has no inverse, so the input is the minimum-norm solution of Ku = d, if there is one. */
  private solveUncontrollable(transition: Transition): LeastEnergyInput | NoSteering {
    const { system } = this;
    const [discretized, K] = [this.discretized(), this.K()];
    if (!discretized.ok || !K) return TOO_LARGE_TO_TELL;
    if (!K.coordinates.data.every(Number.isFinite)) return TOO_LARGE;
    const d = this.displacement(transition);
    // Gram–Schmidt errs by about nε, which cancellation amplifies. The factor 8 is a safety margin.
    const error = 8 * system.A.rows * Number.EPSILON * K.cancellation;
    const isCutOff = this.controllability().unreachable.some((node) => d[node] !== 0);
    if (error > ACCEPTED && !isCutOff) return REACH_UNCLEAR;
    const reachable = reachablePart(K, d);
    const missed = difference(d, reachable);
    const size = Math.max(norm(onOutputs(system, transition.target)), norm(transition.start));
    if (norm(missed) > Math.max(REACHED, Math.min(error, ACCEPTED)) * size) {
      return this.outOfReach(transition, missed);
    }
    if (error > ACCEPTED) return REACH_UNCLEAR;

    const input = minimumNormInput(K, discretized, reachable);
    const value = dot(input.data, 0, input.data, 0, input.data.length);
    if (!Number.isFinite(value)) return TOO_LARGE;
    const isExact = system.time === 'discrete' && system.horizon !== 'infinite';
    const digits = Math.min(Math.floor(-Math.log10(error)), isExact ? 15 : DISCRETIZED_DIGITS);
    // The energy is λᵀd, which gives the size of λ along d. Cancellation allows for the rest of it.
    const costateSize = value && (K.cancellation * value) / norm(d);
    const sensitivity = costateSize * largestEntry(this.free(transition.start));
    return withEnergy(() => input, { value, digits }, sensitivity);
  }

  private outOfReach({ target }: Transition, missed: Float64Array): NoSteering {
    const { rank, rankWithinHorizon, fullRank } = this.controllability();
    const isShort = rankWithinHorizon < rank;
    const matrix = `the ${this.system.outputs ? 'output ' : ''}controllability matrix`;
    const { problem } = refusal(
      isShort ? 'short-horizon' : 'uncontrollable',
      `The target is out of reach: ${isShort ? 'within this horizon ' : ''}${matrix} has rank ${rankWithinHorizon} of ${fullRank}.`,
    );
    // A node that misses by less than a millionth of the worst is taken to miss only by rounding.
    const threshold = 1e-6 * largestEntry(missed);
    const nodes = [...missed.keys()].filter((node) => Math.abs(missed[node]) > threshold);
    const nearest = { state: difference(target, missed), distance: norm(missed), nodes };
    return { ok: false, problem, nearest };
  }
}

/**
 * An error δ in the free response moves the energy by 2 λᵀδ, and that limits its digits. δ is taken
 * to be 16 roundings, a safety margin. `sensitivity` is ‖λ‖₁ times the free response's largest entry.
 */
function withEnergy(
  input: LeastEnergyInput['input'],
  energy: Measured,
  sensitivity: number,
): LeastEnergyInput | NoSteering {
  const error = 2 * 16 * Number.EPSILON * sensitivity;
  const left = error === 0 ? Infinity : Math.floor(Math.log10(energy.value / error));
  const digits = Math.min(energy.digits, left);
  if (digits > 0) return { ok: true, energy: { value: energy.value, digits }, input };
  return refusal(
    'ill-conditioned',
    'The energy is lost in the rounding of the free response, the motion from the start state with no input. Start from rest, or add inputs.',
  );
}
