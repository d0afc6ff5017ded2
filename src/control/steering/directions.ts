import { symmetricEigen } from '../../linalg/symmetric-eigen';
import { analysisOf, type Analysis } from '../analysis/analysis';
import { controllabilityOf } from '../controllability/controllability';
import { refusal, type OnProgress, type Outcome } from '../outcome';
import type { System } from '../system';
import { factorReach, reachablePart } from './reach';
import { stepsOf } from './steps';
import { difference, largestEntry, norm, rowOf } from './vectors';

export type Direction = 'easiest' | 'hardest';

/** An eigenvector of W in doubles is good while its eigenvalue is above this share of the largest. */
const RESOLVED = 1e-11;
const MOST_ITERATIONS = 60;

/** Of length 1, with its largest entry positive. */
function unit(vector: Float64Array): Float64Array {
  const largest = largestEntry(vector);
  const length = norm(vector) * (vector.includes(largest) ? 1 : -1);
  return vector.map((entry) => entry / length || 0);
}

/** Inverse iteration through the precision ladder, for a direction that W in doubles has lost. */
function sharpened(analysis: Analysis, guess: Float64Array): Outcome<{ state: Float64Array }> {
  let state = unit(guess.map((entry, node) => entry + 1e-3 * Math.cos(node * node)));
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const least = analysis.minimumEnergy(state);
    if (!least.ok) return least;
    const [previous, next] = [state, unit(least.costate)];
    state = next;
    if (norm(difference(next, previous)) < 1e-9) break;
  }
  return { ok: true, state };
}

/**
 * The state of length 1 that costs least, or most, to reach from rest: an end of W's spectrum.
 * For an uncontrollable network it is the hardest of those that can be reached at all.
 */
export function extremeDirection(
  system: System,
  direction: Direction,
  onProgress?: OnProgress,
): Outcome<{ state: Float64Array }> {
  const analysis = analysisOf(system, onProgress);
  const W = analysis.gramian();
  if (!W.ok) return W;
  const size = system.A.rows;
  const rank = controllabilityOf(system).rankWithinHorizon;
  if (rank === 0) return refusal('no-inputs', 'No input drives any node.');
  const { values, vectors } = symmetricEigen(W.gramian);
  const index = direction === 'easiest' ? 0 : rank - 1;
  const vector = rowOf(vectors, index);
  const resolved = values[index] > RESOLVED * values[0];
  if (rank === size)
    return resolved ? { ok: true, state: unit(vector) } : sharpened(analysis, vector);
  if (!resolved) {
    return refusal(
      'ill-conditioned',
      'Rounding hides which directions are barely within reach and which are out of it. Add inputs.',
    );
  }
  // Rounding leaves a trace of the unreachable directions in it, enough to put it out of reach.
  const steps = stepsOf(system);
  const reach = steps.ok ? factorReach(steps, rank) : undefined;
  return { ok: true, state: unit(reach ? reachablePart(reach, vector) : vector) };
}
