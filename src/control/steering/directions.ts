import { symmetricEigen } from '../../linalg/eigenvectors';
import { rowOf } from '../../linalg/matrix';
import { times } from '../../linalg/multiply';
import { largestEntry, norm } from '../../linalg/vector';
import { analysisOf, type Analysis } from '../analysis';
import { controllabilityOf } from '../controllability/controllability';
import { refusal, type OnProgress, type Outcome } from '../outcome';
import { outputCount, type System } from '../system';
import { factorK, reachablePart } from './controllability-matrix';
import { discretize } from './discretize';
import { difference } from './trajectory';
import { fromOutputs } from './transition';

export type Direction = 'easiest' | 'hardest';

/** An eigenvalue of W is off by about ε λ₁, so one above this share of λ₁ keeps four digits or more. */
const RESOLVED = 1e-11;
/** Inverse iteration stops at this change, or after this many solves. Both are choices. */
const CONVERGED = 1e-9;
const MAX_ITERATIONS = 60;

const NO_INPUTS = refusal('no-inputs', 'No input moves the nodes that are to be controlled.');

/** Scales a vector to length 1, with its largest entry positive. */
function unit(vector: Float64Array): Float64Array {
  const largest = largestEntry(vector);
  const length = norm(vector) * (vector.includes(largest) ? 1 : -1);
  return vector.map((entry) => entry / length || 0);
}

/** The last eigenvector of W where doubles have lost it. Each solve is as precise as it needs to be. */
function byInverseIteration(
  analysis: Analysis,
  guess: Float64Array,
): Outcome<{ state: Float64Array }> {
  let state = unit(guess);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const least = analysis.minimumEnergy(state);
    if (!least.ok) return least;
    const [previous, next] = [state, unit(least.costate)];
    state = next;
    if (norm(difference(next, previous)) < CONVERGED) break;
  }
  return { ok: true, state };
}

/** The Gramian's leading eigenvector. It needs no inverse, so rank and conditioning do not matter. */
export function easiestDirection(
  system: System,
  onProgress?: OnProgress,
): Outcome<{ state: Float64Array }> {
  const W = analysisOf(system, onProgress).outputGramian();
  if (!W.ok) return W;
  const { values, vectors } = symmetricEigen(W.gramian);
  if (!(values[0] > 0)) return NO_INPUTS;
  const costate = rowOf(vectors, 0).map((entry) => entry / values[0]);
  // One product with W puts exact zeros at the nodes that no input reaches.
  return { ok: true, state: fromOutputs(system, unit(times(W.gramian, costate))) };
}

/** The unit state that takes the most energy to reach from rest, of those that can be reached at all. */
export function hardestDirection(
  system: System,
  onProgress?: OnProgress,
): Outcome<{ state: Float64Array }> {
  const analysis = analysisOf(system, onProgress);
  const W = analysis.outputGramian();
  if (!W.ok) return W;
  const size = outputCount(system);
  const rank = controllabilityOf(system).rankWithinHorizon;
  if (rank === 0) return NO_INPUTS;
  const { values, vectors } = symmetricEigen(W.gramian);
  const last = rowOf(vectors, rank - 1);
  const vector = fromOutputs(system, last);
  const resolved = values[rank - 1] > RESOLVED * values[0];
  if (rank === size) {
    if (resolved) return { ok: true, state: unit(vector) };
    // A small irregular disturbance keeps the start from being orthogonal to the eigenvector.
    const guess = last.map((entry, k) => entry + 1e-3 * Math.cos(k * k));
    return byInverseIteration(analysis, fromOutputs(system, guess));
  }
  if (!resolved) {
    return refusal(
      'ill-conditioned',
      'Rounding hides which directions are barely within reach and which are out of it. Add inputs.',
    );
  }
  // Rounding leaves a little of the unreachable directions in it, enough to put it out of reach.
  const discretized = discretize(system);
  const K = discretized.ok ? factorK(discretized, rank, system.outputs) : undefined;
  return { ok: true, state: unit(K ? reachablePart(K, vector) : vector) };
}
