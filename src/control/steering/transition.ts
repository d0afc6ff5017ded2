import type { Matrix } from '../../linalg/matrix';
import type { System } from '../system';

/** The states at time 0 and at the horizon. With outputs, only their entries of `target` count. */
export interface Transition {
  readonly start: Float64Array;
  readonly target: Float64Array;
}

/**
 * The weights of the cost J = Σ (x − r)ᵀS(x − r) + ρ Σ uᵀu. The first sum runs over the states
 * between the two ends, t = 1 … T − 1. In continuous time both sums are integrals.
 */
export interface CostWeights {
  readonly rho: number;
  /** Absent where S is zero, which is minimum-energy control. */
  readonly penalty?: StatePenalty;
}

export interface StatePenalty {
  /** Symmetric and positive semidefinite. */
  readonly S: Matrix;
  readonly reference: Float64Array;
}

export const MINIMUM_ENERGY: CostWeights = { rho: 1 };

/** The state with zeros at the nodes that are not outputs. */
export function onOutputs({ outputs }: System, state: Float64Array): Float64Array {
  if (!outputs) return state;
  const kept = new Float64Array(state.length);
  for (const node of outputs) kept[node] = state[node];
  return kept;
}

/** The state that has these values at the outputs, in their order, and zeros elsewhere. */
export function fromOutputs({ A, outputs }: System, values: Float64Array): Float64Array {
  if (!outputs) return values;
  const state = new Float64Array(A.rows);
  outputs.forEach((node, k) => (state[node] = values[k]));
  return state;
}
