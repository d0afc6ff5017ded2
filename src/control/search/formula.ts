import type { Matrix } from '../../linalg/matrix';
import type { System } from '../system';
import type { ClosedLoops } from './closed-loop';
import type { Circle } from './unit-circle';

// Adding weight w to the edge i → j closes one feedback loop around the network. With the resolvent
// R = (zI − A)⁻¹ and the loop's gain c = w / (1 − w R[i][j]), Parseval's theorem gives the new
// Gramian at infinite horizon as a mean ⟨·⟩ over the unit circle:
//
//   W′ = W + ⟨ c r vᴴ + c̄ v rᴴ + |c|² ‖row i of RB‖² r rᴴ ⟩,   r = R e_j,   v = R A W e_i.
//
// An all-edges formula takes one metric of this W′ for every edge, without forming it. With outputs
// it takes the block of W′ on them, for which r and v keep only the outputs' entries.

/** How much an added weight changes a metric at infinite horizon, and by how much that may be off. */
export interface Gain {
  readonly gain: number;
  readonly error: number;
}

/** A formula for the edges that leave one source. Every target must keep the network stable. */
export interface SourceFormula {
  gains(loops: ClosedLoops, targets: readonly number[]): Gain[];
  /** An upper bound on the gain, where one costs much less than the gain itself. */
  gainBound?(loops: ClosedLoops, target: number): number;
}

/**
 * Does once for a source the work that all its targets and weights share. `sourcePower` is
 * ‖row i of RB‖² at each point of the circle, times the point's quadrature weight.
 */
export type NetworkFormula = (source: number, sourcePower: Float64Array) => SourceFormula;

export interface PreparedFormula {
  /** How many points of the unit circle the formula needs, if that may be more than A does. */
  readonly sampleCount?: number;
  /** Undefined where the samples show that the formula would be no quicker than brute force. */
  sampledOn(circle: Circle): NetworkFormula | undefined;
}

/** One edge's metric on the network A/r, where r < 1 makes late terms of the Gramian count more. */
export interface ScaledEdge {
  readonly value: number;
  readonly error: number;
  /** The edge's gain on A/r, less its gain on A. */
  readonly extraGain: number;
}

export interface AllEdgesFormula {
  /** Undefined where the formula cannot be trusted on this network. */
  prepare(
    network: Pick<System, 'A' | 'outputs'>,
    W: Matrix,
    epsilon: number,
  ): PreparedFormula | undefined;
  /**
   * The terms past a horizon T sum to at most r²ᵀ times the Gramian of A/r. They therefore add at
   * most r²ᵀ tr(∂f/∂W · W(A/r)) to a concave metric f. This gives that trace for one edge,
   * from the output blocks of the two Gramians.
   */
  tailSize(W: Matrix, scaledW: Matrix, epsilon: number): (edge: ScaledEdge) => number;
  /** A guess at `tailSize`, from which r is chosen. A poor guess costs time, never accuracy. */
  expectedTailSize(value: number, nodes: number): number;
}

/**
 * The relative error that sampling leaves in a formula. The terms that the samples alias are below
 * 2e-11 (see unit-circle.ts), and this allows 50 times that.
 */
export const SAMPLING_ERROR = 1e-9;
