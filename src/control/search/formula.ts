import type { Feedback } from './feedback';

/** How much an added weight changes a metric at infinite horizon, and by how much that may be off. */
export interface Gain {
  readonly gain: number;
  readonly error: number;
}

/** For edges from one source, at one weight. All of `targets` keep the network stable. */
export interface SourceFormula {
  gains(feedback: Feedback, targets: readonly number[]): Gain[];
  /** An upper bound on the gain, where one is much cheaper than the gain itself. */
  roughCeiling?(feedback: Feedback, target: number): number;
}

/**
 * An all-edges formula. It does once for a source what its targets and all weights share; `drive`
 * is ‖row i of RB‖² at each point, times the point's share.
 */
export type Formula = (source: number, drive: Float64Array) => SourceFormula;

/** The relative error that the samples of a well-resolved network leave in a formula. */
export const SAMPLING_ERROR = 1e-9;
